package org.playcount.analysis.plays;

import org.jspecify.annotations.Nullable;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;

/**
 * A positive probability that is quick to compare: by its logarithm, and exactly where that is too close to tell. A
 * product of two long fractions is not worked out unless it has to be.
 */
final class Likelihood implements Comparable<Likelihood> {
    static final Likelihood CERTAIN = of(Rational.ONE);

    // Far above the error of a logarithm, relative to its size.
    private static final double TOO_CLOSE = 1e-12;
    private static final int LEADING_BITS = 62;

    private final Rational first;
    private final Rational second;
    private final double logarithm;
    private @Nullable Weight product;

    private Likelihood(Rational first, Rational second, double logarithm) {
        this.first = first;
        this.second = second;
        this.logarithm = logarithm;
    }

    static Likelihood of(Rational probability) {
        int above = Math.max(0, probability.numerator().bitLength() - LEADING_BITS);
        int below = Math.max(0, probability.denominator().bitLength() - LEADING_BITS);
        double leading = probability.numerator().shiftRight(above).doubleValue()
                / probability.denominator().shiftRight(below).doubleValue();
        return new Likelihood(probability, Rational.ONE, Math.log(leading) + (above - below) * Math.log(2));
    }

    /** For a factor that is short. */
    Likelihood times(Rational factor) {
        return factor.equals(Rational.ONE) ? this : of(value().times(factor));
    }

    Likelihood times(Likelihood factor) {
        return new Likelihood(value(), factor.value(), logarithm + factor.logarithm);
    }

    Likelihood min(Likelihood other) {
        return compareTo(other) <= 0 ? this : other;
    }

    Rational value() {
        return second.equals(Rational.ONE) ? first : first.times(second);
    }

    /** What it takes to make one, and to find its place among others. */
    long cost() {
        return 2L + (first.denominator().bitLength() + second.denominator().bitLength()) / 256;
    }

    @Override
    public int compareTo(Likelihood other) {
        if (Math.abs(logarithm - other.logarithm) > TOO_CLOSE * (1 + Math.abs(logarithm))) {
            return Double.compare(logarithm, other.logarithm);
        } else if (second.equals(other.second)) {
            return first.compareTo(other.first);
        }
        return product()
                .numerator()
                .multiply(other.product().denominator())
                .compareTo(other.product().numerator().multiply(product().denominator()));
    }

    private Weight product() {
        if (product == null) {
            product = Weight.of(first).times(second);
        }
        return product;
    }
}
