package org.playcount.games.construction;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.playcount.base.Progress;
import org.playcount.games.automaton.Step;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.term.SourceRange;

/** What interval analysis shows about a graph that has been rewritten. */
public final class Intervals {
    /** That a formula holds whenever a run is at a node. */
    public record Claim(FlowGraph.Node node, Formula formula) {}

    private Intervals() {}

    /** Each claim is put to the analysis as a check that leads nowhere. Checks that cannot fail are dropped on the way. */
    public static Set<Claim> proved(FlowGraph graph, List<Claim> claims, SourceRange range, Progress progress) {
        Map<Claim, FlowGraph.Edge> checks = new HashMap<>();
        for (Claim claim : claims) {
            graph.cursor = claim.node;
            checks.computeIfAbsent(
                    claim, absent -> graph.step(new Step.Branch(claim.formula, Step.Decision.CHECK, true, range)));
        }
        graph.sort();
        new IntervalAnalysis(graph, progress).removeProvedChecks();
        checks.forEach((claim, check) -> claim.node.out.remove(check));
        checks.values().removeIf(check -> check.step != null);
        return checks.keySet();
    }

    /** Holds every value that the term can answer. */
    public static Interval ofResults(FlowGraph graph, Progress progress) {
        graph.sort();
        return new IntervalAnalysis(graph, progress).results();
    }
}
