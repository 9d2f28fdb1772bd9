package org.playcount.analysis.observer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.results.Equivalence;
import org.playcount.analysis.results.Outcome;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Move;
import org.playcount.games.term.Judgement;
import org.playcount.games.term.SourceRange;

/** Runs two terms on the same moves. A vector has the left term's weights at even indexes, and the right term's at odd ones. */
final class Observations {
    /** The last move of an observation that ends in a failure. */
    static final Move FAILURE =
            new Move(Move.Player.P, Move.Kind.RUN, Judgement.ABORT, null, null, SourceRange.NOWHERE);

    private final List<Dialogue> sides;
    private final Budget budget;

    Observations(Dialogue left, Dialogue right, Budget budget) {
        this.sides = List.of(left, right);
        this.budget = budget;
    }

    static boolean isLast(Move move) {
        return move.isFinal() || move.equals(FAILURE);
    }

    Map<Integer, Rational> start() {
        Map<Integer, Rational> vector = new HashMap<>();
        IntStream.range(0, 2).forEach(side -> add(vector, side, sides.get(side).start(), Rational.ONE));
        return vector;
    }

    /** The vector after each move that can come next, or only after the wanted one. */
    Map<Move, Map<Integer, Rational>> after(Map<Integer, Rational> vector, @Nullable Move wanted) {
        Map<Move, Map<Integer, Rational>> next = new LinkedHashMap<>();
        new TreeMap<>(vector).forEach((index, weight) -> {
            Dialogue side = sides.get(index % 2);
            if (side.outcomeOf(index / 2).equals(Optional.of(Outcome.UNSAFE))) {
                next.computeIfAbsent(FAILURE, absent -> new HashMap<>()).put(index, weight);
            }
            side.arcsOf(index / 2, wanted)
                    .forEach(arc -> add(
                            next.computeIfAbsent(arc.seen(), absent -> new HashMap<>()),
                            index % 2,
                            arc.next(),
                            weight));
        });
        return next;
    }

    /** Runs that diverge or are rejected give no observation, and are dropped. */
    private void add(Map<Integer, Rational> vector, int side, Map<Integer, Rational> states, Rational weight) {
        budget.spend(states.size() * (1L + weight.denominator().bitLength() / Long.SIZE));
        states.forEach((state, chance) -> {
            if (sides.get(side)
                    .outcomeOf(state)
                    .filter(outcome -> outcome == Outcome.DIVERGENT || outcome == Outcome.REJECTED)
                    .isEmpty()) {
                vector.merge(
                        2 * state + side, chance.equals(Rational.ONE) ? weight : weight.times(chance), Rational::plus);
            }
        });
    }

    static Rational total(Map<Integer, Rational> vector, int side) {
        return vector.entrySet().stream()
                .filter(entry -> entry.getKey() % 2 == side)
                .map(Map.Entry::getValue)
                .reduce(Rational.ZERO, Rational::plus);
    }

    /** The observation as a witness, unless both terms give it the same probability. */
    Optional<Equivalence.Different> witness(List<Move> moves, boolean isShortest) {
        Map<Integer, Rational> vector = start();
        for (Move move : moves) {
            vector = after(vector, move).getOrDefault(move, Map.of());
        }
        Rational left = total(vector, 0);
        Rational right = total(vector, 1);
        return left.equals(right)
                ? Optional.empty()
                : Optional.of(new Equivalence.Different(
                        moves,
                        WitnessRun.of(sides.get(0).steps, moves, left, budget),
                        WitnessRun.of(sides.get(1).steps, moves, right, budget),
                        isShortest));
    }

    /** The observation that a term without hidden draws makes of the context's moves, if those take it to an end. */
    Optional<List<Move>> completed(List<Move> ofContext, int side) {
        Dialogue term = sides.get(side);
        List<Move> moves = new ArrayList<>();
        Iterator<Move> script = ofContext.iterator();
        for (int state = term.start().keySet().iterator().next();
                term.outcomeOf(state)
                        .filter(outcome -> outcome != Outcome.UNSAFE)
                        .isEmpty(); ) {
            boolean isContexts = moves.size() % 2 == 0;
            if (term.outcomeOf(state).isPresent()) {
                moves.add(FAILURE);
                return Optional.of(moves);
            }
            List<Dialogue.Arc> arcs = !isContexts
                    ? term.arcsOf(state, null)
                    : script.hasNext() ? term.arcsOf(state, script.next()) : List.of();
            if (arcs.isEmpty()) {
                break;
            }
            moves.add(arcs.get(0).seen());
            if (arcs.get(0).seen().isFinal()) {
                return Optional.of(moves);
            }
            state = arcs.get(0).next().keySet().iterator().next();
        }
        return Optional.empty();
    }
}
