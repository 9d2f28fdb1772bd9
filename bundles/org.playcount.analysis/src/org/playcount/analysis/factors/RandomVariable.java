package org.playcount.analysis.factors;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.parametric.Toss;
import org.playcount.analysis.parametric.Ways;
import org.playcount.base.SelfCheck;

/**
 * A variable of a Bayesian network, with values from 0 to size − 1.
 *
 * @param number greater than the numbers of its parents
 * @param total the denominator of the weights in its table
 */
record RandomVariable(int number, int size, List<RandomVariable> parents, Table table, BigInteger total) {
    /** A conditional probability table. A case is a combination of the parents' values; the first changes fastest. */
    interface Table {
        /** Gives each value that can occur in the case its weight, and so the same total in every case. */
        void forCase(int number, ObjIntConsumer<BigInteger> values);
    }

    /**
     * The table of a toss, which has no weights. Only a {@link ParametricNetwork} has such variables.
     *
     * @param values the way that each value stands for
     */
    record Tosses(List<Toss> byCase, Function<Toss, Ways> waysOf, List<Integer> values) implements Table {
        @Override
        public void forCase(int number, ObjIntConsumer<BigInteger> receiver) {
            throw SelfCheck.unhandled(this);
        }
    }

    static final Comparator<RandomVariable> BY_NUMBER = Comparator.comparingInt(variable -> variable.number());

    int bits() {
        return Integer.SIZE - Integer.numberOfLeadingZeros(size - 1);
    }

    /** The parents, and then the variable itself. */
    List<RandomVariable> family() {
        List<RandomVariable> family = new ArrayList<>(parents);
        family.add(this);
        return family;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    // So that sets of variables have the same order in every run.
    @Override
    public int hashCode() {
        return number;
    }
}
