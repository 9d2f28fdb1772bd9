package org.playcount.analysis.chains;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Rational;

/** Exact arithmetic on objects, for a small elimination. Every number is kept in a list, and encoded by its index. */
final class KeptArithmetic<T> implements Elimination.Arithmetic {
    private final List<T> kept = new ArrayList<>();
    private final BinaryOperator<T> sum;
    private final BinaryOperator<T> product;
    private final UnaryOperator<T> geometricSum;

    /** @param geometricSum gives 1 / (1 − x) */
    KeptArithmetic(T zero, BinaryOperator<T> sum, BinaryOperator<T> product, UnaryOperator<T> geometricSum) {
        this.sum = sum;
        this.product = product;
        this.geometricSum = geometricSum;
        kept.add(zero);
    }

    /** The scale is zero for the last node of a component that cannot be left. */
    static KeptArithmetic<Rational> ofFractions() {
        return new KeptArithmetic<>(
                Rational.ZERO,
                Rational::plus,
                Rational::times,
                own -> own.equals(Rational.ONE) ? Rational.ZERO : Rational.ONE.dividedBy(Rational.ONE.minus(own)));
    }

    long of(T value) {
        if (value.equals(kept.get(0))) {
            return 0;
        }
        kept.add(value);
        return kept.size() - 1L;
    }

    T get(long number) {
        return kept.get((int) number);
    }

    /** Solves x = A·x + b. */
    List<T> solve(List<Map<Integer, T>> rows, List<T> right, Budget budget) {
        Elimination elimination = new Elimination(rows.size(), this, budget);
        for (int i = 0; i < rows.size(); i++) {
            int row = i;
            rows.get(row).forEach((column, entry) -> elimination.add(row, column, of(entry)));
        }
        elimination.run();
        long[] vector = right.stream().mapToLong(this::of).toArray();
        elimination.solve(vector);
        budget.spend(elimination.size());
        return LongStream.of(vector).mapToObj(this::get).toList();
    }

    @Override
    public long plus(long first, long second) {
        return first == 0 || second == 0 ? first + second : of(sum.apply(get(first), get(second)));
    }

    @Override
    public long times(long first, long second) {
        return first == 0 || second == 0 ? 0 : of(product.apply(get(first), get(second)));
    }

    @Override
    public long scale(long own, long[] others) {
        return of(geometricSum.apply(get(own)));
    }
}
