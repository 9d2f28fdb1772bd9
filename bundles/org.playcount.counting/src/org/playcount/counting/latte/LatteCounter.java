package org.playcount.counting.latte;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.playcount.base.Budget;
import org.playcount.base.Cache;
import org.playcount.counting.Constraint;
import org.playcount.counting.ConstraintSystem;
import org.playcount.counting.CounterException;
import org.playcount.counting.LinearForm;
import org.playcount.counting.ModelCounter;
import org.playcount.counting.Presolver;
import org.playcount.counting.builtin.BuiltinCounter;

/** Counts with the user's copy of LattE's {@code count} program, one process for each polytope. */
public final class LatteCounter implements ModelCounter {
    public static final String NAME = "latte";

    private final String program;
    private final Cache<ConstraintSystem, BigInteger> counts = new Cache<>(BuiltinCounter.CACHED_COUNTS);

    /** @param program the path of {@code count} or of its folder; if blank, {@code count} is looked for on PATH */
    public LatteCounter(String program) {
        this.program = program;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public BigInteger count(ConstraintSystem raw, Budget budget) {
        budget.check();
        ConstraintSystem system = Presolver.presolve(raw).orElse(null);
        if (system == null) {
            return BigInteger.ZERO;
        }
        Optional<Constraint> hole = system.first(Constraint.Kind.NON_ZERO);
        if (hole.isPresent()) {
            LinearForm form = hole.get().form();
            ConstraintSystem rest = system.without(hole.get());
            return count(rest.and(List.of(Constraint.nonNegative(form.plus(-1)))), budget)
                    .add(count(
                            rest.and(
                                    List.of(Constraint.nonNegative(form.negate().plus(-1)))),
                            budget));
        }
        if (system.box().isEmpty()) {
            return BigInteger.ONE;
        }
        ConstraintSystem polytope = system.renumbered();
        return counts.get(polytope, budget, () -> countPolytope(polytope, budget));
    }

    private BigInteger countPolytope(ConstraintSystem polytope, Budget budget) {
        BigInteger count = LatteRun.count(LatteProgram.locate(program), LatteInput.of(polytope), budget);
        if (count.compareTo(polytope.boxSize()) > 0) {
            throw new CounterException(
                    "LattE counted " + count + " points in a box that has only " + polytope.boxSize());
        }
        return count;
    }
}
