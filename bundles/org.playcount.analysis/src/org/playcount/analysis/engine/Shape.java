package org.playcount.analysis.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.playcount.counting.ConstraintSystem;
import org.playcount.counting.Effort;
import org.playcount.counting.Progress;
import org.playcount.counting.Range;
import org.playcount.counting.Rational;
import org.playcount.counting.SelfCheck;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.counting.summation.Piece;
import org.playcount.counting.summation.Piecewise;
import org.playcount.counting.summation.Polynomial;

/**
 * How probability is spread over the values of some symbols, up to a factor: a sum of pieces. A piece may have further,
 * hidden variables, over which it is still to be summed. The sum is then nowhere negative, though a {@link Piece} may be.
 */
final class Shape {
    /** For no symbols at all. */
    static final Shape POINT = new Shape(List.of(new Piece(new ConstraintSystem(Map.of(), List.of()), Polynomial.ONE)));

    /** A shape times a factor. */
    record Scaled(Shape shape, Rational factor) {}

    private final List<Piece> pieces;
    // Pieces with one region add up, so a region that is counted twice differs from one that is counted once.
    private final Map<ConstraintSystem, Polynomial> weights = new HashMap<>();
    private final int hash;
    private final long size;
    private final int nextVariable;
    private @Nullable Rational total;

    private Shape(List<Piece> pieces) {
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
    static Optional<Shape> ofRaw(List<Piece> pieces) {
        return pieces.isEmpty() ? Optional.empty() : Optional.of(new Shape(pieces));
    }

    /** Merges pieces with presolved regions, and takes out their common factor, so that equal spreads look equal. */
    static Optional<Scaled> of(List<Piece> pieces, Effort effort) {
        Piecewise sum = new Piecewise();
        for (Piece piece : pieces) {
            effort.poll();
            sum.add(piece);
        }
        List<Piece> merged = sum.pieces(effort).stream()
                .flatMap(piece -> piece.tabulated().stream())
                .toList();
        if (merged.isEmpty()) {
            return Optional.empty();
        }
        Rational factor = Rational.gcd(
                merged.stream().map(piece -> piece.weight().content()).toList());
        Shape shape = new Shape(merged.stream()
                .map(piece -> piece.times(Rational.ONE.dividedBy(factor)))
                .toList());
        return Optional.of(new Scaled(shape.equals(POINT) ? POINT : shape, factor));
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
            Range range = piece.region().rangeOf(symbol);
            hull = new Range(hull.first().min(range.first()), hull.last().max(range.last()));
        }
        return hull;
    }

    /** A measure of the memory that it takes, and of the work of touching it. */
    long size() {
        return size;
    }

    /** Zero only if the shape is zero everywhere. */
    Rational total(BuiltinCounter counter, Progress progress) {
        if (total == null) {
            Rational sum =
                    pieces.stream().map(piece -> counter.total(piece, progress)).reduce(Rational.ZERO, Rational::plus);
            SelfCheck.require(sum.signum() >= 0, "a weight is negative");
            total = sum;
        }
        return total;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof Shape that && hash == that.hash && weights.equals(that.weights));
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
