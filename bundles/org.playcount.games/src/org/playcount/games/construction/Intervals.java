package org.playcount.games.construction;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.playcount.base.Budget;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Step;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.symbolic.Cells;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.SourceRange;

/** Puts the passes' questions about a rewritten flow graph to {@link IntervalAnalysis}. */
public final class Intervals {
    /** That a formula holds whenever a run is at a node. */
    public record Claim(FlowGraph.Node node, Formula formula) {}

    /** What each register may hold, and at which indexes each array may be written. */
    public record OfRegisters(Map<Variable, Interval> values, Map<Variable, Interval> indexes) {}

    private Intervals() {}

    public static OfRegisters ofRegisters(Automaton automaton, Budget budget) {
        FlowGraph graph = FlowGraph.of(automaton);
        graph.sort();
        IntervalAnalysis analysis = new IntervalAnalysis(
                graph,
                graph.edges().stream().flatMap(edge -> edge.written().stream()).collect(Collectors.toSet()),
                budget);
        OfRegisters found = new OfRegisters(new HashMap<>(), new HashMap<>());
        for (FlowGraph.Edge edge : graph.edges()) {
            edge.written().ifPresent(register -> {
                Optional<Interval> values = analysis.after(edge, register);
                found.values.merge(register, values.orElse(Interval.TRUTH), Interval::join);
                if (edge.step instanceof Step.Assign assign && assign.value() instanceof Cells cells) {
                    found.indexes.merge(
                            register,
                            cells.writes().stream()
                                    .filter(any -> values.isPresent())
                                    .map(write -> analysis.before(edge, write.index()))
                                    .reduce(Interval.only(BigInteger.ZERO), Interval::join),
                            Interval::join);
                }
            });
        }
        return found;
    }

    /**
     * The claims that the analysis proves, each posed as a temporary check. Also drops the graph's own proved checks.
     */
    public static Set<Claim> proved(FlowGraph graph, List<Claim> claims, SourceRange range, Budget budget) {
        Map<Claim, FlowGraph.Edge> checks = new HashMap<>();
        for (Claim claim : claims) {
            graph.cursor = claim.node;
            checks.computeIfAbsent(
                    claim, absent -> graph.step(new Step.Branch(claim.formula, Step.Decision.CHECK, true, range)));
        }
        graph.sort();
        new IntervalAnalysis(graph, budget).removeProvedChecks();
        checks.forEach((claim, check) -> claim.node.out.remove(check));
        checks.values().removeIf(check -> check.step != null);
        return checks.keySet();
    }

    /** Contains every value that the term can answer. */
    public static Interval ofResults(FlowGraph graph, Budget budget) {
        graph.sort();
        return new IntervalAnalysis(graph, budget).results();
    }

    /** For each assigned register, an interval that holds all that is assigned to it. It is tight only for those that reach the result. */
    public static Map<Variable, Interval> ofAssignments(Automaton automaton, Budget budget) {
        FlowGraph graph = FlowGraph.of(automaton);
        graph.sort();
        return new IntervalAnalysis(graph, budget).assigned(graph);
    }
}
