package org.playcount.games.passes;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.playcount.base.Progress;
import org.playcount.base.Threshold;
import org.playcount.games.automaton.Step;
import org.playcount.games.construction.Intervals;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Expression;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Junction;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.SourceRange;

/** Stops a counter that moves one way without end, and is only compared with constants, once it has passed them all. */
final class Saturation {

    /** The edges that change a counter, and when it has not yet passed all its bounds in one direction. */
    private record Candidate(List<FlowGraph.Edge> edges, Formula undecided, List<Intervals.Claim> oneWay) {
        Intervals.Claim needless(FlowGraph.Edge edge) {
            return new Intervals.Claim(edge.from, undecided);
        }
    }

    private Saturation() {}

    static void run(FlowGraph graph, Progress progress) {
        Comparisons comparisons = new Comparisons(graph.edges().stream()
                .flatMap(edge ->
                        changeBy(edge).<Stream<Expression>>map(Stream::of).orElseGet(() -> edge.operands().stream())));
        Map<Variable, List<FlowGraph.Edge>> changes = graph.edges().stream()
                .filter(edge -> changeBy(edge).isPresent()
                        && comparisons.boundsOf(edge.written().orElseThrow()).isPresent())
                .collect(Collectors.groupingBy(
                        edge -> edge.written().orElseThrow(), LinkedHashMap::new, Collectors.toList()));
        if (changes.isEmpty()) {
            return;
        }
        SourceRange range =
                requireNonNull(changes.values().iterator().next().get(0).step).range();
        Sum widest = Sum.of(BigInteger.valueOf(progress.thresholds().of(Threshold.SATURATED_STEPS)));
        List<Candidate> candidates = new ArrayList<>();
        changes.forEach((counter, edges) -> {
            NavigableSet<BigInteger> bounds = comparisons.boundsOf(counter).orElseThrow();
            candidates.add(new Candidate(
                    edges,
                    Comparison.atLeast(Sum.of(bounds.last()), Sum.of(counter)),
                    oneWay(edges, BigInteger.ONE, widest)));
            candidates.add(new Candidate(
                    edges,
                    Comparison.atLeast(Sum.of(counter), Sum.of(bounds.first())),
                    oneWay(edges, BigInteger.ONE.negate(), widest)));
        });
        Set<Intervals.Claim> proved = Intervals.proved(
                graph,
                candidates.stream()
                        .flatMap(candidate -> Stream.concat(
                                candidate.oneWay.stream(),
                                candidate.edges.stream().map(candidate::needless)))
                        .toList(),
                range,
                progress);
        for (Candidate candidate : candidates) {
            if (proved.containsAll(candidate.oneWay)) {
                candidate.edges.stream()
                        .filter(edge -> edge.step != null && !proved.contains(candidate.needless(edge)))
                        .forEach(edge -> guard(graph, edge, candidate.undecided));
            }
        }
    }

    /** The symbolic engine would have to split a wide step by whether it passes. */
    private static List<Intervals.Claim> oneWay(List<FlowGraph.Edge> edges, BigInteger direction, Sum widest) {
        return edges.stream()
                .map(edge -> {
                    Sum step = changeBy(edge).orElseThrow().times(direction);
                    return new Intervals.Claim(
                            edge.from,
                            Junction.all(List.of(
                                    Comparison.atLeast(step, Sum.ZERO),
                                    Comparison.atLeast(widest, step.withConstant(BigInteger.ZERO)))));
                })
                .toList();
    }

    /** What an assignment adds to its register, if that does not depend on the register. */
    private static Optional<Sum> changeBy(FlowGraph.Edge edge) {
        return edge.step instanceof Step.Assign assign && assign.value() instanceof Sum value
                ? Optional.of(value.minus(Sum.of(assign.register())))
                        .filter(change -> !change.variables().contains(assign.register()))
                : Optional.empty();
    }

    private static void guard(FlowGraph graph, FlowGraph.Edge edge, Formula condition) {
        Step change = requireNonNull(edge.step);
        edge.step = null;
        FlowGraph.Node after = graph.cut(edge);
        FlowGraph.Node holding = graph.decide(condition, change.range());
        graph.go(after, null, null);
        graph.cursor = holding;
        graph.go(after, change, null);
    }
}
