package org.playcount.analysis.plays;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.playcount.analysis.Bounds;
import org.playcount.analysis.Outcome;
import org.playcount.analysis.Play;
import org.playcount.analysis.walk.Control;
import org.playcount.analysis.walk.DecisionGraph;
import org.playcount.analysis.walk.Point;
import org.playcount.counting.Progress;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.automaton.Transition;
import org.playcount.games.automaton.UnknownLength;
import org.playcount.games.symbolic.Facts;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Junction;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Value;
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

    private final Bounds bounds;
    private final Iterator<BigInteger> draws;
    private final Map<Variable, Value> concrete = new HashMap<>();
    private final Map<Variable, Value> symbolic = new HashMap<>();
    private final Map<Variable, Sum> witness = new HashMap<>();
    private final List<Formula> condition = new ArrayList<>();
    private final List<Passage> passages = new ArrayList<>();
    private Control control = Control.TOP;
    private Optional<Step.Fail> failure = Optional.empty();

    private Replay(Claim claim, OptionalInt calls) {
        bounds = new Bounds(OptionalInt.empty(), calls.orElse(Integer.MAX_VALUE));
        draws = claim.draws.iterator();
    }

    /** Nothing unless the values are allowed, lead along the path, and meet a failure there. */
    public static Optional<Play> confirm(Automaton automaton, OptionalInt calls, Claim claim, Progress progress) {
        Replay replay = new Replay(claim, calls);
        List<Variable> lengths =
                automaton.unknowns().stream().map(UnknownLength::symbol).toList();
        for (int i = 0; i < lengths.size(); i++) {
            if (claim.lengths.get(i).signum() <= 0) {
                return Optional.empty();
            }
            replay.concrete.put(lengths.get(i), Sum.of(claim.lengths.get(i)));
            replay.witness.put(lengths.get(i), Sum.of(claim.lengths.get(i)));
        }
        Point point = new DecisionGraph(automaton, progress.thresholds()).initial();
        for (Transition transition : claim.path) {
            progress.check();
            for (int i = 0; i <= transition.steps().size(); i++) {
                Step step = i < transition.steps().size() ? transition.steps().get(i) : null;
                Optional<Point.Arc> arc = point.arcs().stream()
                        .filter(way -> step == null ? transition.equals(way.completed()) : step.equals(way.step()))
                        .findFirst();
                if (arc.isEmpty() || !replay.take(arc.get())) {
                    return Optional.empty();
                }
                point = arc.get().next();
            }
        }
        return replay.failure
                .flatMap(first -> Facts.NONE.and(replay.condition))
                .map(facts -> new Transcript(replay.passages, lengths)
                        .play(
                                Outcome.UNSAFE,
                                replay.failure,
                                Junction.all(facts.conjuncts()),
                                replay.witness,
                                Optional.empty()));
    }

    private boolean take(Point.Arc arc) {
        Step step = arc.step();
        Move move = arc.move();
        if (!control.allows(arc)) {
            return false;
        }
        control = step == null ? control : control.after(step, bounds);
        if (step instanceof Step.Branch branch) {
            if (!Substitution.of(concrete).apply(branch.condition()).isTrue()) {
                return false;
            }
            condition.addAll(Substitution.of(symbolic).apply(branch.condition()).conjuncts());
        } else if (step instanceof Step.Assign assign) {
            concrete.put(assign.register(), Substitution.of(concrete).apply(assign.value()));
            symbolic.put(assign.register(), Substitution.of(symbolic).apply(assign.value()));
        } else if (step instanceof Step.Fail fail && failure.isEmpty()) {
            failure = Optional.of(fail);
        }
        Move played = move == null ? null : move.substitute(Substitution.of(symbolic));
        if (played != null && played.data() instanceof Move.Drawn drawn) {
            return draws.hasNext() && draw(arc, played, drawn, draws.next());
        }
        passages.add(new Passage(arc, played));
        return true;
    }

    private boolean draw(Point.Arc arc, Move move, Move.Drawn drawn, BigInteger value) {
        Variable symbol = drawn.input().draw(witness.size());
        Formula support = drawn.input().profile().support(symbol);
        witness.put(symbol, Sum.of(value));
        concrete.put(drawn.register(), Sum.of(value));
        symbolic.put(drawn.register(), Sum.of(symbol));
        condition.add(support);
        passages.add(new Passage(arc, move.with(new Move.Drawn(symbol, drawn.input()))));
        return symbol.range().contains(value)
                && Substitution.of(witness).apply(support).isTrue();
    }
}
