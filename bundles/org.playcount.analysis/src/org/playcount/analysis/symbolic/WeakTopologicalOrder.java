package org.playcount.analysis.symbolic;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.walk.ControlFlowGraph;
import org.playcount.base.Thresholds;
import org.playcount.base.graphs.StrongComponents;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Step;
import org.playcount.games.automaton.Transition;
import org.playcount.games.symbolic.Variable;

/**
 * Bourdoncle's weak topological order of an automaton's states: its loops, nested. Visiting the states in this order
 * lets runs merge before they go on.
 */
final class WeakTopologicalOrder {
    /**
     * A state, or the head of a loop with the loop's other states as its body.
     *
     * @param recurs whether it is a loop that no counter or bound is known to end
     */
    record Stage(int state, boolean isLoop, boolean recurs, List<Stage> body) {
        /** This stage and the stages within it. */
        Stream<Stage> all() {
            return Stream.concat(Stream.of(this), body.stream().flatMap(Stage::all));
        }

        /** The heads of the recurring loops among {@link #all}. */
        List<Integer> recurringHeads() {
            return all().filter(Stage::recurs).map(Stage::state).toList();
        }
    }

    private final ControlFlowGraph graph;
    private final boolean bounded;
    // Without the transitions that fail: their probability is accounted for at once.
    private final List<List<Transition>> onward = new ArrayList<>();
    private final int[] arrivals;
    private final List<Stage> stages;

    WeakTopologicalOrder(Automaton automaton, Bounds bounds, Thresholds thresholds) {
        graph = new ControlFlowGraph(automaton, thresholds);
        bounded = bounds.depth().isPresent();
        automaton.states().forEach(state -> onward.add(new ArrayList<>()));
        automaton.transitions().stream()
                .filter(transition -> !transition.fails())
                .forEach(transition -> onward.get(transition.from()).add(transition));
        stages = order(List.of(0), state -> true);
        arrivals = new int[onward.size()];
        stages.stream()
                .flatMap(Stage::all)
                .flatMap(stage -> onward.get(stage.state).stream())
                .forEach(transition -> arrivals[transition.to()]++);
    }

    private List<Stage> order(List<Integer> roots, Predicate<Integer> inside) {
        List<Stage> order = new ArrayList<>();
        for (List<Integer> component : StrongComponents.of(roots, state -> successors(state, inside))) {
            // A loop is entered at its head only, so that is where the search entered it.
            int head = component.get(0);
            if (component.size() == 1 && !successors(head, inside).contains(head)) {
                order.add(new Stage(head, false, false, List.of()));
            } else {
                Set<Integer> body = new HashSet<>(component.subList(1, component.size()));
                boolean recurs = !bounded
                        && graph.at(head).arcs().get(0).step() instanceof Step.Loop loop
                        && !graph.isCounted(loop);
                order.add(new Stage(head, true, recurs, order(successors(head, body::contains), body::contains)));
            }
        }
        return order;
    }

    private List<Integer> successors(int state, Predicate<Integer> inside) {
        return onward.get(state).stream().map(Transition::to).filter(inside).toList();
    }

    List<Variable> live(int state) {
        return graph.at(state).live();
    }

    ControlFlowGraph graph() {
        return graph;
    }

    List<Stage> stages() {
        return stages;
    }

    List<Transition> onward(int state) {
        return onward.get(state);
    }

    boolean isMeetingPlace(int state) {
        return arrivals[state] > 1;
    }
}
