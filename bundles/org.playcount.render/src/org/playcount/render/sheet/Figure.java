package org.playcount.render.sheet;

import java.math.BigInteger;
import java.util.Optional;
import org.playcount.analysis.results.Enclosure;
import org.playcount.analysis.results.Mean;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;
import org.playcount.render.Numbers;
import org.playcount.render.ReliabilityText;

/**
 * A probability or a mean, by the least and the greatest value that it can have. A missing end is infinite. Very long
 * fractions are rounded outward, far beyond the digits that are ever shown.
 */
public record Figure(boolean isProbability, Optional<Rational> low, Optional<Rational> high, int digits) {
    private static final int LONGEST_BITS = 2048;
    private static final int KEPT_BITS = 512;

    public static Figure of(Enclosure probability, int digits) {
        return new Figure(
                true,
                Optional.of(shortened(probability.low(), false)),
                Optional.of(shortened(probability.high(), true)),
                digits);
    }

    public static Figure of(Mean mean, int digits) {
        return new Figure(
                false,
                mean.low().map(end -> shortened(Weight.of(end), false)),
                mean.high().map(end -> shortened(Weight.of(end), true)),
                digits);
    }

    /** Keeps the leading bits both of the value and of its distance from 1. */
    private static Rational shortened(Weight value, boolean up) {
        BigInteger numerator = value.numerator();
        BigInteger denominator = value.denominator();
        if (denominator.bitLength() <= LONGEST_BITS) {
            return value.reduced();
        }
        int leading = numerator.abs().min(denominator.subtract(numerator).abs()).bitLength();
        int scale = KEPT_BITS + Math.max(0, denominator.bitLength() - leading);
        BigInteger[] division = numerator.shiftLeft(scale).divideAndRemainder(denominator);
        int step = division[1].signum() == (up ? 1 : -1) ? division[1].signum() : 0;
        return Rational.of(division[0].add(BigInteger.valueOf(step)), BigInteger.ONE.shiftLeft(scale));
    }

    public Optional<Rational> exact() {
        return low.equals(high) ? low : Optional.empty();
    }

    public String text() {
        return isProbability
                ? Numbers.probability(
                        new Enclosure(Weight.of(low.orElseThrow()), Weight.of(high.orElseThrow())), digits)
                : exact().map(value -> Numbers.decimal(value, digits))
                        .orElseGet(() -> ReliabilityText.bounds(new Mean(low, high), digits));
    }
}
