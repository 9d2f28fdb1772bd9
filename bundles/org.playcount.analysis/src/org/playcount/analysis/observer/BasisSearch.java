package org.playcount.analysis.observer;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Move;

/**
 * Decides equivalence by Tzeng's algorithm. The vectors after all sequences of moves span a space whose dimension is at most the
 * number of states, so only a basis of it is followed. Breadth first, the first difference is a shortest one.
 */
final class BasisSearch {
    private record Prefix(@Nullable Prefix before, @Nullable Move last, int length) {
        List<Move> moves() {
            Deque<Move> moves = new ArrayDeque<>();
            for (Prefix prefix = this; prefix != null && prefix.last != null; prefix = prefix.before) {
                moves.push(prefix.last);
            }
            return List.copyOf(moves);
        }
    }

    private final Observations observations;
    private final Span span;
    private final Deque<Map.Entry<Prefix, Map<Integer, Rational>>> open = new ArrayDeque<>();
    private int agreed;
    private boolean hasBegun;

    BasisSearch(Observations observations, Budget budget) {
        this.observations = observations;
        this.span = new Span(budget);
    }

    /** No observation of so many moves or fewer tells the terms apart. */
    int agreed() {
        return agreed;
    }

    /** Gives a shortest observation that tells the terms apart, if there is one. Can be stopped, and then goes on where it was. */
    Optional<List<Move>> run() {
        if (!hasBegun) {
            open.add(Map.entry(new Prefix(null, null, 0), observations.start()));
            hasBegun = true;
        }
        for (; !open.isEmpty(); open.pop()) {
            Prefix prefix = open.element().getKey();
            agreed = prefix.length;
            for (Map.Entry<Move, Map<Integer, Rational>> next :
                    observations.after(open.element().getValue(), null).entrySet()) {
                Prefix longer = new Prefix(prefix, next.getKey(), prefix.length + 1);
                if (!Observations.isLast(next.getKey())) {
                    if (span.add(next.getValue())) {
                        open.add(Map.entry(longer, next.getValue()));
                    }
                } else if (!Observations.total(next.getValue(), 0).equals(Observations.total(next.getValue(), 1))) {
                    return Optional.of(longer.moves());
                }
            }
        }
        return Optional.empty();
    }
}
