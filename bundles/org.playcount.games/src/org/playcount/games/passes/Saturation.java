package org.playcount.games.passes;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.playcount.base.Budget;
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

/**
 * Makes a monotone counter finite, if the counter is only compared with constants: once past all those constants, the
 * counter stops changing. Interval analysis proves the monotonicity.
 */
final class Saturation {
    /** A counter that can grow by more different amounts is not saturated. */
    private static final Threshold SATURATED_STEPS = new Threshold("SATURATED_STEPS", 0, 64);

    /**
     * A counter in one direction: the edges that change it, the condition that it has not passed all its constants, and
     * the claims that it moves only that way.
     */
    private record Candidate(List<FlowGraph.Edge> edges, Formula undecided, List<Intervals.Claim> oneWay) {
        Intervals.Claim needless(FlowGraph.Edge edge) {
            return new Intervals.Claim(edge.from, undecided);
        }
    }

    private Saturation() {}

    static void run(FlowGraph graph, Budget budget) {
        ComparedConstants compared = new ComparedConstants(graph.edges().stream()
                .flatMap(edge -> edge.increment()
                        .<Stream<Expression>>map(Stream::of)
                        .orElseGet(() -> edge.operands().stream())));
        Map<Variable, List<FlowGraph.Edge>> changes = graph.edges().stream()
                .filter(edge -> edge.increment().isPresent()
                        && compared.boundsOf(edge.written().orElseThrow()).isPresent())
                .collect(Collectors.groupingBy(
                        edge -> edge.written().orElseThrow(), LinkedHashMap::new, Collectors.toList()));
        if (changes.isEmpty()) {
            return;
        }
        SourceRange range =
                requireNonNull(changes.values().iterator().next().get(0).step).range();
        Sum widest = Sum.of(BigInteger.valueOf(budget.thresholds().of(SATURATED_STEPS)));
        List<Candidate> candidates = new ArrayList<>();
        changes.forEach((counter, edges) -> {
            NavigableSet<BigInteger> bounds = compared.boundsOf(counter).orElseThrow();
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
                budget);
        for (Candidate candidate : candidates) {
            if (proved.containsAll(candidate.oneWay)) {
                candidate.edges.stream()
                        .filter(edge -> edge.step != null && !proved.contains(candidate.needless(edge)))
                        .forEach(edge -> guard(graph, edge, candidate.undecided));
            }
        }
    }

    /**
     * Claims that each change has the given sign and few values, since the symbolic engine would have to split a wide
     * change.
     */
    private static List<Intervals.Claim> oneWay(List<FlowGraph.Edge> edges, BigInteger direction, Sum widest) {
        return edges.stream()
                .map(edge -> {
                    Sum step = edge.increment().orElseThrow().times(direction);
                    return new Intervals.Claim(
                            edge.from,
                            Junction.all(List.of(
                                    Comparison.atLeast(step, Sum.ZERO),
                                    Comparison.atLeast(widest, step.withConstant(BigInteger.ZERO)))));
                })
                .toList();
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
