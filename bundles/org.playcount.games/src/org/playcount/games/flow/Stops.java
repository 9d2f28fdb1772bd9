package org.playcount.games.flow;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.playcount.base.Threshold;
import org.playcount.base.Thresholds;
import org.playcount.games.automaton.Step;

/** Chooses the nodes at which a silent step must stay: on a loop with no move, and where paths would multiply. */
final class Stops {
    /** The silent paths from a node to the next moves or stops: how many, and their steps in all. */
    private record Fan(long paths, long steps) {}

    private static final Fan END = new Fan(1, 0);

    private final Set<FlowGraph.Node> stops = new HashSet<>();
    private final Map<FlowGraph.Node, Fan> fans = new HashMap<>();
    private final Set<FlowGraph.Node> onPath = new HashSet<>();

    private final Thresholds thresholds;

    private Stops(Thresholds thresholds) {
        this.thresholds = thresholds;
    }

    static Set<FlowGraph.Node> of(FlowGraph graph, boolean keepLoopHeads, Thresholds thresholds) {
        Stops search = new Stops(thresholds);
        graph.edges().stream()
                .filter(edge ->
                        keepLoopHeads && edge.step instanceof Step.Loop loop && loop.event() == Step.LoopEvent.TEST)
                .forEach(edge -> search.stops.add(edge.from));
        graph.nodes().forEach(search::visit);
        return search.stops;
    }

    // Depth first with its own stack, since a silent path can be as long as the program.
    private void visit(FlowGraph.Node start) {
        Deque<FlowGraph.Node> path = new ArrayDeque<>();
        if (!fans.containsKey(start)) {
            path.push(start);
        }
        while (!path.isEmpty()) {
            FlowGraph.Node node = path.element();
            onPath.add(node);
            Optional<FlowGraph.Node> next = node.out.stream()
                    .filter(edge -> edge.move == null)
                    .map(edge -> edge.to)
                    .filter(target -> !fans.containsKey(target) && !onPath.contains(target))
                    .findFirst();
            if (next.isPresent()) {
                path.push(next.get());
            } else {
                finish(node);
                onPath.remove(path.pop());
            }
        }
    }

    private void finish(FlowGraph.Node node) {
        long paths = 0;
        long steps = 0;
        for (FlowGraph.Edge edge : node.out) {
            if (edge.move == null && onPath.contains(edge.to)) {
                stops.add(edge.to);
            }
            Fan fan = edge.move != null || stops.contains(edge.to) ? END : requireNonNull(fans.get(edge.to));
            paths += fan.paths;
            steps += fan.steps + fan.paths;
        }
        fans.put(node, new Fan(paths, steps));
        if (node.out.isEmpty()
                || (node.in.size() > 1
                        && (paths > thresholds.of(Threshold.COPIED_PATHS)
                                || steps > thresholds.of(Threshold.COPIED_STEPS)))) {
            stops.add(node);
        }
    }
}
