package org.playcount.counting.builtin;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.playcount.base.Cache;
import org.playcount.base.Effort;
import org.playcount.base.Progress;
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
    public static final String NAME = "builtin";

    /** A way to sum a piece, and how many units it gets for each unit of the budget. */
    private record Method(int share, Function<Effort, Rational> total) {}

    // A unit of summation, which builds maps and sets, takes about this many of Barvinok's.
    private static final int BARVINOK_UNITS = 4;

    // Where it applies at all, it nearly always wins.
    private static final int WEIGHTED_SUM_SHARE = 16;

    private final Cache<Piece, Rational> totals = new Cache<>(Threshold.CACHED_COUNTS);

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public BigInteger count(ConstraintSystem system, Progress progress) {
        return total(new Piece(system, Polynomial.ONE), progress).numerator();
    }

    @Override
    public RuntimeException caughtOut(String contradiction) {
        return new SelfCheck.Failed(contradiction);
    }

    /** The sum of a piece's weight over its region. */
    public Rational total(Piece raw, Progress progress) {
        progress.spend(1L + raw.region().constraints().size());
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
                                : race(new Piece(part.renumbered(), Polynomial.ONE), progress)
                                        .numerator());
            }
        }
        return Rational.of(product)
                .times(
                        tied.isEmpty()
                                ? piece.weight().constantTerm()
                                : race(new Piece(ConstraintSystem.product(tied), piece.weight()), progress));
    }

    /** No method is always the fastest, so they take turns with growing budgets. */
    private Rational race(Piece piece, Progress progress) {
        if (piece.region().constraints().isEmpty()) {
            return Summation.total(piece, Effort.unlimited(progress));
        }
        return totals.get(piece, progress, () -> {
            List<Method> methods = methodsFor(piece, progress.thresholds());
            for (long budget = progress.thresholds().of(Threshold.FIRST_COUNTING_TURN); ; budget *= 4) {
                for (Method method : methods) {
                    Optional<Rational> total = Effort.attempt(budget * method.share, progress, method.total);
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
                new Method(1, effort -> Summation.total(piece, effort)),
                new Method(BARVINOK_UNITS, effort -> Barvinok.total(piece, effort))));
        // Summation splits into a case for each residue of a coefficient, so with a large one it goes second.
        if (piece.region().constraints().stream()
                .map(Constraint::form)
                .anyMatch(form -> form.variables().stream()
                        .anyMatch(variable -> form.coefficientOf(variable).bitLength()
                                > thresholds.of(Threshold.LARGE_COEFFICIENT_BITS)))) {
            Collections.reverse(methods);
        }
        if (piece.weight().variables().isEmpty()
                && piece.region().box().size() >= thresholds.of(Threshold.WEIGHTED_SUM_VARIABLES)) {
            WeightedSum.of(piece.region())
                    .filter(sum -> sum.sumOfCoefficients().bitLength() <= thresholds.of(Threshold.WEIGHTED_SUM_BITS))
                    .ifPresent(sum -> methods.add(
                            0,
                            new Method(
                                    WEIGHTED_SUM_SHARE,
                                    effort -> Rational.of(sum.count(effort))
                                            .times(piece.weight().constantTerm()))));
        }
        return methods;
    }
}
