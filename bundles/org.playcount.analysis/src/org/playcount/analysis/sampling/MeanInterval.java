package org.playcount.analysis.sampling;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.playcount.analysis.results.Mean;
import org.playcount.base.numbers.Rational;
import org.playcount.games.symbolic.Interval;

/**
 * A confidence interval for a mean. For results in a known range it is the empirical Bernstein bound of Maurer and Pontil
 * (2009), which always holds at its level. Otherwise it rests on the normal approximation.
 *
 * @param variance of the sample itself, divided by its size
 * @param unfinished how many more runs might have succeeded, with any result in the range
 */
record MeanInterval(Rational average, Rational variance, int size, int unfinished, Interval range) {
    // For the level 99 %, rounded up: ln(4 / 0.01), and the normal distribution's quantile of 99.5 %.
    private static final Rational LOG_TERM = Rational.of(5992, 1000);
    private static final Rational QUANTILE = Rational.of(2576, 1000);
    // A smaller sample says too little of its variance for the normal approximation.
    private static final int SMALLEST_NORMAL_SAMPLE = 100;
    private static final int DIGITS = 12;

    boolean isApproximate() {
        return !isBounded() && unfinished == 0 && size >= SMALLEST_NORMAL_SAMPLE;
    }

    private boolean isBounded() {
        return range.least() != null && range.greatest() != null;
    }

    Mean ends() {
        Mean whole = new Mean(
                Optional.ofNullable(range.least()).map(Rational::of),
                Optional.ofNullable(range.greatest()).map(Rational::of));
        if (isApproximate()) {
            return whole.intersect(
                    around(average, average, QUANTILE.times(root(variance.dividedBy(number(size - 1))))));
        } else if (!isBounded() || size < 2) {
            return whole;
        }
        Rational least = whole.low().orElseThrow();
        Rational greatest = whole.high().orElseThrow();
        Rational width = greatest.minus(least);
        // Each unfinished run adds at most the square of the width to the sum of squares.
        Rational spread = variance.times(number(size))
                .plus(width.times(width).times(number(unfinished)))
                .dividedBy(number(size - 1));
        Rational radius = root(spread.times(LOG_TERM).times(Rational.of(2, size)))
                .plus(width.times(LOG_TERM).times(Rational.of(7, 3L * (size - 1))));
        return whole.intersect(around(pulledTo(least), pulledTo(greatest), radius));
    }

    /** The average if every unfinished run had the given result. */
    private Rational pulledTo(Rational end) {
        return average.times(number(size)).plus(end.times(number(unfinished))).dividedBy(number(size + unfinished));
    }

    private static Mean around(Rational low, Rational high, Rational radius) {
        return new Mean(
                Optional.of(Rational.of(decimal(low.minus(radius), RoundingMode.FLOOR))),
                Optional.of(Rational.of(decimal(high.plus(radius), RoundingMode.CEILING))));
    }

    private static Rational root(Rational value) {
        return Rational.of(decimal(value, RoundingMode.CEILING).sqrt(new MathContext(DIGITS, RoundingMode.CEILING)));
    }

    private static BigDecimal decimal(Rational value, RoundingMode rounding) {
        return new BigDecimal(value.numerator())
                .divide(new BigDecimal(value.denominator()), new MathContext(DIGITS, rounding));
    }

    private static Rational number(int value) {
        return Rational.of(value, 1);
    }
}
