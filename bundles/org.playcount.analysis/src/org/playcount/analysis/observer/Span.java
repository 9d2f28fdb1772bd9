package org.playcount.analysis.observer;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Rational;

/** The linear span of some sparse vectors, in echelon form: no two rows end at the same index. */
final class Span {
    private final Map<Integer, NavigableMap<Integer, Rational>> rows = new HashMap<>();
    private final Budget budget;

    Span(Budget budget) {
        this.budget = budget;
    }

    /** Tells whether the vector was outside. If the work is stopped, nothing has changed. */
    boolean add(Map<Integer, Rational> vector) {
        NavigableMap<Integer, Rational> rest = new TreeMap<>(vector);
        while (!rest.isEmpty()) {
            Map.Entry<Integer, Rational> last = requireNonNull(rest.lastEntry());
            NavigableMap<Integer, Rational> row = rows.putIfAbsent(last.getKey(), rest);
            if (row == null) {
                return true;
            }
            Rational factor = last.getValue()
                    .dividedBy(requireNonNull(row.get(last.getKey())))
                    .negate();
            budget.spend(row.size() * (1L + factor.denominator().bitLength() / Long.SIZE));
            row.forEach((index, entry) -> rest.merge(index, entry.times(factor), (one, other) -> {
                Rational sum = one.plus(other);
                return sum.signum() == 0 ? null : sum;
            }));
        }
        return false;
    }
}
