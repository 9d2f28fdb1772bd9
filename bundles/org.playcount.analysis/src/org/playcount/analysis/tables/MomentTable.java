package org.playcount.analysis.tables;

import java.math.RoundingMode;
import java.util.Optional;
import org.playcount.analysis.chains.Condensation;
import org.playcount.analysis.chains.ExpectedRewards;
import org.playcount.analysis.chains.MarkovChain;
import org.playcount.analysis.chains.RewardBounds;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.walk.ControlFlowGraph;
import org.playcount.base.numbers.Rational;
import org.playcount.games.passes.Accumulators;

/**
 * Computes a moment of the result (the sum of its powers times their chances) as an expected reward of a weighted
 * chain.
 */
final class MomentTable {
    private final TableContext context;
    private final Condensation order;
    private final boolean hasManyResults;

    /** The table of the term without its result must be finite. */
    MomentTable(Accumulators.Moment moment, RoundingMode rounding, TableJob job) {
        ControlFlowGraph graph = new ControlFlowGraph(moment.automaton(), job.budget.thresholds());
        MarkovChain chain = new MarkovChain();
        this.context = new TableContext(graph, Optional.of(moment), rounding, false, job);
        Explorer explorer = new Explorer(context, chain);
        explorer.writeWhile(() -> true);
        this.order = new Condensation(chain, chain.nodes(), job.budget);
        this.hasManyResults = context.accelerated
                || order.hasCycleThrough(
                        node -> context.accumulating.get(context.packings.haltOf(explorer.stateOf(node))));
    }

    /** Whether an accumulator can change on a cycle, or rounds are skipped. */
    boolean hasManyResults() {
        return hasManyResults;
    }

    boolean hasNegativeWeights() {
        return context.hasNegativeWeights;
    }

    boolean wasRounded() {
        return context.rounded;
    }

    /** The moment, or after rounding a bound on it if no weight is negative. Nothing if it may diverge. */
    Optional<Rational> solve() {
        return ExpectedRewards.of(order, this::succeeds, context.budget)
                .map(values -> values.apply(0).reduced());
    }

    /** Encloses what {@link #solve} would give, in floating point. No weight may be negative. */
    Optional<RewardBounds.Ends> bound() {
        return RewardBounds.of(order, this::succeeds, context.budget);
    }

    private boolean succeeds(int ending) {
        return context.machine.ending(ending).outcome() == Outcome.SAFE;
    }
}
