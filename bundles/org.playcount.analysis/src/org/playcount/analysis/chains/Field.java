package org.playcount.analysis.chains;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Rational;

/** The numbers that a chain's equations are solved in: fractions, intervals of doubles, or formulas. */
public interface Field<T> {
    /**
     * A strongly connected component that can be left.
     *
     * @param staying for each node, its chances of going to the component's nodes, by their positions
     * @param leaking for each node, its chance of leaving
     */
    record Cycle<T>(List<Map<Integer, T>> staying, Supplier<List<T>> leaking) {}

    T zero();

    T of(Rational value);

    T plus(T first, T second);

    T times(T first, T second);

    /** Solves x = A·x + b, or if transposed x = x·A + b. */
    List<T> solve(Cycle<T> cycle, List<T> right, boolean transposed);

    /** Such a solution by Gaussian elimination, for an exact field. The operator gives 1 / (1 − x). */
    static <T> List<T> eliminate(
            Field<T> field,
            UnaryOperator<T> geometricSum,
            Cycle<T> cycle,
            List<T> right,
            boolean transposed,
            Budget budget) {
        return new KeptArithmetic<>(field.zero(), field::plus, field::times, geometricSum)
                .solve(transposed ? ComponentSystem.transposed(cycle.staying) : cycle.staying, right, budget);
    }
}
