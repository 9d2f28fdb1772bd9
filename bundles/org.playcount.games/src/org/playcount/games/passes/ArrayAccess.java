package org.playcount.games.passes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.playcount.games.automaton.Step;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.symbolic.Cells;
import org.playcount.games.symbolic.Lookup;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;

/** A read or a write of one cell of a local array. */
record ArrayAccess(FlowGraph.Edge edge, Variable array, Sum index) {
    static Stream<ArrayAccess> on(FlowGraph.Edge edge) {
        Stream<ArrayAccess> reads = edge.operands().stream()
                .flatMap(operand -> operand.subexpressions().stream())
                .flatMap(part -> part instanceof Lookup lookup
                        ? Stream.of(new ArrayAccess(edge, lookup.array(), lookup.index()))
                        : Stream.empty());
        return edge.step instanceof Step.Assign assign && assign.value() instanceof Cells cells
                ? Stream.concat(
                        reads,
                        cells.writes().stream().map(write -> new ArrayAccess(edge, assign.register(), write.index())))
                : reads;
    }

    /** The accesses of each array, those near the end of the program first. */
    static Map<Variable, List<ArrayAccess>> byArray(FlowGraph graph) {
        boolean hasArrays = graph.edges().stream()
                .anyMatch(edge -> edge.step instanceof Step.Assign assign && assign.value() instanceof Cells);
        return !hasArrays
                ? Map.of()
                : graph.postOrder().stream()
                        .flatMap(node -> node.out.stream())
                        .flatMap(ArrayAccess::on)
                        .collect(Collectors.groupingBy(ArrayAccess::array, LinkedHashMap::new, Collectors.toList()));
    }
}
