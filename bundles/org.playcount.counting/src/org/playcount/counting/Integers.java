package org.playcount.counting;

import java.math.BigInteger;

/** Integer operations that {@link BigInteger} lacks. */
public final class Integers {
    private Integers() {}

    public static BigInteger floorDiv(BigInteger dividend, BigInteger divisor) {
        BigInteger[] result = dividend.divideAndRemainder(divisor);
        return result[1].signum() * divisor.signum() < 0 ? result[0].subtract(BigInteger.ONE) : result[0];
    }

    public static BigInteger ceilDiv(BigInteger dividend, BigInteger divisor) {
        return floorDiv(dividend.negate(), divisor).negate();
    }

    /** The integer nearest to the quotient. */
    public static BigInteger roundDiv(BigInteger dividend, BigInteger divisor) {
        return floorDiv(dividend.shiftLeft(1).add(divisor), divisor.shiftLeft(1));
    }

    /** The least common multiple of two positive numbers. */
    public static BigInteger lcm(BigInteger a, BigInteger b) {
        return a.equals(b) ? a : a.divide(a.gcd(b)).multiply(b);
    }

    public static boolean isUnit(BigInteger value) {
        return value.abs().equals(BigInteger.ONE);
    }
}
