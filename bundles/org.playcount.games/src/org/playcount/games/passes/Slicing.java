package org.playcount.games.passes;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Step;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.flow.Liveness;

/**
 * Program slicing on the outcome and the result, as a least fixed point. At first no decision is relevant. Each round
 * computes liveness from the relevant decisions, merges nodes with the same relevant future, and adds each decision
 * whose branches still differ. Loops are always relevant, since they can diverge or meet a bound.
 */
final class Slicing {
    /** The relevant step and move of an edge, and the representative of its target. */
    private record Action(@Nullable Step step, @Nullable Move move, FlowGraph.Node to) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Action action
                    && to.equals(action.to)
                    && Objects.equals(step, action.step)
                    && Objects.equals(move, action.move);
        }

        // Hashing a whole step would take most of the pass's time.
        @Override
        public int hashCode() {
            return 31 * to.serial
                    + (step != null
                            ? step.range().offset()
                            : move != null ? move.range().offset() : 0);
        }
    }

    /** After so many rounds, all decisions are taken to be relevant. */
    private static final Threshold SLICING_ROUNDS = new Threshold("SLICING_ROUNDS", 0, 12);

    private final FlowGraph graph;
    private final boolean depthBounded;
    private final Budget budget;
    private final BitSet deciding = new BitSet();
    // For each node, the representative of all nodes with the same relevant future.
    private final FlowGraph.@Nullable Node[] representatives;
    private final Action[][] actions;

    Slicing(FlowGraph graph, boolean depthBounded, Budget budget) {
        this.graph = graph;
        this.depthBounded = depthBounded;
        this.budget = budget;
        // The node at which failures end may be yet to be made.
        this.representatives = new FlowGraph.Node[graph.nodesMade() + 1];
        this.actions = new Action[representatives.length][];
    }

    void run() {
        for (FlowGraph.Edge edge : graph.edges()) {
            Move move = edge.move;
            if (edge.step instanceof Step.Fail) {
                edge.to = graph.end(State.Kind.FAILED);
            } else if (move != null && move.data() instanceof Move.Tuple) {
                // A tuple's figures come from its projections.
                edge.move = move.with(null);
            } else if (move != null && !move.tag().isEmpty()) {
                // The context's answers do not depend on the values that the term sends.
                edge.move = new Move(
                        move.player(),
                        move.kind(),
                        move.tag(),
                        null,
                        move.data() instanceof Move.Drawn ? move.data() : null,
                        move.range());
            }
        }
        graph.dropUnreachable();
        List<FlowGraph.Node> order = graph.postOrder();
        Liveness liveness = new Liveness(graph, branch -> deciding.get(branch.from.serial), Set.of(), budget);
        List<FlowGraph.Node> added;
        int round = 0;
        do {
            if (round++ == budget.thresholds().of(SLICING_ROUNDS)) {
                order.stream().filter(node -> node.out.size() > 1).forEach(node -> deciding.set(node.serial));
                liveness.update(order);
            }
            added = represent(order, liveness);
            liveness.update(added);
        } while (!added.isEmpty());
        for (FlowGraph.Node node : order) {
            node.out.clear();
            for (Action action : actions[node.serial]) {
                graph.cursor = node;
                graph.go(action.to, action.step, action.move);
            }
        }
    }

    /** Gives the decisions that have turned out to be relevant. */
    private List<FlowGraph.Node> represent(List<FlowGraph.Node> order, Liveness liveness) {
        Arrays.fill(representatives, null);
        List<FlowGraph.Node> added = new ArrayList<>();
        Map<List<Action>, FlowGraph.Node> byActions = new HashMap<>(2 * order.size());
        for (FlowGraph.Node node : order) {
            budget.check();
            Action[] own = new Action[node.out.size()];
            boolean idle = true;
            for (int i = 0; i < own.length; i++) {
                FlowGraph.Edge edge = node.out.get(i);
                // The head of a cycle represents itself, from the first back edge on.
                FlowGraph.Node to = requireNonNullElse(representatives[edge.to.serial], edge.to);
                representatives[edge.to.serial] = to;
                own[i] = actionOf(edge, to, liveness);
                if (!to.equals(own[0].to) && !deciding.get(node.serial)) {
                    deciding.set(node.serial);
                    added.add(node);
                }
                idle &= own[i].move == null && (own[i].step == null || own[i].step instanceof Step.Branch);
            }
            representatives[node.serial] = own.length == 0 || representatives[node.serial] != null
                    ? node
                    : idle && !deciding.get(node.serial)
                            ? own[0].to
                            : requireNonNullElse(byActions.putIfAbsent(Arrays.asList(own), node), node);
            actions[node.serial] = own;
        }
        return added;
    }

    private Action actionOf(FlowGraph.Edge edge, FlowGraph.Node to, Liveness liveness) {
        boolean dead = edge.step instanceof Step.Assign assign && !liveness.isLive(assign.register(), edge.to);
        return new Action(dead ? null : edge.step, isRelevantMove(edge, liveness) ? edge.move : null, to);
    }

    /**
     * Keeps the term's own moves, draws that are used, calls so that cycles still nest, and moves at which a depth can
     * cut a run.
     */
    private boolean isRelevantMove(FlowGraph.Edge edge, Liveness liveness) {
        Move move = edge.move;
        return move != null
                && (move.tag().isEmpty()
                        || (depthBounded && move.usesContext())
                        || drawsWhatIsUsed(edge, liveness)
                        || edge.to.out.stream()
                                .anyMatch(next -> next.step instanceof Step.Return || drawsWhatIsUsed(next, liveness)));
    }

    private static boolean drawsWhatIsUsed(FlowGraph.Edge edge, Liveness liveness) {
        return edge.move != null
                && edge.move.data() instanceof Move.Drawn drawn
                && liveness.isLive(drawn.register(), edge.to);
    }
}
