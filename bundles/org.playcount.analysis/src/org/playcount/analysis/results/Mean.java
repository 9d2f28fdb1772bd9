package org.playcount.analysis.results;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.playcount.base.numbers.Rational;
import org.playcount.games.symbolic.Interval;

/** Encloses the mean of an expression given success, whatever its grey runs do. A missing end is infinite. */
public record Mean(Optional<Rational> low, Optional<Rational> high) {
    public static final Mean UNKNOWN = new Mean(Optional.empty(), Optional.empty());

    /**
     * As narrow as the range of the results allows.
     *
     * @param expectation the mean over the runs that are known to succeed, if it was found
     * @param results holds what any run can answer
     */
    public static Mean of(Optional<Rational> expectation, Totals totals, Interval results) {
        if (expectation.isPresent() && totals.grey().signum() == 0) {
            return new Mean(expectation, expectation);
        }
        // The mean moves furthest if all grey runs succeed, with the most extreme result.
        Function<BigInteger, Rational> pulled = end -> expectation
                .map(known -> known.times(totals.success())
                        .plus(Rational.of(end).times(totals.grey()))
                        .dividedBy(totals.success().plus(totals.grey())))
                .orElse(Rational.of(end));
        return new Mean(
                Optional.ofNullable(results.least()).map(pulled),
                Optional.ofNullable(results.greatest()).map(pulled));
    }

    /** From bounds on the sum of all results times their probabilities, for a term whose success is not 0. */
    public static Mean ofMoment(Rational least, Rational most, Totals totals) {
        Rational fewest = totals.success();
        Rational all = fewest.plus(totals.grey());
        return new Mean(
                Optional.of(least.dividedBy(least.signum() > 0 ? all : fewest)),
                Optional.of(most.dividedBy(most.signum() > 0 ? fewest : all)));
    }

    /** What both say of the same mean. They can be disjoint only if no run succeeds, and then this one stays. */
    public Mean intersect(Mean other) {
        Mean both = new Mean(
                Stream.concat(low.stream(), other.low.stream()).max(Comparator.naturalOrder()),
                Stream.concat(high.stream(), other.high.stream()).min(Comparator.naturalOrder()));
        return both.low.map(both::contains).orElse(true) ? both : this;
    }

    public boolean contains(Rational value) {
        return low.orElse(value).compareTo(value) <= 0 && value.compareTo(high.orElse(value)) <= 0;
    }

    public boolean isFinite() {
        return low.isPresent() && high.isPresent();
    }

    /** The mean, if it is known. */
    public Optional<Rational> exact() {
        return low.equals(high) ? low : Optional.empty();
    }

    /** Whether both ends are finite, and on one side of 0. */
    public boolean hasKnownSign() {
        return low.map(Rational::signum).orElse(0) * high.map(Rational::signum).orElse(0) > 0;
    }
}
