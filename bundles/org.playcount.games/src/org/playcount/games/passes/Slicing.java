package org.playcount.games.passes;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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
    private record Action(@Nullable Step step, @Nullable Move move, FlowGraph.Node to) {}

    /** After so many rounds, all decisions are taken to be relevant. */
    private static final Threshold SLICING_ROUNDS = new Threshold("SLICING_ROUNDS", 0, 12);

    private final FlowGraph graph;
    private final boolean depthBounded;
    private final Budget budget;
    private final Set<FlowGraph.Node> deciding = new HashSet<>();
    // For each node, the representative of all nodes with the same relevant future.
    private final Map<FlowGraph.Node, FlowGraph.Node> representatives = new HashMap<>();
    private final Map<FlowGraph.Node, List<Action>> actions = new HashMap<>();

    Slicing(FlowGraph graph, boolean depthBounded, Budget budget) {
        this.graph = graph;
        this.depthBounded = depthBounded;
        this.budget = budget;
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
        for (int round = 0, before = -1; deciding.size() > before; round++) {
            if (round == budget.thresholds().of(SLICING_ROUNDS)) {
                order.stream().filter(node -> node.out.size() > 1).forEach(deciding::add);
            }
            before = deciding.size();
            represent(order, new Liveness(graph, branch -> deciding.contains(branch.from), Set.of(), budget));
        }
        actions.forEach((node, kept) -> {
            node.out.clear();
            for (Action action : kept) {
                graph.cursor = node;
                graph.go(action.to, action.step, action.move);
            }
        });
    }

    private void represent(List<FlowGraph.Node> order, Liveness liveness) {
        representatives.clear();
        actions.clear();
        Map<List<Action>, FlowGraph.Node> byActions = new HashMap<>();
        for (FlowGraph.Node node : order) {
            budget.check();
            // The head of a cycle represents itself, from the first back edge on.
            List<Action> own = node.out.stream()
                    .map(edge -> actionOf(edge, representatives.computeIfAbsent(edge.to, head -> head), liveness))
                    .toList();
            if (own.size() > 1 && own.stream().map(Action::to).distinct().count() > 1) {
                deciding.add(node);
            }
            boolean idle = !deciding.contains(node)
                    && own.stream()
                            .allMatch(action ->
                                    action.move == null && (action.step == null || action.step instanceof Step.Branch));
            if (own.isEmpty() || representatives.containsKey(node)) {
                representatives.put(node, node);
            } else {
                representatives.put(node, idle ? own.get(0).to : byActions.computeIfAbsent(own, absent -> node));
            }
            actions.put(node, own);
        }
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
