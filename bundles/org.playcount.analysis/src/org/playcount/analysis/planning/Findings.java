package org.playcount.analysis.planning;

import java.util.Optional;
import java.util.stream.Stream;
import org.playcount.analysis.engine.Ledger;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.EngineId;
import org.playcount.analysis.results.Estimate;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Outcomes;
import org.playcount.analysis.results.Totals;
import org.playcount.base.SelfCheck;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.tails.ResultTail;

/**
 * What one or more engines have found of a query. Every figure in it is sound.
 *
 * @param engine the one that found the totals, or the most of them
 * @param settled whether that engine has got to the end of the totals
 * @param rounded whether there is grey because exact fractions would have been too long
 * @param mean for an integer expression that may succeed
 */
public record Findings(
        EngineId engine,
        Outcomes outcomes,
        boolean settled,
        boolean rounded,
        Optional<Distribution> distribution,
        Optional<Mean> mean,
        Optional<Estimate> estimate) {
    static Findings none(EngineId engine, Automaton automaton) {
        return new Findings(
                engine,
                Outcomes.UNKNOWN,
                false,
                false,
                Optional.empty(),
                meanOf(automaton, Totals.UNKNOWN, Optional.empty(), automaton.results()),
                Optional.empty());
    }

    /** What the known part of a distribution and the range of the results say of the mean. */
    static Optional<Mean> meanOf(Automaton automaton, Totals totals, Optional<Distribution> known, Interval results) {
        return automaton.type().result().isInteger()
                        && (totals.success().signum() > 0 || totals.grey().signum() > 0)
                ? Optional.of(Mean.of(known.flatMap(Distribution::expectation), totals, results))
                : Optional.empty();
    }

    public Totals totals() {
        return outcomes.totals();
    }

    /** Whether a {@link ResultTail} could bound the mean where nothing does yet. */
    boolean lacksTail() {
        return totals().grey().signum() > 0
                && distribution.flatMap(Distribution::expectation).isPresent()
                && mean.filter(known -> known.low().isEmpty() || known.high().isEmpty())
                        .isPresent();
    }

    /** With the mean narrowed by the most that the grey runs can add to it. */
    Findings within(ResultTail tail) {
        Totals totals = totals();
        Optional<Mean> bounded = distribution
                .flatMap(Distribution::expectation)
                .filter(any -> totals.grey().signum() > 0)
                .map(expectation -> {
                    Rational known = expectation.times(totals.success());
                    Rational most = tail.mostFrom(totals.grey());
                    return Mean.ofMoment(known.minus(most), known.plus(most), totals);
                });
        return new Findings(
                engine,
                outcomes,
                settled,
                rounded,
                distribution,
                mean.map(own -> bounded.map(own::intersect).orElse(own)),
                estimate);
    }

    /** Settled totals stay as they are, since their distribution adds up to them. Otherwise each gets its best lower bound. */
    Findings improvedBy(Findings other) {
        SelfCheck.require(totals().isCompatibleWith(other.totals()), "two engines give different totals");
        Outcomes best = settled || other.totals().confidence().signum() == 0
                ? outcomes
                : Ledger.bestOf(outcomes, other.outcomes);
        return new Findings(
                engine,
                best,
                settled,
                rounded,
                Stream.of(this, other)
                        .filter(found ->
                                found.totals().success().equals(best.totals().success()))
                        .flatMap(found -> found.distribution.stream())
                        .findFirst(),
                mean.map(own -> other.mean.map(own::intersect).orElse(own)),
                estimate.or(() -> other.estimate));
    }
}
