package org.playcount.base.numbers;

import java.math.BigInteger;

/**
 * A fraction modulo a prime, for checking an equation between long fractions in linear time. Equal fractions always
 * match; unequal ones do about once in two billion times.
 */
public final class Checksum {
    public static final Checksum ZERO = new Checksum(0, 1);
    public static final Checksum ONE = new Checksum(1, 1);

    // Not a famous prime, which might be the size of a domain.
    private static final long PRIME = 2_099_999_999;
    private static final BigInteger BIG_PRIME = BigInteger.valueOf(PRIME);

    private final long numerator;
    private final long denominator;

    private Checksum(long numerator, long denominator) {
        this.numerator = numerator % PRIME;
        this.denominator = denominator % PRIME;
    }

    public static Checksum of(Rational value) {
        return new Checksum(residue(value.numerator()), residue(value.denominator()));
    }

    public static Checksum of(Weight value) {
        return new Checksum(residue(value.numerator()), residue(value.denominator()));
    }

    private static long residue(BigInteger value) {
        return value.bitLength() < Long.SIZE
                ? Math.floorMod(value.longValue(), PRIME)
                : value.mod(BIG_PRIME).longValue();
    }

    public Checksum plus(Checksum other) {
        return new Checksum(
                numerator * other.denominator + other.numerator * denominator, denominator * other.denominator);
    }

    public Checksum times(Checksum other) {
        return new Checksum(numerator * other.numerator, denominator * other.denominator);
    }

    public Checksum dividedBy(Checksum other) {
        return new Checksum(numerator * other.denominator, denominator * other.numerator);
    }

    public boolean matches(Checksum other) {
        return (numerator * other.denominator - other.numerator * denominator) % PRIME == 0;
    }
}
