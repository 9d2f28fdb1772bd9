package org.playcount.analysis.tests.properties;

import java.math.BigInteger;

/** The reference's own arithmetic. */
record Fraction(BigInteger above, BigInteger below) {
    static final Fraction ZERO = of(0, 1);
    static final Fraction ONE = of(1, 1);

    static Fraction of(long above, long below) {
        return reduced(BigInteger.valueOf(above), BigInteger.valueOf(below));
    }

    private static Fraction reduced(BigInteger above, BigInteger below) {
        BigInteger common = Math.max(above.bitLength(), below.bitLength()) < Long.SIZE
                ? BigInteger.valueOf(gcd(above.longValue(), below.longValue()))
                : above.gcd(below);
        return new Fraction(above.divide(common), below.divide(common));
    }

    private static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }

    Fraction plus(Fraction other) {
        return reduced(above.multiply(other.below).add(other.above.multiply(below)), below.multiply(other.below));
    }

    Fraction times(Fraction other) {
        return other.equals(ONE) ? this : reduced(above.multiply(other.above), below.multiply(other.below));
    }

    Fraction complement() {
        return new Fraction(below.subtract(above), below);
    }

    /** For a positive one. */
    Fraction reciprocal() {
        return new Fraction(below, above);
    }
}
