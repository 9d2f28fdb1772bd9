package org.playcount.counting.summation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Budget;

/** Pieces that have yet to be summed. Those with the most variables go first, so that pieces that meet again merge. */
public final class PendingPieces {
    private final NavigableMap<Integer, Piecewise> byVariables = new TreeMap<>();
    private final Deque<Piece> largest = new ArrayDeque<>();
    private final Budget budget;

    public PendingPieces(Budget budget) {
        this.budget = budget;
    }

    /** The piece's region should be presolved. */
    public void add(Piece piece) {
        byVariables
                .computeIfAbsent(piece.region().box().size(), size -> new Piecewise())
                .add(piece);
    }

    /** Null if none is left. */
    public @Nullable Piece poll() {
        while (largest.isEmpty() && !byVariables.isEmpty()) {
            largest.addAll(
                    requireNonNull(byVariables.pollLastEntry()).getValue().pieces(budget));
        }
        return largest.poll();
    }

    /** Removes all that are left. */
    public List<Piece> rest() {
        return Stream.iterate(poll(), Objects::nonNull, earlier -> poll()).toList();
    }
}
