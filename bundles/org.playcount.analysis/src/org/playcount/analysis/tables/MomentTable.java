package org.playcount.analysis.tables;

import java.math.RoundingMode;
import java.util.Optional;
import org.playcount.analysis.chains.Condensation;
import org.playcount.analysis.chains.Expectations;
import org.playcount.analysis.chains.MarkovChain;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.walk.DecisionGraph;
import org.playcount.base.Progress;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;
import org.playcount.games.passes.Accumulators;

/** The complete, weighted table of a moment: the sum of a power of the results, times their probabilities. */
final class MomentTable {
    private final TableContext context;
    private final Condensation order;

    /** The table of the term without its result must be finite. */
    MomentTable(Accumulators.Moment moment, RoundingMode rounding, Bounds bounds, Progress progress) {
        DecisionGraph graph = new DecisionGraph(moment.automaton(), progress.thresholds());
        MarkovChain chain = new MarkovChain();
        this.context = new TableContext(graph, Optional.of(moment.weight()), rounding, bounds, progress);
        new Explorer(context, chain).writeWhile(() -> true);
        this.order = new Condensation(chain, chain.nodes(), progress);
    }

    /** Whether an accumulator changes on a cycle, where a node's weights do not add up to 1; or rounds are skipped. */
    boolean hasManyResults() {
        MarkovChain chain = order.chain();
        return context.skippedRounds
                || order.hasCycleThrough(node -> !chain.edgesOf(node)
                        .mapToObj(chain::chance)
                        .reduce(Weight.ONE, Weight::minus)
                        .isZero());
    }

    boolean wasRounded() {
        return context.rounded;
    }

    /** If it was rounded, a bound in that direction, which negative weights would spoil. */
    Optional<Rational> solve() {
        return context.rounded && context.hasNegativeWeights
                ? Optional.empty()
                : Expectations.of(
                                order,
                                ending -> context.machine.ending(ending).outcome() == Outcome.SAFE,
                                context.progress)
                        .map(values -> values.apply(0).reduced());
    }
}
