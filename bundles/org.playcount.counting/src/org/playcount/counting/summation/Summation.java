package org.playcount.counting.summation;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.Constraint;
import org.playcount.counting.LinearForm;

/**
 * Sums a piece over all its variables, one at a time, after Pugh, "Counting Solutions to Presburger Formulas" (1994).
 * The cost does not depend on the ranges, but grows with coefficients other than ±1.
 */
public final class Summation {
    /** A constraint, and a variable's coefficient in it. */
    private record Incidence(Constraint constraint, BigInteger coefficient) {}

    private final Budget budget;
    private final PendingPieces pending;

    private Summation(Budget budget) {
        this.budget = budget;
        this.pending = new PendingPieces(budget);
    }

    public static Rational total(Piece piece, Budget budget) {
        Summation summation = new Summation(budget);
        piece.presolved().ifPresent(summation::add);
        for (Piece next = summation.pending.poll(); next != null; next = summation.pending.poll()) {
            if (next.region().box().isEmpty()) {
                return next.weight().constantTerm();
            }
            summation.shrink(next);
        }
        return Rational.ZERO;
    }

    private void add(Piece piece) {
        piece.tabulated().forEach(pending::add);
    }

    /** Replaces a piece by pieces with fewer variables. */
    private void shrink(Piece piece) {
        Optional<Constraint> equality = piece.region().first(Constraint.Kind.ZERO);
        if (equality.isPresent()) {
            budget.spend(
                    (long) piece.region().constraints().size() + piece.weight().size());
            piece.reduce(equality.get()).presolved().ifPresent(this::add);
            return;
        }
        List<Column> columns = Column.all(piece);
        Optional<Column> best = columns.stream()
                .filter(Column::hasClosedForm)
                .min(Comparator.comparingLong(Column::branching)
                        .thenComparing(Column::variable, Comparator.reverseOrder()));
        if (best.filter(column -> column.branching() == 1).isEmpty() && mergeTwins(piece, columns, best)) {
            return;
        }
        if (best.isPresent()) {
            best.get().sum(budget).forEach(this::add);
        } else {
            CaseSplit.cheapest(piece, columns).apply(budget, this::add);
        }
    }

    /** Where constraints see two variables only through their sum or difference, makes that the variable. */
    private boolean mergeTwins(Piece piece, List<Column> columns, Optional<Column> best) {
        Map<List<Incidence>, List<Column>> alike = columns.stream()
                .collect(Collectors.groupingBy(Summation::signature, LinkedHashMap::new, Collectors.toList()));
        // Merging far from the next variable to go would multiply pieces that could have stayed apart.
        List<Constraint> near = best.map(Column::constraints)
                .orElseGet(() -> List.copyOf(piece.region().constraints()));
        Optional<List<Column>> twins = alike.values().stream()
                .filter(group ->
                        group.size() > 1 && !Collections.disjoint(group.get(0).constraints(), near))
                .findFirst();
        if (twins.isEmpty()) {
            return false;
        }
        // The one that carries the weight of earlier merges goes, which keeps the weight in one variable.
        List<Column> byDegree = twins.get().stream()
                .sorted(Comparator.comparingInt(column -> -piece.weight().degreeIn(column.variable())))
                .toList();
        int gone = byDegree.get(0).variable();
        int kept = byDegree.get(1).variable();
        BigInteger sign = BigInteger.valueOf((long) orientation(byDegree.get(0)) * orientation(byDegree.get(1)));
        piece.shear(
                        kept,
                        LinearForm.variable(kept).plus(LinearForm.variable(gone).times(sign)))
                .presolved()
                .ifPresent(sheared -> Column.of(sheared, gone).sum(budget).forEach(this::add));
        return true;
    }

    private static List<Incidence> signature(Column column) {
        BigInteger orientation = BigInteger.valueOf(orientation(column));
        return column.constraints().stream()
                .map(constraint -> new Incidence(
                        constraint,
                        constraint.form().coefficientOf(column.variable()).multiply(orientation)))
                .toList();
    }

    private static int orientation(Column column) {
        return column.constraints()
                .get(0)
                .form()
                .coefficientOf(column.variable())
                .signum();
    }
}
