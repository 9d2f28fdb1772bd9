package org.playcount.analysis.chains;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;

/** Exact fractions, which are reduced only on a cycle. */
public record FractionField(Budget budget) implements Field<Weight> {
    @Override
    public Weight zero() {
        return Weight.ZERO;
    }

    @Override
    public Weight of(Rational value) {
        return Weight.of(value);
    }

    @Override
    public Weight plus(Weight first, Weight second) {
        budget.spend(first.cost());
        return first.isZero() ? second : second.isZero() ? first : first.plus(second);
    }

    @Override
    public Weight times(Weight first, Weight second) {
        return first.isZero() || second.isZero() ? Weight.ZERO : first.times(second);
    }

    @Override
    public List<Weight> solve(Cycle<Weight> cycle, List<Weight> right, boolean transposed) {
        List<Map<Integer, Rational>> rows = cycle.staying().stream()
                .map(row -> row.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, entry -> entry.getValue().reduced())))
                .toList();
        right.forEach(weight -> budget.spend(weight.reductionCost()));
        return ComponentSystem.values(transposed ? ComponentSystem.transposed(rows) : rows, right, budget);
    }
}
