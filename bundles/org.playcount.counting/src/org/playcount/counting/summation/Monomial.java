package org.playcount.counting.summation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A product of powers of variables. */
final class Monomial {
    static final Monomial ONE = new Monomial(new int[0]);

    // Pairs of a variable and its positive exponent, by ascending variable.
    private final int[] pairs;
    private final int hash;

    private Monomial(int[] pairs) {
        this.pairs = pairs;
        int mixed = 0;
        for (int value : pairs) {
            mixed = mixed * 1021 + value;
        }
        this.hash = mixed;
    }

    int size() {
        return pairs.length / 2;
    }

    int variableAt(int position) {
        return pairs[2 * position];
    }

    int exponentAt(int position) {
        return pairs[2 * position + 1];
    }

    int exponentOf(int variable) {
        for (int i = 0; i < pairs.length; i += 2) {
            if (pairs[i] == variable) {
                return pairs[i + 1];
            }
        }
        return 0;
    }

    Monomial withExponent(int variable, int exponent) {
        int at = 0;
        while (at < pairs.length && pairs[at] < variable) {
            at += 2;
        }
        int after = at < pairs.length && pairs[at] == variable ? at + 2 : at;
        int inserted = exponent == 0 ? 0 : 2;
        int[] changed = Arrays.copyOf(pairs, at + inserted + pairs.length - after);
        System.arraycopy(pairs, after, changed, at + inserted, pairs.length - after);
        if (exponent != 0) {
            changed[at] = variable;
            changed[at + 1] = exponent;
        }
        return new Monomial(changed);
    }

    Monomial times(int variable) {
        return withExponent(variable, exponentOf(variable) + 1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Monomial that && Arrays.equals(pairs, that.pairs);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
