package org.playcount.games.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.playcount.base.Progress;
import org.playcount.base.Threshold;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Step;
import org.playcount.games.automaton.Transition;
import org.playcount.games.symbolic.Facts;
import org.playcount.games.symbolic.Junction;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Value;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.SourceRange;

/** Merges each silent path of a flow graph with the move that follows it, and drops those that contradict themselves. */
public final class Contraction {
    /** A path from a state, with its effect so far in terms of the registers at that state. */
    private record Trail(int from, List<Step> steps, Facts guard, Map<Variable, Value> updates) {
        Trail copy() {
            return new Trail(from, new ArrayList<>(steps), guard, new LinkedHashMap<>(updates));
        }
    }

    private final Liveness liveness;
    private final Progress progress;
    private final Set<FlowGraph.Node> stops;
    private final Map<FlowGraph.Node, State> stateOf = new HashMap<>();
    private final List<FlowGraph.Node> nodes = new ArrayList<>();
    private final List<Transition> transitions = new ArrayList<>();

    public Contraction(FlowGraph graph, boolean keepLoopHeads, Liveness liveness, Progress progress) {
        this.liveness = liveness;
        this.progress = progress;
        this.stops = Stops.of(graph, keepLoopHeads, progress.thresholds());
        stateAt(graph.initial);
        for (int id = 0; id < nodes.size(); id++) {
            leave(nodes.get(id), new Trail(id, new ArrayList<>(), Facts.NONE, new LinkedHashMap<>()));
        }
    }

    public List<State> states() {
        return nodes.stream().map(this::stateAt).toList();
    }

    public List<Transition> transitions() {
        return List.copyOf(transitions);
    }

    private State stateAt(FlowGraph.Node node) {
        return stateOf.computeIfAbsent(node, absent -> {
            nodes.add(node);
            return new State(nodes.size() - 1, node.kind, liveness.at(node));
        });
    }

    private void leave(FlowGraph.Node node, Trail trail) {
        progress.check();
        for (FlowGraph.Edge edge : node.out) {
            follow(edge, node.out.size() == 1 ? trail : trail.copy());
        }
    }

    private void follow(FlowGraph.Edge edge, Trail before) {
        Trail trail = before;
        boolean unwieldy = trail.steps.size() >= progress.thresholds().of(Threshold.STEPS_PER_TRANSITION);
        if (edge.step != null) {
            trail.steps.add(edge.step);
        }
        if (edge.step instanceof Step.Assign assign) {
            Value value = Substitution.of(trail.updates).apply(assign.value());
            trail.updates.put(assign.register(), value);
            unwieldy |= value.size() > progress.thresholds().of(Threshold.LARGEST_UPDATE);
        } else if (edge.step instanceof Step.Branch branch) {
            Optional<Facts> guard =
                    trail.guard.and(Substitution.of(trail.updates).apply(branch.condition()));
            if (guard.isEmpty()) {
                return;
            }
            trail = new Trail(trail.from, trail.steps, guard.get(), trail.updates);
        }
        if (edge.move != null || stops.contains(edge.to) || unwieldy) {
            emit(trail, edge);
        } else {
            leave(edge.to, trail);
        }
    }

    private void emit(Trail trail, FlowGraph.Edge last) {
        List<Transition.Update> updates = new ArrayList<>();
        trail.updates.forEach((register, value) -> {
            if (liveness.isLive(register, last.to) && !value.equals(Sum.of(register))) {
                updates.add(new Transition.Update(register, value));
            }
        });
        Move move = last.move;
        Transition.Label label = new Transition.Label(
                Junction.all(trail.guard.conjuncts()),
                List.copyOf(updates),
                move == null ? null : move.substitute(Substitution.of(trail.updates)));
        SourceRange range = move != null
                ? move.range()
                : trail.steps.get(trail.steps.size() - 1).range();
        transitions.add(new Transition(
                transitions.size(), trail.from, stateAt(last.to).id(), List.copyOf(trail.steps), move, label, range));
    }
}
