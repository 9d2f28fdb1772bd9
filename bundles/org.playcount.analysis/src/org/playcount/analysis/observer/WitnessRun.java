package org.playcount.analysis.observer;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.playcount.analysis.results.Equivalence;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.tables.DialogueSteps;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.term.SourceRange;

/** Finds a run that makes as many moves of an observation as any does, with its hidden draws, by breadth-first search. */
final class WitnessRun {
    private static final Threshold WITNESS_RUN_WORK = new Threshold("WITNESS_RUN_WORK", 0, 1_000_000);

    private record Reached(long configuration, int moves) {}

    private record Arrival(Reached from, DialogueSteps.Step step) {}

    private WitnessRun() {}

    static Equivalence.Side of(DialogueSteps steps, List<Move> moves, Rational probability, Budget budget) {
        Map<Reached, Arrival> arrivals = new HashMap<>();
        Optional<Reached> end =
                budget.attempt(budget.thresholds().of(WITNESS_RUN_WORK), () -> farthest(steps, moves, arrivals));
        Deque<SourceRange> places = new ArrayDeque<>();
        Deque<Extremes.Turn> turns = new ArrayDeque<>();
        end.filter(last ->
                        last.moves == moves.size() - 1 && moves.get(last.moves).equals(Observations.FAILURE))
                .flatMap(last -> steps.failureAt(last.configuration))
                .ifPresent(places::push);
        for (Arrival arrival = end.map(arrivals::get).orElse(null);
                arrival != null;
                arrival = arrivals.get(arrival.from)) {
            DialogueSteps.Step step = arrival.step;
            Move move = step.move();
            if (move != null) {
                Optional.ofNullable(step.seen()).ifPresent(seen -> places.push(move.range()));
                Optional.ofNullable(step.value())
                        .ifPresent(value -> turns.push(new Extremes.Turn(
                                move.tag(), move.range(), value.toString(), Optional.empty(), false, value)));
                Optional.ofNullable(step.use())
                        .ifPresent(use -> turns.push(new Extremes.Turn(
                                move.tag(),
                                move.range(),
                                "",
                                Optional.empty(),
                                true,
                                use.step() instanceof Step.UseArgument argument
                                        ? BigInteger.valueOf(argument.choice())
                                        : Extremes.Turn.RETURNS)));
            }
        }
        return new Equivalence.Side(probability, List.copyOf(places), List.copyOf(turns));
    }

    private static Reached farthest(DialogueSteps steps, List<Move> moves, Map<Reached, Arrival> arrivals) {
        Reached best = new Reached(steps.start(), 0);
        for (Deque<Reached> open = new ArrayDeque<>(List.of(best)); !open.isEmpty(); ) {
            Reached at = open.pop();
            if (at.moves == moves.size()
                    || (moves.get(at.moves).equals(Observations.FAILURE)
                            && steps.failureAt(at.configuration).isPresent())) {
                return at;
            }
            best = at.moves > best.moves ? at : best;
            for (DialogueSteps.Step step : steps.from(at.configuration, moves.get(at.moves))) {
                Reached next = new Reached(step.next(), at.moves + (step.seen() == null ? 0 : 1));
                if ((step.seen() == null || moves.get(at.moves).equals(step.seen()))
                        && arrivals.putIfAbsent(next, new Arrival(at, step)) == null) {
                    open.add(next);
                }
            }
        }
        return best;
    }
}
