package org.playcount.base.numbers;

import java.math.BigInteger;
import org.playcount.base.Budget;

/**
 * An exact fraction that is not kept in lowest terms. Probabilities that share a history have nearly the same
 * denominator, so sums and products by small numbers take linear time; reducing would take quadratic time.
 */
public record Weight(BigInteger numerator, BigInteger denominator) {
    public static final Weight ZERO = of(Rational.ZERO);
    public static final Weight ONE = of(Rational.ONE);

    private static final int APPROXIMATED_BITS = 64;
    private static final int DOUBLE_BITS = 52;

    public static Weight of(Rational value) {
        return new Weight(value.numerator(), value.denominator());
    }

    public boolean isZero() {
        return numerator.signum() == 0;
    }

    public int signum() {
        return numerator.signum();
    }

    public Weight plus(Weight other) {
        Integers.pollIfLong(denominator);
        if (denominator.equals(other.denominator)) {
            return new Weight(numerator.add(other.numerator), denominator);
        }
        BigInteger shared = Integers.gcd(denominator, other.denominator);
        BigInteger mine = other.denominator.divide(shared);
        return new Weight(
                numerator.multiply(mine).add(other.numerator.multiply(denominator.divide(shared))),
                denominator.multiply(mine));
    }

    public Weight minus(Weight other) {
        return plus(new Weight(other.numerator.negate(), other.denominator));
    }

    public Weight times(Rational factor) {
        return factor.equals(Rational.ONE) ? this : times(of(factor));
    }

    public Weight times(Weight factor) {
        if (factor.equals(ONE)) {
            return this;
        }
        Integers.pollIfLong(factor.denominator);
        return new Weight(numerator.multiply(factor.numerator), denominator.multiply(factor.denominator));
    }

    public boolean isBelow(Rational bound) {
        return numerator
                        .multiply(bound.denominator())
                        .compareTo(bound.numerator().multiply(denominator))
                < 0;
    }

    /** As {@link Comparable#compareTo}; equal values need not be equal weights. */
    public int compareValue(Weight other) {
        return denominator.equals(other.denominator)
                ? numerator.compareTo(other.numerator)
                : numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }

    public Rational reduced() {
        return Rational.of(numerator, denominator);
    }

    /** A probability with a denominator of at most so many bits: this one, or one slightly below it. */
    public Weight shortened(int bits) {
        int dropped = denominator.bitLength() - bits;
        if (dropped <= 0) {
            return this;
        }
        BigInteger unit = BigInteger.ONE.shiftLeft(bits - 1);
        return new Weight(
                numerator
                        .shiftRight(dropped)
                        .multiply(unit)
                        .divide(denominator.shiftRight(dropped).add(BigInteger.ONE)),
                unit);
    }

    /** Its value, with a relative error below 2⁻⁵¹ unless it is too small for a normal double. */
    public double approximate() {
        int above = Math.max(0, numerator.bitLength() - APPROXIMATED_BITS);
        int below = Math.max(0, denominator.bitLength() - APPROXIMATED_BITS);
        return Math.scalb(
                numerator.shiftRight(above).doubleValue()
                        / denominator.shiftRight(below).doubleValue(),
                above - below);
    }

    /** What an operation on it costs, in the units of {@link Budget#spend}. */
    public long cost() {
        return 1L + denominator.bitLength() / 4096;
    }

    /** Likewise for reducing it, which takes quadratic time but for the twos. */
    public long reductionCost() {
        long blocks = 1L + (denominator.bitLength() - denominator.getLowestSetBit()) / 512;
        return blocks * blocks;
    }

    /** The value of a number from 0 to 2⁵². */
    public static Weight exactly(double value) {
        int exponent = Math.min(0, Math.getExponent(value) - DOUBLE_BITS);
        return value == 0
                ? ZERO
                : new Weight(
                        BigInteger.valueOf((long) Math.scalb(value, -exponent)), BigInteger.ONE.shiftLeft(-exponent));
    }
}
