package org.playcount.counting.barvinok;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Integers;

/** The Lenstra–Lenstra–Lovász algorithm, in integers only. */
final class LatticeReduction {
    private final BigInteger[][] basis;
    // gram[i] is the Gram determinant of the first i vectors; lambda[i][j] is a Gram–Schmidt coefficient times
    // gram[j+1].
    private final BigInteger[] gram;
    private final BigInteger[][] lambda;

    private LatticeReduction(BigInteger[][] vectors) {
        basis = vectors.clone();
        gram = Vectors.unit(basis.length + 1, 0);
        lambda = new BigInteger[basis.length][basis.length];
        for (int i = 0; i < basis.length; i++) {
            for (int j = 0; j <= i; j++) {
                BigInteger value = Vectors.dot(basis[i], basis[j]);
                for (int k = 0; k < j; k++) {
                    value = gram[k + 1]
                            .multiply(value)
                            .subtract(lambda[i][k].multiply(lambda[j][k]))
                            .divide(gram[k]);
                }
                lambda[i][j] = value;
            }
            gram[i + 1] = lambda[i][i];
        }
    }

    /** A basis of short vectors for the lattice that the given independent vectors span. */
    static BigInteger[][] reduce(BigInteger[][] vectors, Budget budget) {
        LatticeReduction reduction = new LatticeReduction(vectors);
        int k = 1;
        while (k < vectors.length) {
            budget.spend(vectors.length);
            reduction.shorten(k, k - 1);
            if (reduction.swapIfShorter(k)) {
                k = Math.max(1, k - 1);
            } else {
                for (int j = k - 2; j >= 0; j--) {
                    reduction.shorten(k, j);
                }
                k++;
            }
        }
        return reduction.basis;
    }

    private void shorten(int k, int j) {
        BigInteger times = Integers.roundDiv(lambda[k][j], gram[j + 1]);
        if (times.signum() != 0) {
            basis[k] = Vectors.combine(BigInteger.ONE, basis[k], times.negate(), basis[j], BigInteger.ONE);
            lambda[k][j] = lambda[k][j].subtract(times.multiply(gram[j + 1]));
            for (int i = 0; i < j; i++) {
                lambda[k][i] = lambda[k][i].subtract(times.multiply(lambda[j][i]));
            }
        }
    }

    private boolean swapIfShorter(int k) {
        BigInteger mixed = lambda[k][k - 1];
        BigInteger swapped = gram[k - 1].multiply(gram[k + 1]).add(mixed.pow(2)).divide(gram[k]);
        if (swapped.shiftLeft(2).compareTo(gram[k].multiply(BigInteger.valueOf(3))) >= 0) {
            return false;
        }
        Collections.swap(Arrays.asList(basis), k, k - 1);
        for (int j = 0; j < k - 1; j++) {
            BigInteger held = lambda[k][j];
            lambda[k][j] = lambda[k - 1][j];
            lambda[k - 1][j] = held;
        }
        for (int i = k + 1; i < basis.length; i++) {
            BigInteger held = lambda[i][k];
            lambda[i][k] = gram[k + 1]
                    .multiply(lambda[i][k - 1])
                    .subtract(mixed.multiply(held))
                    .divide(gram[k]);
            lambda[i][k - 1] =
                    swapped.multiply(held).add(mixed.multiply(lambda[i][k])).divide(gram[k + 1]);
        }
        gram[k] = swapped;
        return true;
    }
}
