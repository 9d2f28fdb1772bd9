package org.playcount.games.flow;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Threshold;
import org.playcount.base.Thresholds;
import org.playcount.games.automaton.Step;

/**
 * Chooses the nodes that stay states though no move leads there, by depth-first search: a node on each cycle without a
 * move, and each join after which too many silent paths would be copied.
 */
final class CutPoints {
    /** The silent paths from a node to the next moves or cut points: their number, and their steps in all. */
    private record PathCount(long paths, long steps) {}

    /** How many silent paths are copied to each way into a join. */
    private static final Threshold COPIED_PATHS = new Threshold("COPIED_PATHS", 0, 8);
    /** How many steps the copied paths may have in all. */
    private static final Threshold COPIED_STEPS = new Threshold("COPIED_STEPS", 0, 200);

    private static final PathCount END = new PathCount(1, 0);

    private final Set<FlowGraph.Node> cutPoints = new HashSet<>();
    private final Map<FlowGraph.Node, PathCount> counts = new HashMap<>();
    private final Set<FlowGraph.Node> onPath = new HashSet<>();

    private final Thresholds thresholds;

    private CutPoints(Thresholds thresholds) {
        this.thresholds = thresholds;
    }

    static Set<FlowGraph.Node> of(FlowGraph graph, boolean keepLoopHeads, Thresholds thresholds) {
        CutPoints search = new CutPoints(thresholds);
        graph.edges().stream()
                .filter(edge ->
                        keepLoopHeads && edge.step instanceof Step.Loop loop && loop.event() == Step.LoopEvent.TEST)
                .forEach(edge -> search.cutPoints.add(edge.from));
        graph.nodes().forEach(search::visit);
        return search.cutPoints;
    }

    // Depth first with its own stack, since a silent path can be as long as the program.
    private void visit(FlowGraph.Node start) {
        if (counts.containsKey(start)) {
            return;
        }
        Deque<FlowGraph.Node> path = new ArrayDeque<>(List.of(start));
        while (!path.isEmpty()) {
            FlowGraph.Node node = path.element();
            onPath.add(node);
            FlowGraph.Node next = firstUnvisitedAfter(node);
            if (next != null) {
                path.push(next);
            } else {
                finish(node);
                onPath.remove(path.pop());
            }
        }
    }

    private FlowGraph.@Nullable Node firstUnvisitedAfter(FlowGraph.Node node) {
        for (FlowGraph.Edge edge : node.out) {
            if (edge.move == null && !counts.containsKey(edge.to) && !onPath.contains(edge.to)) {
                return edge.to;
            }
        }
        return null;
    }

    private void finish(FlowGraph.Node node) {
        long paths = 0;
        long steps = 0;
        for (FlowGraph.Edge edge : node.out) {
            if (edge.move == null && onPath.contains(edge.to)) {
                cutPoints.add(edge.to);
            }
            PathCount count =
                    edge.move != null || cutPoints.contains(edge.to) ? END : requireNonNull(counts.get(edge.to));
            paths += count.paths;
            steps += count.steps + count.paths;
        }
        counts.put(node, new PathCount(paths, steps));
        if (node.out.isEmpty()
                || (node.in.size() > 1
                        && (paths > thresholds.of(COPIED_PATHS) || steps > thresholds.of(COPIED_STEPS)))) {
            cutPoints.add(node);
        }
    }
}
