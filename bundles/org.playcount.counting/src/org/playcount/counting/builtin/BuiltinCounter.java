package org.playcount.counting.builtin;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.playcount.counting.Cache;
import org.playcount.counting.Components;
import org.playcount.counting.Constraint;
import org.playcount.counting.ConstraintSystem;
import org.playcount.counting.Effort;
import org.playcount.counting.ModelCounter;
import org.playcount.counting.Presolver;
import org.playcount.counting.Progress;
import org.playcount.counting.Range;
import org.playcount.counting.barvinok.Barvinok;
import org.playcount.counting.summation.Piece;
import org.playcount.counting.summation.Polynomial;
import org.playcount.counting.summation.Summation;

/** The counter that needs nothing installed. */
public final class BuiltinCounter implements ModelCounter {
    public static final String NAME = "builtin";

    private static final long FIRST_BUDGET = 5_000;
    // A unit of summation, which builds maps and sets, takes about this many of Barvinok's.
    private static final int BARVINOK_UNITS = 4;

    private final Cache<ConstraintSystem, BigInteger> counts = new Cache<>(10_000);

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public BigInteger count(ConstraintSystem raw, Progress progress) {
        progress.check();
        ConstraintSystem system = Presolver.presolve(raw).orElse(null);
        if (system == null) {
            return BigInteger.ZERO;
        }
        Map<Integer, Range> unconstrained = new TreeMap<>(system.box());
        BigInteger product = BigInteger.ONE;
        for (List<Constraint> group : Components.of(system.constraints(), BuiltinCounter::variablesOf)) {
            Map<Integer, Range> box = new TreeMap<>();
            group.forEach(constraint ->
                    variablesOf(constraint).forEach(variable -> box.put(variable, system.rangeOf(variable))));
            unconstrained.keySet().removeAll(box.keySet());
            ConstraintSystem component = new ConstraintSystem(box, group).renumbered();
            product = product.multiply(counts.get(component, () -> race(component, progress)));
        }
        return product.multiply(new ConstraintSystem(unconstrained, List.of()).boxSize());
    }

    /** Neither method is always the faster, so they take turns with growing budgets. */
    private static BigInteger race(ConstraintSystem system, Progress progress) {
        for (long budget = FIRST_BUDGET; ; budget *= 4) {
            long units = budget;
            Optional<BigInteger> count = Effort.attempt(
                            units,
                            progress,
                            effort -> Summation.total(new Piece(system, Polynomial.ONE), effort)
                                    .numerator())
                    .or(() ->
                            Effort.attempt(units * BARVINOK_UNITS, progress, effort -> Barvinok.count(system, effort)));
            if (count.isPresent()) {
                return count.get();
            }
        }
    }

    private static List<Integer> variablesOf(Constraint constraint) {
        return IntStream.range(0, constraint.form().size())
                .mapToObj(constraint.form()::variableAt)
                .toList();
    }
}
