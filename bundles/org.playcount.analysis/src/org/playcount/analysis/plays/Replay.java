package org.playcount.analysis.plays;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Play;
import org.playcount.analysis.walk.ControlFlowGraph;
import org.playcount.analysis.walk.ProgramPoint;
import org.playcount.analysis.walk.ProgramPoint.Arc;
import org.playcount.base.Budget;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.automaton.Transition;
import org.playcount.games.automaton.UnknownLength;
import org.playcount.games.symbolic.Constraints;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Junction;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;

/** Runs a path through an automaton on concrete inputs, step by step, to confirm that it is a play that fails. */
public final class Replay {
    /**
     * A path, and the values that are claimed to lead along it.
     *
     * @param draws one for each move that draws
     * @param lengths one for each unknown array length
     */
    public record Claim(List<Transition> path, List<BigInteger> draws, List<BigInteger> lengths) {}

    private final Iterator<BigInteger> draws;
    private final Execution concrete;
    private final Execution symbolic;
    private final Map<Variable, Sum> witness = new HashMap<>();
    private final List<Formula> condition = new ArrayList<>();
    private final List<TakenArc> arcsTaken = new ArrayList<>();
    private boolean drawsAreAllowed = true;

    private Replay(Claim claim, OptionalInt calls) {
        Bounds bounds = new Bounds(OptionalInt.empty(), calls.orElse(Integer.MAX_VALUE));
        concrete = new Execution(bounds);
        symbolic = new Execution(bounds);
        draws = claim.draws.iterator();
    }

    /** Nothing unless the values are allowed, lead along the path, and meet a failure there. */
    public static Optional<Play> confirm(Automaton automaton, OptionalInt calls, Claim claim, Budget budget) {
        Replay replay = new Replay(claim, calls);
        List<Variable> lengths =
                automaton.unknowns().stream().map(UnknownLength::symbol).toList();
        for (int i = 0; i < lengths.size(); i++) {
            if (claim.lengths.get(i).signum() <= 0) {
                return Optional.empty();
            }
            replay.concrete.set(lengths.get(i), Sum.of(claim.lengths.get(i)));
            replay.witness.put(lengths.get(i), Sum.of(claim.lengths.get(i)));
        }
        ProgramPoint point = new ControlFlowGraph(automaton, budget.thresholds()).initial();
        for (Transition transition : claim.path) {
            budget.check();
            for (int i = 0; i <= transition.steps().size(); i++) {
                Step step = i < transition.steps().size() ? transition.steps().get(i) : null;
                Optional<Arc> arc = point.arcs().stream()
                        .filter(way -> step == null ? transition.equals(way.completed()) : step.equals(way.step()))
                        .findFirst();
                if (arc.isEmpty() || !replay.take(arc.get())) {
                    return Optional.empty();
                }
                point = arc.get().next();
            }
        }
        Optional<Step.Fail> failure = replay.concrete.failure();
        return failure.flatMap(first -> Constraints.NONE.and(replay.condition))
                .map(constraints -> new Transcript(replay.arcsTaken, lengths)
                        .play(
                                Outcome.UNSAFE,
                                failure,
                                Junction.all(constraints.conjuncts()),
                                replay.witness,
                                Optional.empty()));
    }

    private boolean take(Arc arc) {
        if (!concrete.control().allows(arc)) {
            return false;
        } else if (arc.step() instanceof Step.Branch branch) {
            if (!concrete.evaluation().apply(branch.condition()).isTrue()) {
                return false;
            }
            condition.addAll(symbolic.evaluation().apply(branch.condition()).conjuncts());
        }
        int number = witness.size();
        arcsTaken.add(symbolic.take(arc, drawn -> note(drawn, drawn.input().draw(number))));
        concrete.take(arc, drawn -> draw(drawn, drawn.input().draw(number)));
        return drawsAreAllowed;
    }

    private Variable note(Move.Drawn drawn, Variable symbol) {
        condition.add(drawn.admits(symbol));
        return symbol;
    }

    /** Gives a symbol whose only value is the next that is claimed. */
    private Variable draw(Move.Drawn drawn, Variable symbol) {
        drawsAreAllowed = draws.hasNext();
        BigInteger value = drawsAreAllowed ? draws.next() : BigInteger.ZERO;

        witness.put(symbol, Sum.of(value));

        drawsAreAllowed &= symbol.range().contains(value)
                && Substitution.of(witness).apply(drawn.admits(symbol)).isTrue();
        return new Variable(symbol.number(), symbol.name(), symbol.sort(), Interval.only(value));
    }
}
