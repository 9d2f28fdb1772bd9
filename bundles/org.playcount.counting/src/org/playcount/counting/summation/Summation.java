package org.playcount.counting.summation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.playcount.counting.Constraint;
import org.playcount.counting.Effort;
import org.playcount.counting.LinearForm;
import org.playcount.counting.Rational;

/**
 * Sums a piece over all its variables, one at a time, after Pugh, "Counting Solutions to Presburger Formulas" (1994).
 * The cost does not depend on the ranges, but grows with coefficients other than ±1.
 */
public final class Summation {
    private final Effort effort;
    // By number of variables. Taking the largest first lets pieces that meet again be merged.
    private final NavigableMap<Integer, Piecewise> pending = new TreeMap<>();

    private Summation(Effort effort) {
        this.effort = effort;
    }

    public static Rational total(Piece piece, Effort effort) {
        Summation summation = new Summation(effort);
        piece.presolved().ifPresent(summation::add);
        while (!summation.pending.isEmpty()) {
            Map.Entry<Integer, Piecewise> largest = summation.pending.pollLastEntry();
            List<Piece> pieces = largest.getValue().pieces();
            if (largest.getKey() == 0) {
                return pieces.isEmpty() ? Rational.ZERO : pieces.get(0).weight().constantTerm();
            }
            pieces.forEach(summation::shrink);
        }
        return Rational.ZERO;
    }

    private void add(Piece piece) {
        pending.computeIfAbsent(piece.region().box().size(), size -> new Piecewise())
                .add(piece);
    }

    /** Replaces a piece by pieces with fewer variables. */
    private void shrink(Piece piece) {
        Optional<Constraint> equality = piece.region().first(Constraint.Kind.ZERO);
        if (equality.isPresent()) {
            effort.spend(
                    (long) piece.region().constraints().size() + piece.weight().size());
            piece.reduce(equality.get()).presolved().ifPresent(this::add);
            return;
        }
        List<Column> columns = Column.all(piece);
        Optional<Column> best = columns.stream()
                .filter(Column::hasClosedForm)
                .min(Comparator.comparingLong(Column::branching)
                        .thenComparing(Column::variable, Comparator.reverseOrder()));
        if (best.filter(column -> column.branching() == 1).isEmpty() && mergeTwins(piece, columns)) {
            return;
        }
        if (best.isPresent()) {
            best.get().sum(effort).forEach(this::add);
        } else {
            CaseSplit.cheapest(piece, columns).apply(effort, this::add);
        }
    }

    /** Where constraints see two variables only through their sum or difference, makes that the variable. */
    private boolean mergeTwins(Piece piece, List<Column> columns) {
        Map<List<Object>, Column> seen = new HashMap<>();
        for (Column column : columns) {
            Column earlier = seen.putIfAbsent(signature(column), column);
            if (earlier != null) {
                // The earlier variable goes, because it is the one that carries the weight of earlier merges.
                int gone = earlier.variable();
                BigInteger sign = BigInteger.valueOf((long) orientation(earlier) * orientation(column));
                piece.shear(
                                column.variable(),
                                LinearForm.variable(column.variable())
                                        .plus(LinearForm.variable(gone).times(sign)))
                        .presolved()
                        .ifPresent(
                                sheared -> Column.of(sheared, gone).sum(effort).forEach(this::add));
                return true;
            }
        }
        return false;
    }

    private static List<Object> signature(Column column) {
        List<Object> signature = new ArrayList<>();
        BigInteger orientation = BigInteger.valueOf(orientation(column));
        for (Constraint constraint : column.constraints()) {
            signature.add(constraint);
            signature.add(constraint.form().coefficientOf(column.variable()).multiply(orientation));
        }
        return signature;
    }

    private static int orientation(Column column) {
        return column.constraints()
                .get(0)
                .form()
                .coefficientOf(column.variable())
                .signum();
    }
}
