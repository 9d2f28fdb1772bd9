package org.playcount.games.passes;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Progress;
import org.playcount.base.Threshold;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Step;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.flow.Liveness;

/**
 * Takes no decision to matter at first, and then each whose two ways still differ in what matters, until no more do.
 * Loops always matter, since they can diverge or meet a bound.
 */
final class Slicing {
    /** What an edge does that matters, and where that leads. */
    private record Action(@Nullable Step step, @Nullable Move move, FlowGraph.Node to) {}

    private final FlowGraph graph;
    private final boolean depthBounded;
    private final Progress progress;
    private final Set<FlowGraph.Node> deciding = new HashSet<>();
    // For each node, the one that stands for all from which the same things happen.
    private final Map<FlowGraph.Node, FlowGraph.Node> representatives = new HashMap<>();
    private final Map<FlowGraph.Node, List<Action>> actions = new HashMap<>();

    Slicing(FlowGraph graph, boolean depthBounded, Progress progress) {
        this.graph = graph;
        this.depthBounded = depthBounded;
        this.progress = progress;
    }

    void run() {
        for (FlowGraph.Edge edge : graph.edges()) {
            Move move = edge.move;
            if (edge.step instanceof Step.Fail) {
                edge.to = graph.end(State.Kind.FAILED);
            } else if (move != null && !move.tag().isEmpty()) {
                // The context takes no notice of what it is told.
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
            if (round == progress.thresholds().of(Threshold.SLICING_ROUNDS)) {
                order.stream().filter(node -> node.out.size() > 1).forEach(deciding::add);
            }
            before = deciding.size();
            represent(order, new Liveness(graph, branch -> deciding.contains(branch.from), Set.of(), progress));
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
            progress.check();
            // The head of a cycle stands for itself, from when an edge first leads back to it.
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
        return new Action(dead ? null : edge.step, moveMatters(edge, liveness) ? edge.move : null, to);
    }

    /** A call keeps its state, so that cycles still nest; a depth cuts a run where it turns to the context. */
    private boolean moveMatters(FlowGraph.Edge edge, Liveness liveness) {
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
