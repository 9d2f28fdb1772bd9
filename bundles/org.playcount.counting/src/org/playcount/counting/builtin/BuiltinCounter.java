package org.playcount.counting.builtin;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.playcount.base.Budget;
import org.playcount.base.Cache;
import org.playcount.base.SelfCheck;
import org.playcount.base.Threshold;
import org.playcount.base.Thresholds;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.Constraint;
import org.playcount.counting.ConstraintSystem;
import org.playcount.counting.ModelCounter;
import org.playcount.counting.barvinok.Barvinok;
import org.playcount.counting.summation.Piece;
import org.playcount.counting.summation.Polynomial;
import org.playcount.counting.summation.Summation;

/** The counter that needs nothing installed. */
public final class BuiltinCounter implements ModelCounter {
    /** The work that each method of counting gets in its first turn. */
    private static final Threshold FIRST_COUNTING_TURN = new Threshold("FIRST_COUNTING_TURN", 1, 20_000);
    /** With a longer coefficient, Barvinok's algorithm goes before summation. */
    private static final Threshold LARGE_COEFFICIENT_BITS = new Threshold("LARGE_COEFFICIENT_BITS", 0, 10);
    /** From this many variables on, a bound on one weighted sum is read off its generating function. */
    private static final Threshold WEIGHTED_SUM_VARIABLES = new Threshold("WEIGHTED_SUM_VARIABLES", 1, 4);
    /** The length of the sum of its coefficients, up to which a generating function is expanded. */
    private static final Threshold WEIGHTED_SUM_BITS = new Threshold("WEIGHTED_SUM_BITS", 6, 14);

    public static final Threshold CACHED_COUNTS = new Threshold("CACHED_COUNTS", 0, 10_000);

    public static final String NAME = "builtin";

    /** A way to sum a piece, and how many units it gets for each unit of the turn. */
    private record Method(int share, Function<Budget, Rational> total) {}

    // A unit of summation, which builds maps and sets, takes about this many of Barvinok's.
    private static final int BARVINOK_UNITS = 4;

    // Where it applies at all, it nearly always wins.
    private static final int WEIGHTED_SUM_SHARE = 16;

    private final Cache<Piece, Rational> totals = new Cache<>(CACHED_COUNTS);

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public BigInteger count(ConstraintSystem system, Budget budget) {
        return total(new Piece(system, Polynomial.ONE), budget).numerator();
    }

    @Override
    public RuntimeException caughtOut(String contradiction) {
        return new SelfCheck.Failed(contradiction);
    }

    /** The sum of a piece's weight over its region. */
    public Rational total(Piece raw, Budget budget) {
        budget.spend(1L + raw.region().constraints().size());
        Piece piece = raw.presolved().orElse(null);
        if (piece == null) {
            return Rational.ZERO;
        }
        Set<Integer> weighted = piece.weight().variables();
        List<ConstraintSystem> tied = new ArrayList<>();
        BigInteger product = BigInteger.ONE;
        for (ConstraintSystem part : piece.region().components()) {
            if (!Collections.disjoint(part.box().keySet(), weighted)) {
                tied.add(part);
            } else {
                product = product.multiply(
                        part.constraints().isEmpty()
                                ? part.boxSize()
                                : race(new Piece(part.renumbered(), Polynomial.ONE), budget)
                                        .numerator());
            }
        }
        return Rational.of(product)
                .times(
                        tied.isEmpty()
                                ? piece.weight().constantTerm()
                                : race(new Piece(ConstraintSystem.product(tied), piece.weight()), budget));
    }

    /** No method is always the fastest, so they take turns with growing allowances. */
    private Rational race(Piece piece, Budget budget) {
        if (piece.region().constraints().isEmpty()) {
            return Summation.total(piece, budget);
        }
        return totals.get(piece, budget, () -> {
            List<Method> methods = methodsFor(piece, budget.thresholds());
            for (long turn = budget.thresholds().of(FIRST_COUNTING_TURN); ; turn *= 4) {
                for (Method method : methods) {
                    Optional<Rational> total = budget.attempt(turn * method.share, () -> method.total.apply(budget));
                    if (total.isPresent()) {
                        return total.get();
                    }
                }
            }
        });
    }

    /** The most promising first. */
    private static List<Method> methodsFor(Piece piece, Thresholds thresholds) {
        List<Method> methods = new ArrayList<>(List.of(
                new Method(1, budget -> Summation.total(piece, budget)),
                new Method(BARVINOK_UNITS, budget -> Barvinok.total(piece, budget))));
        // Summation splits into a case for each residue of a coefficient, so with a large one it goes second.
        if (piece.region().constraints().stream()
                .map(Constraint::form)
                .anyMatch(form -> form.variables().stream()
                        .anyMatch(variable ->
                                form.coefficientOf(variable).bitLength() > thresholds.of(LARGE_COEFFICIENT_BITS)))) {
            Collections.reverse(methods);
        }
        if (piece.weight().variables().isEmpty()
                && piece.region().box().size() >= thresholds.of(WEIGHTED_SUM_VARIABLES)) {
            WeightedSum.of(piece.region())
                    .filter(sum -> sum.sumOfCoefficients().bitLength() <= thresholds.of(WEIGHTED_SUM_BITS))
                    .ifPresent(sum -> methods.add(
                            0,
                            new Method(
                                    WEIGHTED_SUM_SHARE,
                                    budget -> Rational.of(sum.count(budget))
                                            .times(piece.weight().constantTerm()))));
        }
        return methods;
    }
}
