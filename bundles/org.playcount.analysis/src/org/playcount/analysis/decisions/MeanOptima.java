package org.playcount.analysis.decisions;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.IntFunction;
import org.playcount.analysis.results.ExtremeMeans;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Outcome;
import org.playcount.base.Budget;

/**
 * The two optima that bound an extreme mean where some runs are grey.
 *
 * @param inner over the contexts that succeed for sure, if there are any
 * @param outer with grey runs that collect nothing more, if the rewards' sign makes that a bound
 */
public record MeanOptima(boolean greatest, Optional<Optimum> inner, Optional<Optimum> outer) {
    /** The sign is that of all rewards, or 0 if they have both. */
    public static MeanOptima of(
            DecisionProcess process, IntFunction<BigInteger> rewards, int sign, boolean greatest, Budget budget) {
        Optional<Optimum> inner =
                Optimum.ofRewards(process, rewards, outcome -> outcome == Outcome.SAFE, greatest, budget);
        return new MeanOptima(
                greatest,
                inner,
                !process.leadsTo(Outcome.GREY)
                        ? inner
                        : sign == (greatest ? -1 : 1)
                                ? Optimum.ofRewards(process, rewards, MeanOptima::maySucceed, greatest, budget)
                                : Optional.empty());
    }

    /** False if no context succeeds for sure, however the grey runs end. */
    public static boolean mayHaveContext(DecisionProcess process) {
        return process.surelyEndingAt(MeanOptima::maySucceed).get(0);
    }

    private static boolean maySucceed(Outcome outcome) {
        return outcome == Outcome.SAFE || outcome == Outcome.GREY;
    }

    public void makeExact() {
        inner.ifPresent(Optimum::makeExact);
        outer.ifPresent(Optimum::makeExact);
    }

    /** What was known of the extreme, narrowed by these. */
    public ExtremeMeans.Figure narrow(ExtremeMeans.Figure known) {
        if (known.isInfinite()
                || inner.filter(optimum -> optimum.value().isInfinite()).isPresent()) {
            return ExtremeMeans.Figure.INFINITE;
        }
        Mean sure = boundsOf(inner);
        Mean most = boundsOf(outer);
        return new ExtremeMeans.Figure(
                known.bounds()
                        .intersect(greatest ? new Mean(sure.low(), most.high()) : new Mean(most.low(), sure.high())),
                false);
    }

    private static Mean boundsOf(Optional<Optimum> optimum) {
        return optimum.map(found -> found.value().bounds()).orElse(Mean.UNKNOWN);
    }
}
