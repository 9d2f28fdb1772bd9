package org.playcount.counting.barvinok;

import java.math.BigInteger;
import org.playcount.base.numbers.Integers;

/**
 * Adds up the generating functions of unimodular cones at the point (1, …, 1). Each has a pole there, so it is expanded
 * along a random direction and only the constant term is kept; by Brion's theorem the poles cancel.
 */
final class GeneratingFunction {

    private final int dimension;
    private final BigInteger[] direction;
    private final BigInteger prime;
    private final BigInteger modulus;
    private final BigInteger[] reciprocals;
    // The series of t · (log f)′, where f(t) = t / (e^t − 1).
    private final BigInteger[] logDerivative;
    private BigInteger numerator = BigInteger.ZERO;
    private BigInteger denominator = BigInteger.ONE;

    /** @param most an upper bound on the sum; all work is done modulo a larger power of a prime, so no fraction ever grows */
    GeneratingFunction(int dimension, BigInteger most, Generic generic) {
        this.dimension = dimension;
        this.direction = Vectors.of(dimension, i -> generic.next());
        // Exactness does not rest on primality: with a composite modulus an inverse may fail, but never lie.
        this.prime = generic.probablePrime();
        this.modulus = prime.pow(most.bitLength() / (prime.bitLength() - 1) + 1);
        this.reciprocals = Vectors.of(dimension + 2, i -> i == 0 ? BigInteger.ZERO : inverse(BigInteger.valueOf(i)));
        this.logDerivative = logDerivative();
    }

    /** It equals 1 − t − f(t), and f is the reciprocal of the series Σ t^i / (i + 1)!. */
    private BigInteger[] logDerivative() {
        BigInteger[] inverseFactorials = Vectors.unit(dimension + 2, 0);
        for (int i = 1; i < inverseFactorials.length; i++) {
            inverseFactorials[i] =
                    inverseFactorials[i - 1].multiply(reciprocals[i]).mod(modulus);
        }
        BigInteger[] f = Vectors.unit(dimension + 1, 0);
        for (int i = 1; i <= dimension; i++) {
            for (int j = 0; j < i; j++) {
                f[i] = f[i].subtract(f[j].multiply(inverseFactorials[i - j + 1]));
            }
            Integers.pollIfLong(modulus);
            f[i] = f[i].mod(modulus);
        }
        return Vectors.of(
                dimension + 1, i -> BigInteger.valueOf(i <= 1 ? 1 - 2 * i : 0).subtract(f[i]));
    }

    /**
     * Adds the integer points of a unimodular cone whose apex is given in homogeneous coordinates. Along the direction they
     * give e^(corner · t) · Π f(slope · t) / (−slope · t), with a factor for each ray.
     */
    void add(Cone cone, int sign, BigInteger[] apex) {
        BigInteger[] slopes = Vectors.of(dimension, i -> Vectors.dot(cone.ray(i), direction));
        BigInteger corner = BigInteger.ZERO;
        BigInteger pole = BigInteger.valueOf(sign);
        for (int i = 0; i < dimension; i++) {
            corner = corner.add(
                    slopes[i].multiply(Integers.ceilDiv(Vectors.dot(cone.normal(i), apex), apex[dimension])));
            pole = pole.multiply(slopes[i].negate());
        }
        numerator = numerator
                .multiply(pole)
                .add(topCoefficient(corner, slopes).multiply(denominator))
                .mod(modulus);
        denominator = denominator.multiply(pole).mod(modulus);
    }

    BigInteger value() {
        return numerator.multiply(inverse(denominator)).mod(modulus);
    }

    /** That of t^d in e^(corner · t) · Π f(slope · t). Adding logarithms takes d² steps, where multiplying takes d³. */
    private BigInteger topCoefficient(BigInteger corner, BigInteger[] slopes) {
        BigInteger[] logTerms = Vectors.of(dimension + 1, i -> i == 1 ? corner : BigInteger.ZERO);
        BigInteger[] series = Vectors.unit(dimension + 1, 0);
        for (int degree = 1; degree <= dimension; degree++) {
            if (logDerivative[degree].signum() != 0) {
                BigInteger powerSum = BigInteger.ZERO;
                for (BigInteger slope : slopes) {
                    powerSum = powerSum.add(slope.pow(degree));
                }
                logTerms[degree] = logTerms[degree]
                        .add(powerSum.multiply(logDerivative[degree]))
                        .mod(modulus);
            }
            Integers.pollIfLong(modulus);
            BigInteger sum = BigInteger.ZERO;
            for (int i = 1; i <= degree; i++) {
                sum = sum.add(logTerms[i].multiply(series[degree - i]));
            }
            series[degree] = sum.multiply(reciprocals[degree]).mod(modulus);
        }
        return series[dimension];
    }

    private BigInteger inverse(BigInteger value) {
        BigInteger residue = value.mod(prime);
        if (!residue.gcd(prime).equals(BigInteger.ONE)) {
            throw new Degenerate();
        }
        // Newton's method doubles the digits that are right in each step.
        BigInteger inverse = residue.modInverse(prime);
        for (BigInteger known = prime; known.compareTo(modulus) < 0; ) {
            Integers.pollIfLong(known);
            known = known.multiply(known).min(modulus);
            inverse = inverse.multiply(BigInteger.TWO.subtract(value.multiply(inverse)))
                    .mod(known);
        }
        return inverse;
    }
}
