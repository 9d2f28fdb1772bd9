package org.playcount.games.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Step;
import org.playcount.games.automaton.Transition;
import org.playcount.games.symbolic.Constraints;
import org.playcount.games.symbolic.Junction;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Value;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.SourceRange;

/**
 * Turns a flow graph into states and transitions by ε-removal: executes each silent path symbolically, up to the next
 * move or {@link CutPoints cut point}, into one guard and parallel update. Paths with a contradictory guard are
 * dropped.
 */
public final class Contraction {
    /** The size of an update beyond which the automaton keeps a silent transition, for a label that can be read. */
    private static final Threshold LARGEST_UPDATE = new Threshold("LARGEST_UPDATE", 0, 120);
    /** The number of steps in one transition beyond which the automaton keeps a silent transition. */
    private static final Threshold STEPS_PER_TRANSITION = new Threshold("STEPS_PER_TRANSITION", 0, 200);

    /** A path from a state, with its guard and updates so far in terms of the registers at that state. */
    private record SilentPath(int from, List<Step> steps, Constraints guard, Map<Variable, Value> updates) {
        SilentPath copy() {
            return new SilentPath(from, new ArrayList<>(steps), guard, new LinkedHashMap<>(updates));
        }
    }

    private final Liveness liveness;
    private final Budget budget;
    private final Set<FlowGraph.Node> cutPoints;
    private final Map<FlowGraph.Node, State> stateOf = new HashMap<>();
    private final List<FlowGraph.Node> nodes = new ArrayList<>();
    private final List<Transition> transitions = new ArrayList<>();

    public Contraction(FlowGraph graph, boolean keepLoopHeads, Liveness liveness, Budget budget) {
        this.liveness = liveness;
        this.budget = budget;
        this.cutPoints = CutPoints.of(graph, keepLoopHeads, budget.thresholds());
        stateAt(graph.initial);
        for (int id = 0; id < nodes.size(); id++) {
            leave(nodes.get(id), new SilentPath(id, new ArrayList<>(), Constraints.NONE, new LinkedHashMap<>()));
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

    private void leave(FlowGraph.Node node, SilentPath path) {
        budget.check();
        for (FlowGraph.Edge edge : node.out) {
            follow(edge, node.out.size() == 1 ? path : path.copy());
        }
    }

    private void follow(FlowGraph.Edge edge, SilentPath before) {
        SilentPath path = before;
        boolean unwieldy = path.steps.size() >= budget.thresholds().of(STEPS_PER_TRANSITION);
        if (edge.step != null) {
            path.steps.add(edge.step);
        }
        if (edge.step instanceof Step.Assign assign) {
            Value value = Substitution.of(path.updates).deferring().apply(assign.value());
            path.updates.put(assign.register(), value);
            unwieldy |= value.size() > budget.thresholds().of(LARGEST_UPDATE);
        } else if (edge.step instanceof Step.Branch branch) {
            Optional<Constraints> guard =
                    path.guard.and(Substitution.of(path.updates).deferring().apply(branch.condition()));
            if (guard.isEmpty()) {
                return;
            }
            path = new SilentPath(path.from, path.steps, guard.get(), path.updates);
        }
        if (edge.move != null || cutPoints.contains(edge.to) || unwieldy) {
            emit(path, edge);
        } else {
            leave(edge.to, path);
        }
    }

    private void emit(SilentPath path, FlowGraph.Edge last) {
        List<Transition.Update> updates = new ArrayList<>();
        path.updates.forEach((register, value) -> {
            if (liveness.isLive(register, last.to) && !value.equals(Sum.of(register))) {
                updates.add(new Transition.Update(register, value));
            }
        });
        Move move = last.move;
        Transition.Label label = new Transition.Label(
                Junction.all(path.guard.conjuncts()),
                List.copyOf(updates),
                move == null
                        ? null
                        : move.substitute(Substitution.of(path.updates).deferring()));
        SourceRange range = move != null
                ? move.range()
                : path.steps.get(path.steps.size() - 1).range();
        transitions.add(new Transition(
                transitions.size(), path.from, stateAt(last.to).id(), List.copyOf(path.steps), move, label, range));
    }
}
