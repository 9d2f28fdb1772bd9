package org.playcount.counting.barvinok;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Range;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.Constraint;
import org.playcount.counting.ConstraintSystem;
import org.playcount.counting.LinearForm;
import org.playcount.counting.Presolver;
import org.playcount.counting.summation.Piece;
import org.playcount.counting.summation.Polynomial;

/**
 * Counts by Barvinok's algorithm. For a fixed number of variables and constraints its cost is polynomial in the digits
 * of ranges and coefficients; it grows exponentially with the variables and with the disequalities.
 */
public final class Barvinok {
    private Barvinok() {}

    /** Counts each term of the weight as a polytope: a power x^a is the number of ways to pick a values from 1..x. */
    public static Rational total(Piece piece, Budget budget) {
        // Each disequality doubles the work, so a budget that is too small shows at once.
        budget.spend(BigInteger.ONE.shiftLeft((int) piece.region().constraints().stream()
                .filter(constraint -> constraint.kind() == Constraint.Kind.NON_ZERO)
                .count()));
        Piece shifted = piece;
        for (int variable : piece.weight().variables()) {
            budget.spend((long) shifted.weight().size() * shifted.weight().degreeIn(variable));
            shifted = shifted.shear(
                    variable,
                    LinearForm.variable(variable)
                            .plus(piece.region().rangeOf(variable).first().negate()));
        }
        ConstraintSystem region = shifted.region();
        List<Rational> terms = new ArrayList<>();
        shifted.weight().forEachTerm((exponents, coefficient) -> {
            ConstraintSystem system = region;
            for (Map.Entry<Integer, Integer> power : exponents.entrySet()) {
                for (int i = 0; i < power.getValue(); i++) {
                    budget.spend(system.box().size());
                    int pick = system.box().lastKey() + 1;
                    system = system.withRange(
                                    pick,
                                    new Range(
                                            BigInteger.ONE,
                                            region.rangeOf(power.getKey()).last()))
                            .and(List.of(Constraint.nonNegative(
                                    LinearForm.variable(power.getKey()).minus(LinearForm.variable(pick)))));
                }
            }
            terms.add(coefficient.times(Rational.of(count(system, budget))));
        });
        return terms.stream().reduce(Rational.ZERO, Rational::plus);
    }

    public static BigInteger count(ConstraintSystem raw, Budget budget) {
        budget.spend(10L * (raw.constraints().size() + raw.box().size()));
        ConstraintSystem system = Presolver.presolve(raw).orElse(null);
        if (system == null) {
            return BigInteger.ZERO;
        }
        if (system.constraints().isEmpty()) {
            return system.boxSize();
        }
        Optional<Constraint> equality = system.first(Constraint.Kind.ZERO);
        if (equality.isPresent()) {
            return count(
                    new Piece(system, Polynomial.ONE).reduce(equality.get()).region(), budget);
        }
        Optional<Constraint> hole = system.first(Constraint.Kind.NON_ZERO);
        if (hole.isPresent()) {
            ConstraintSystem filled = system.without(hole.get());
            return count(filled, budget)
                    .subtract(
                            count(filled.and(List.of(Constraint.zero(hole.get().form()))), budget));
        }
        for (int seed = 0; ; seed++) {
            try {
                return countPolytope(system.renumbered(), new Generic(seed, budget.thresholds()), budget);
            } catch (Degenerate unlucky) {
                budget.spend(1);
            }
        }
    }

    private static BigInteger countPolytope(ConstraintSystem system, Generic generic, Budget budget) {
        int dimension = system.box().size();
        budget.spend((long) dimension * dimension * dimension);
        SimplePolytope polytope = new SimplePolytope(system, generic, budget);
        GeneratingFunction sum = new GeneratingFunction(dimension, system.boxSize(), generic);
        for (SimplePolytope.Vertex vertex : polytope.vertices()) {
            polytope.coneAt(vertex).decompose(1, budget, (cone, sign) -> {
                budget.spend((long) dimension * dimension * dimension);
                sum.add(cone, sign, vertex.point);
            });
        }
        return sum.value();
    }
}
