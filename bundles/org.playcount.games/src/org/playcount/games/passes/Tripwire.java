package org.playcount.games.passes;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Progress;
import org.playcount.base.numbers.Range;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Flow;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Step;
import org.playcount.games.automaton.Transition;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.symbolic.Choice;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Junction;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.BaseType;
import org.playcount.games.term.Sort;
import org.playcount.games.term.SourceRange;
import org.playcount.games.term.Type;

/**
 * Rewrites an automaton so that a run fails just if, and as soon as, it would have taken one of some transitions.
 *
 * <p>It works on the term's {@link Flow}, where several transitions can share a stretch. There a new register tells which
 * of them a run is in.
 */
public final class Tripwire {
    private final FlowGraph graph;
    private final Set<Integer> chosen;
    private final SourceRange range;
    // The register holds a position in the list of the node that the run is at.
    private final Map<FlowGraph.Node, List<Progression>> progressions = new HashMap<>();
    // For each new node, the old one after which it stands in the order of the text.
    private final Map<FlowGraph.Node, Integer> places = new HashMap<>();
    private final List<FlowGraph.Node> tripping = new ArrayList<>();

    private Tripwire(Automaton automaton, Set<Integer> chosen) {
        this.graph = FlowGraph.of(automaton.flow().orElseThrow());
        this.chosen = chosen;
        this.range = automaton.range();
    }

    /**
     * The term's own failures no longer count. A run that can no longer take any of the transitions is rejected at once, so
     * it is never grey.
     *
     * @param transitions by their ids
     * @return the automaton of a command
     */
    public static Automaton on(Automaton automaton, Set<Integer> transitions, Progress progress) {
        Tripwire wire = new Tripwire(automaton, equivalent(automaton, transitions));
        wire.follow(Progression.initial(automaton), progress);
        wire.lay(progress);
        wire.endHopelessRuns();
        Automaton wired = Passes.contracted(wire.graph, automaton, progress);
        wire.graph.nodes().sort(Comparator.comparing(node -> wire.places.getOrDefault(node, node.id)));
        return new Automaton(
                wired.states(),
                wired.transitions(),
                Type.of(BaseType.COM),
                wired.inputs(),
                wired.unknowns(),
                wired.bound(),
                true,
                Interval.ALL,
                wired.range(),
                Optional.of(wire.graph.flow()),
                null);
    }

    /** With the question in place of each answer that the context is bound to give. Runs take one just if the other. */
    public static Set<Integer> equivalent(Automaton automaton, Set<Integer> transitions) {
        Set<Integer> equivalent = new HashSet<>();
        Set<Integer> asked = new HashSet<>();
        for (int id : transitions) {
            Transition transition = automaton.transitions().get(id);
            Move move = transition.move();
            if (transition.from() != 0
                    && transition.steps().isEmpty()
                    && move != null
                    && move.player() == Move.Player.O) {
                asked.add(transition.from());
            } else {
                equivalent.add(id);
            }
        }
        automaton.transitions().stream()
                .filter(asking -> asked.contains(asking.to()))
                .forEach(asking -> equivalent.add(asking.id()));
        return equivalent;
    }

    private void follow(Progression initial, Progress progress) {
        record Visit(FlowGraph.Node node, Progression progression) {}
        Set<Visit> seen = new HashSet<>();
        Deque<Visit> open = new ArrayDeque<>(List.of(new Visit(graph.initial, initial)));
        while (!open.isEmpty()) {
            progress.check();
            Visit visit = open.pop();
            if (seen.add(visit)) {
                progressions
                        .computeIfAbsent(visit.node, absent -> new ArrayList<>())
                        .add(visit.progression);
                for (FlowGraph.Edge edge : visit.node.out) {
                    visit.progression
                            .along(edge)
                            .filter(advance -> !trips(advance))
                            .ifPresent(advance -> open.push(new Visit(edge.to, advance.next())));
                }
            }
        }
    }

    private boolean trips(Progression.Advance advance) {
        return advance.completed() != null
                && chosen.contains(advance.completed().id());
    }

    private List<Progression> at(FlowGraph.Node node) {
        return progressions.getOrDefault(node, List.of());
    }

    private void lay(Progress progress) {
        int most = progressions.values().stream().mapToInt(List::size).max().orElse(1);
        Variable register = graph.newRegister("Within", Sort.INT, Interval.of(Range.of(0, most)));
        for (FlowGraph.Edge edge : graph.edges()) {
            progress.check();
            int before = graph.nodes().size();
            lay(edge, register);
            graph.nodes().subList(before, graph.nodes().size()).forEach(node -> places.put(node, edge.from.id));
        }
    }

    private void lay(FlowGraph.Edge edge, Variable register) {
        List<Progression> before = at(edge.from);
        List<Progression> after = at(edge.to);
        Sum position = before.size() == 1 ? Sum.ZERO : Sum.of(register);
        List<Formula> trips = new ArrayList<>();
        Sum next = null;
        for (int i = 0; i < before.size(); i++) {
            Progression.Advance advance = before.get(i).along(edge).orElse(null);
            Formula here = Comparison.equal(position, number(i));
            if (advance != null && trips(advance)) {
                trips.add(here);
            } else if (advance != null) {
                Sum there = number(after.indexOf(advance.next()));
                next = next == null ? there : Choice.of(here, there, next);
            }
        }
        edge.step = edge.step instanceof Step.Fail ? null : edge.step;
        edge.move = isTermsAnswer(edge.move) ? null : edge.move;
        Step note = next != null && after.size() > 1 ? new Step.Assign(register, next, range) : null;
        if (next == null) {
            edge.to = graph.newNode();
        }
        if (!trips.isEmpty() || note != null) {
            splice(edge, next == null ? Formula.of(true) : Junction.any(trips), note);
        }
    }

    /** Puts the test and the note after the edge's step, but before its move, or before the entry of a loop. */
    private void splice(FlowGraph.Edge edge, Formula trips, @Nullable Step note) {
        // What follows a move has to stay a state, and what follows an entry the loop's head.
        Step entry = edge.step instanceof Step.Loop loop && loop.event() == Step.LoopEvent.ENTER ? edge.step : null;
        boolean endsRun = edge.step instanceof Step.Reject || edge.step instanceof Step.Diverge;
        Move move = edge.move;
        FlowGraph.Node target = edge.to;
        if (edge.step == null || entry != null || endsRun) {
            edge.from.out.remove(edge);
            graph.cursor = edge.from;
        } else {
            edge.move = null;
            graph.cut(edge);
        }
        if (trips.isTrue()) {
            tripping.add(graph.go(graph.newNode(), null, move).to);
            return;
        } else if (!trips.isFalse()) {
            FlowGraph.Node caught = graph.decide(trips, range);
            FlowGraph.Node goingOn = graph.cursor;
            graph.cursor = caught;
            tripping.add(graph.go(graph.newNode(), null, move).to);
            graph.cursor = goingOn;
        }
        graph.step(note);
        graph.go(target, entry, move);
    }

    private static boolean isTermsAnswer(@Nullable Move move) {
        return move != null && move.tag().isEmpty() && move.player() == Move.Player.P;
    }

    private void endHopelessRuns() {
        graph.dropUnreachable();
        Set<FlowGraph.Node> hopeful = new HashSet<>();
        Deque<FlowGraph.Node> open = new ArrayDeque<>(tripping);
        while (!open.isEmpty()) {
            FlowGraph.Node node = open.pop();
            if (hopeful.add(node)) {
                node.in.forEach(edge -> open.push(edge.from));
            }
        }
        List<FlowGraph.Edge> edges = graph.edges();
        FlowGraph.Node hopeless = graph.newNode();
        edges.stream().filter(edge -> !hopeful.contains(edge.to)).forEach(edge -> edge.to = hopeless);
        graph.cursor = hopeless;
        graph.go(graph.end(State.Kind.REJECTED), new Step.Reject(range), null);
        for (FlowGraph.Node node : tripping) {
            graph.cursor = node;
            graph.go(graph.end(State.Kind.FAILED), new Step.Fail(Step.Failure.ABORT, range), null);
        }
    }

    private static Sum number(int value) {
        return Sum.of(BigInteger.valueOf(value));
    }
}
