package org.playcount.render.chart;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.playcount.base.numbers.Range;
import org.playcount.base.numbers.Rational;

/** Arithmetic for axes, on numbers that may be far beyond a double's range. */
final class Scales {
    private Scales() {}

    /** For a positive number. */
    static double log10(BigInteger value) {
        int dropped = Math.max(0, value.bitLength() - 62);
        return Math.log10(value.shiftRight(dropped).doubleValue()) + dropped * Math.log10(2);
    }

    /** For a positive number. */
    static double log10(Rational value) {
        return log10(value.numerator()) - log10(value.denominator());
    }

    /** The least of 1, 2, 5, 10, 20 … that divides a span into at most so many parts. */
    static BigInteger step(BigInteger span, int parts) {
        BigInteger least = span.add(BigInteger.valueOf(parts - 1L))
                .divide(BigInteger.valueOf(parts))
                .max(BigInteger.ONE);
        BigInteger power = BigInteger.TEN.pow(least.toString().length() - 1);
        return IntStream.of(1, 2, 5, 10)
                .mapToObj(factor -> power.multiply(BigInteger.valueOf(factor)))
                .filter(step -> step.compareTo(least) >= 0)
                .findFirst()
                .orElseThrow();
    }

    /** The multiples of a round step in a range, which they divide into at most so many parts. */
    static List<BigInteger> multiples(Range range, int parts) {
        BigInteger step = step(range.last().subtract(range.first()), parts);
        return Stream.iterate(range.first().add(range.first().negate().mod(step)), range::contains, step::add)
                .toList();
    }
}
