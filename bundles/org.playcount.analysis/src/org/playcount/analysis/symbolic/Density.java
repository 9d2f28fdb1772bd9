package org.playcount.analysis.symbolic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Budget;
import org.playcount.base.SelfCheck;
import org.playcount.base.numbers.Range;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.ConstraintSystem;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.counting.summation.Piece;
import org.playcount.counting.summation.Piecewise;
import org.playcount.counting.summation.Polynomial;

/**
 * An unnormalised probability mass function over some symbols: a sum of pieces, each a polynomial on a region. A piece
 * may have hidden variables, still to be summed out. A {@link Piece} may be negative, but the sum never is.
 */
final class Density {
    /** For no symbols at all. */
    static final Density POINT =
            new Density(List.of(new Piece(new ConstraintSystem(Map.of(), List.of()), Polynomial.ONE)));

    /** A density times a factor. */
    record Scaled(Density density, Rational factor) {}

    private final List<Piece> pieces;
    // Pieces with one region add up, so a region that is counted twice differs from one that is counted once.
    private final Map<ConstraintSystem, Polynomial> weights = new HashMap<>();
    private final int hash;
    private final long size;
    private final int nextVariable;
    private @Nullable Rational total;

    private Density(List<Piece> pieces) {
        this.pieces = pieces;
        pieces.forEach(piece -> weights.merge(piece.region(), piece.weight(), Polynomial::plus));
        this.hash = weights.hashCode();
        this.size = pieces.stream()
                .mapToLong(piece -> 1L
                        + piece.weight().size()
                        + piece.region().box().size()
                        + piece.region().constraints().size())
                .sum();
        this.nextVariable = pieces.stream()
                .map(piece -> piece.region().box())
                .mapToInt(box -> box.isEmpty() ? 0 : box.lastKey() + 1)
                .max()
                .orElse(0);
    }

    /** For pieces with presolved regions, taken as they are. */
    static Optional<Density> ofRaw(List<Piece> pieces) {
        return pieces.isEmpty() ? Optional.empty() : Optional.of(new Density(pieces));
    }

    /** Merges presolved pieces and takes out their common factor, so that proportional densities become equal. */
    static Optional<Scaled> of(List<Piece> pieces, Budget budget) {
        Piecewise sum = new Piecewise();
        for (Piece piece : pieces) {
            budget.poll();
            sum.add(piece);
        }
        List<Piece> merged = sum.pieces(budget).stream()
                .flatMap(piece -> piece.tabulated().stream())
                .toList();
        if (merged.isEmpty()) {
            return Optional.empty();
        }
        Rational factor = Rational.gcd(
                merged.stream().map(piece -> piece.weight().content()).toList());
        Density density = new Density(merged.stream()
                .map(piece -> piece.times(Rational.ONE.dividedBy(factor)))
                .toList());
        return Optional.of(new Scaled(density.equals(POINT) ? POINT : density, factor));
    }

    List<Piece> pieces() {
        return pieces;
    }

    /** A number that no variable has. */
    int nextVariable() {
        return nextVariable;
    }

    /** Holds every value that a symbol has in some piece. */
    Range hull(int symbol) {
        Range hull = pieces.get(0).region().rangeOf(symbol);
        for (Piece piece : pieces) {
            hull = hull.hull(piece.region().rangeOf(symbol));
        }
        return hull;
    }

    /** A measure of the density's memory, and of the work of one operation on it. */
    long size() {
        return size;
    }

    /** Zero only if the density is zero everywhere. */
    Rational total(BuiltinCounter counter, Budget budget) {
        if (total == null) {
            Rational sum =
                    pieces.stream().map(piece -> counter.total(piece, budget)).reduce(Rational.ZERO, Rational::plus);
            SelfCheck.require(sum.signum() >= 0, "a weight is negative");
            total = sum;
        }
        return total;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Density that && hash == that.hash && weights.equals(that.weights));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
