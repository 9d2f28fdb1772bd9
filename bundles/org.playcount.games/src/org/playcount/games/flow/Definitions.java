package org.playcount.games.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.playcount.base.Budget;
import org.playcount.games.symbolic.Variable;

/** Finds reaching definitions on demand, by searching backwards from a use. The graph must know its incoming edges. */
public final class Definitions {
    private Definitions() {}

    /** The edges that can have been the last to write the register when a run is at the node. */
    public static List<FlowGraph.Edge> reaching(FlowGraph.Node use, Variable register, Budget budget) {
        List<FlowGraph.Edge> found = new ArrayList<>();
        Set<FlowGraph.Node> seen = new HashSet<>(Set.of(use));
        Deque<FlowGraph.Node> open = new ArrayDeque<>(seen);
        while (!open.isEmpty()) {
            budget.check();
            for (FlowGraph.Edge edge : open.pop().in) {
                if (edge.written().equals(Optional.of(register))) {
                    found.add(edge);
                } else if (seen.add(edge.from)) {
                    open.push(edge.from);
                }
            }
        }
        return found;
    }
}
