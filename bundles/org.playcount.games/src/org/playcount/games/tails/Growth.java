package org.playcount.games.tails;

import java.math.BigInteger;
import org.playcount.games.symbolic.Operation;

/** The upper bound coefficient · k^degree on a quantity, for every k ≥ 1. */
record Growth(BigInteger coefficient, int degree) {
    static final Growth ZERO = of(BigInteger.ZERO);
    static final Growth ONE = of(BigInteger.ONE);

    private static final int HIGHEST_DEGREE = 16;

    static Growth of(BigInteger constant) {
        return new Growth(constant.abs(), 0);
    }

    Growth plus(Growth other) {
        return new Growth(coefficient.add(other.coefficient), Math.max(degree, other.degree));
    }

    Growth max(Growth other) {
        return new Growth(coefficient.max(other.coefficient), Math.max(degree, other.degree));
    }

    Growth times(Growth other) {
        BigInteger product = coefficient.multiply(other.coefficient);
        if (degree + other.degree > HIGHEST_DEGREE || product.bitLength() > Operation.MOST_BITS) {
            throw new NoBound();
        }
        return product.signum() == 0 ? ZERO : new Growth(product, degree + other.degree);
    }

    BigInteger at(int k) {
        return coefficient.multiply(BigInteger.valueOf(k).pow(degree));
    }
}
