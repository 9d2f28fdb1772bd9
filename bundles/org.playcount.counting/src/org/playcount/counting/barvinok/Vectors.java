package org.playcount.counting.barvinok;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Integers;

/** Integer vectors, as arrays that are never changed once built. */
final class Vectors {
    private Vectors() {}

    static BigInteger[] of(int length, IntFunction<BigInteger> entry) {
        Budget.pollGoverning();
        BigInteger[] vector = new BigInteger[length];
        Arrays.setAll(vector, entry);
        return vector;
    }

    static BigInteger[] unit(int length, int position) {
        return of(length, i -> i == position ? BigInteger.ONE : BigInteger.ZERO);
    }

    /** Runs over the entries of {@code a}; {@code b} may have more. */
    static BigInteger dot(BigInteger[] a, BigInteger[] b) {
        BigInteger sum = BigInteger.ZERO;
        for (int i = 0; i < a.length; i++) {
            if (a[i].signum() != 0) {
                sum = sum.add(a[i].multiply(b[i]));
            }
        }
        return sum;
    }

    /** {@code (s·a + t·b) / divisor}, where the division must be exact. */
    static BigInteger[] combine(BigInteger s, BigInteger[] a, BigInteger t, BigInteger[] b, BigInteger divisor) {
        return of(a.length, i -> s.multiply(a[i]).add(t.multiply(b[i])).divide(divisor));
    }

    /** The shortest integer vector with the direction of a non-zero one. */
    static BigInteger[] primitive(BigInteger[] vector) {
        BigInteger content = Arrays.stream(vector).reduce(BigInteger.ZERO, Integers::gcd);
        return of(vector.length, i -> vector[i].divide(content));
    }
}
