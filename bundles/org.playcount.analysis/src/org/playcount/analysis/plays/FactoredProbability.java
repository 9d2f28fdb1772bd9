package org.playcount.analysis.plays;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Rational;

/**
 * A positive probability as a product of powers of chances, which stays short however long a play is. Comparison is by
 * logarithms, or where those are too close, exactly by the factors that do not cancel.
 */
final class FactoredProbability implements Comparable<FactoredProbability> {
    static final FactoredProbability CERTAIN = new FactoredProbability(new Factor[0], new long[0]);

    // Far above the absolute error of one chance's logarithm, and the relative error of one addition.
    private static final double ERROR = 1e-13;
    private static final int LEADING_BITS = 62;
    private static final int FACTORS_PER_UNIT = 8;

    private record Factor(Rational chance, double logarithm) {}

    // In the order of their logarithms.
    private final Factor[] factors;
    private final long[] exponents;
    private final double logarithm;
    private final double error;

    private FactoredProbability(Factor[] factors, long[] exponents) {
        this.factors = factors;
        this.exponents = exponents;
        double sum = 0;
        long count = 0;
        for (int i = 0; i < factors.length; i++) {
            sum += exponents[i] * factors[i].logarithm;
            count += exponents[i];
        }
        this.logarithm = sum;
        this.error = ERROR * (count + factors.length * Math.abs(sum));
    }

    FactoredProbability times(Rational chance) {
        return chance.equals(Rational.ONE)
                ? this
                : times(new FactoredProbability(
                        new Factor[] {new Factor(chance, logarithmOf(chance))}, new long[] {1}));
    }

    FactoredProbability times(FactoredProbability other) {
        return other.factors.length == 0 ? this : timesPowerOf(other, 1);
    }

    FactoredProbability min(FactoredProbability other) {
        return compareTo(other) <= 0 ? this : other;
    }

    Rational value() {
        return Rational.of(product(1, Rational::numerator), product(1, Rational::denominator));
    }

    /** The work of one multiplication, and of one insertion into a queue. */
    long cost() {
        return 2L + factors.length / FACTORS_PER_UNIT;
    }

    @Override
    public int compareTo(FactoredProbability other) {
        if (Math.abs(logarithm - other.logarithm) > error + other.error) {
            return Double.compare(logarithm, other.logarithm);
        }
        if (Arrays.equals(exponents, other.exponents) && Arrays.equals(factors, other.factors)) {
            return 0;
        }
        FactoredProbability ratio = timesPowerOf(other, -1);
        return ratio.product(1, Rational::numerator)
                .multiply(ratio.product(-1, Rational::denominator))
                .compareTo(ratio.product(1, Rational::denominator).multiply(ratio.product(-1, Rational::numerator)));
    }

    private FactoredProbability timesPowerOf(FactoredProbability other, int power) {
        Factor[] merged = new Factor[factors.length + other.factors.length];
        long[] sums = new long[merged.length];
        int size = 0;
        for (int i = 0, j = 0; i < factors.length || j < other.factors.length; size++) {
            boolean own = j == other.factors.length
                    || (i < factors.length && factors[i].logarithm <= other.factors[j].logarithm);
            merged[size] = own ? factors[i] : other.factors[j];
            sums[size] = own ? exponents[i++] : 0;
            if (j < other.factors.length && merged[size].equals(other.factors[j])) {
                sums[size] += power * other.exponents[j++];
            }
        }
        return new FactoredProbability(Arrays.copyOf(merged, size), Arrays.copyOf(sums, size));
    }

    /** The product of the numerators, or the denominators, of the factors whose exponents have this sign. */
    private BigInteger product(int sign, Function<Rational, BigInteger> part) {
        return Integers.product(IntStream.range(0, factors.length)
                .filter(i -> Long.signum(exponents[i]) == sign)
                .mapToObj(i -> part.apply(factors[i].chance).pow(Math.toIntExact(sign * exponents[i]))));
    }

    private static double logarithmOf(Rational chance) {
        int above = Math.max(0, chance.numerator().bitLength() - LEADING_BITS);
        int below = Math.max(0, chance.denominator().bitLength() - LEADING_BITS);
        double leading = chance.numerator().shiftRight(above).doubleValue()
                / chance.denominator().shiftRight(below).doubleValue();
        return Math.log(leading) + (above - below) * Math.log(2);
    }
}
