package org.playcount.counting.barvinok;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.playcount.counting.Integers;

/**
 * Adds up the generating functions of unimodular cones at the point (1, …, 1). Each has a pole there, so it is expanded
 * along a random direction and only the constant term is kept; by Brion's theorem the poles cancel.
 */
final class GeneratingFunction {
    private static final int DIRECTION_BITS = 48;

    private final int dimension;
    private final BigInteger[] direction;
    private final BigInteger modulus;
    // The series of t / (1 − e^t), and of e^t.
    private final BigInteger[] todd;
    private final BigInteger[] exponential;
    private BigInteger numerator = BigInteger.ZERO;
    private BigInteger denominator = BigInteger.ONE;

    /** @param most an upper bound on the sum; all work is done modulo a larger prime, so no fraction ever grows */
    GeneratingFunction(int dimension, BigInteger most, Random random) {
        this.dimension = dimension;
        this.direction = Vectors.of(dimension, i -> new BigInteger(DIRECTION_BITS, random));
        // Exactness does not rest on primality: with a composite modulus an inverse may fail, but never lie.
        this.modulus = new BigInteger(Math.max(most.bitLength() + 1, 62), 10, random);
        BigInteger[] inverseFactorials = Vectors.unit(dimension + 2, 0);
        for (int i = 1; i < inverseFactorials.length; i++) {
            inverseFactorials[i] = inverseFactorials[i - 1]
                    .multiply(inverse(BigInteger.valueOf(i)))
                    .mod(modulus);
        }
        exponential = Arrays.copyOf(inverseFactorials, dimension + 1);
        todd = Vectors.of(dimension + 1, i -> BigInteger.ONE.negate());
        for (int i = 1; i <= dimension; i++) {
            BigInteger sum = BigInteger.ZERO;
            for (int j = 0; j < i; j++) {
                sum = sum.subtract(todd[j].multiply(inverseFactorials[i - j + 1]));
            }
            todd[i] = sum.mod(modulus);
        }
    }

    /** Adds the integer points of a unimodular cone whose apex is given in homogeneous coordinates. */
    void add(Cone cone, int sign, BigInteger[] apex) {
        BigInteger[] series = Vectors.unit(dimension + 1, 0);
        BigInteger corner = BigInteger.ZERO;
        BigInteger pole = BigInteger.valueOf(sign);
        for (int i = 0; i < dimension; i++) {
            BigInteger slope = Vectors.dot(cone.ray(i), direction);
            corner = corner.add(slope.multiply(Integers.ceilDiv(Vectors.dot(cone.normal(i), apex), apex[dimension])));
            pole = pole.multiply(slope).mod(modulus);
            series = times(series, todd, slope);
        }
        BigInteger constantTerm = times(series, exponential, corner)[dimension];
        numerator =
                numerator.multiply(pole).add(constantTerm.multiply(denominator)).mod(modulus);
        denominator = denominator.multiply(pole).mod(modulus);
    }

    BigInteger value() {
        return numerator.multiply(inverse(denominator)).mod(modulus);
    }

    /** The truncated product {@code left(t) · right(scale · t)}. */
    private BigInteger[] times(BigInteger[] left, BigInteger[] right, BigInteger scale) {
        BigInteger[] product = Vectors.of(dimension + 1, i -> BigInteger.ZERO);
        BigInteger power = BigInteger.ONE;
        for (int j = 0; j <= dimension; j++) {
            if (right[j].signum() != 0) {
                BigInteger factor = right[j].multiply(power).mod(modulus);
                for (int i = 0; i + j <= dimension; i++) {
                    product[i + j] = product[i + j].add(left[i].multiply(factor));
                }
            }
            power = power.multiply(scale).mod(modulus);
        }
        return Vectors.of(dimension + 1, i -> product[i].mod(modulus));
    }

    private BigInteger inverse(BigInteger value) {
        if (!value.gcd(modulus).equals(BigInteger.ONE)) {
            throw new Degenerate();
        }
        return value.modInverse(modulus);
    }
}
