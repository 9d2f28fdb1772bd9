package org.playcount.analysis.plays;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.playcount.analysis.walk.Point;
import org.playcount.base.Progress;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.automaton.Transition;
import org.playcount.games.symbolic.Expression;
import org.playcount.games.symbolic.Variable;

/**
 * The part of a term that decides how long its loops run. A run of the skeleton keeps only those registers, and takes
 * either way of a decision on others for free. So it can follow every play, and is at least as probable.
 */
final class Skeleton {
    /** Keeps everything, and so has the term's own plays. */
    static final Skeleton WHOLE = new Skeleton(Set.of());

    private final Set<Variable> forgotten;
    private final IdentityHashMap<Point.Arc, Boolean> skipped = new IdentityHashMap<>();

    private Skeleton(Set<Variable> forgotten) {
        this.forgotten = forgotten;
    }

    static Skeleton of(Automaton automaton, Progress progress) {
        Map<Variable, Set<Variable>> sources = new HashMap<>();
        Map<Variable, Set<Variable>> users = new HashMap<>();
        Set<Variable> guards = new HashSet<>();
        Set<Variable> drawnByLaw = new HashSet<>();
        for (Transition transition : automaton.transitions()) {
            progress.spend(1 + transition.steps().size());
            // A guard's decisions on && and || are those that follow one another up to its own.
            Set<Variable> tested = new HashSet<>();
            for (Step step : transition.steps()) {
                Set<Variable> read = Expression.variablesOf(step.operands());
                if (step instanceof Step.Assign assign) {
                    sources.computeIfAbsent(assign.register(), absent -> new HashSet<>())
                            .addAll(read);
                    read.forEach(source -> users.computeIfAbsent(source, absent -> new HashSet<>())
                            .add(assign.register()));
                } else if (step instanceof Step.Loop loop) {
                    if (loop.event() == Step.LoopEvent.ROUND || loop.event() == Step.LoopEvent.EXIT) {
                        guards.addAll(tested);
                    }
                    tested.clear();
                } else if (step instanceof Step.Branch branch && branch.decision() == Step.Decision.WHILE) {
                    guards.addAll(read);
                } else if (step instanceof Step.Branch branch && branch.decision() == Step.Decision.SHORT_CIRCUIT) {
                    tested.addAll(read);
                }
            }
            Move move = transition.move();
            if (move != null && move.data() instanceof Move.Drawn drawn && drawn.law() != null) {
                drawnByLaw.add(drawn.register());
            }
        }
        Set<Variable> unneeded = new HashSet<>(sources.keySet());
        unneeded.removeAll(closure(guards, sources));
        // On a path that the term cannot take, a law may be no distribution.
        unneeded.addAll(drawnByLaw);
        return new Skeleton(closure(unneeded, users));
    }

    private static Set<Variable> closure(Set<Variable> start, Map<Variable, Set<Variable>> neighbours) {
        Set<Variable> found = new HashSet<>();
        Deque<Variable> open = new ArrayDeque<>(start);
        while (!open.isEmpty()) {
            Variable register = open.pop();
            if (found.add(register)) {
                open.addAll(neighbours.getOrDefault(register, Set.of()));
            }
        }
        return found;
    }

    boolean keeps(Variable register) {
        return !forgotten.contains(register);
    }

    /** Whether the arc decides on a forgotten register, or writes one. */
    boolean skips(Point.Arc arc) {
        return !forgotten.isEmpty()
                && skipped.computeIfAbsent(arc, absent -> {
                    Effect effect = Effect.of(arc);
                    return arc.step() instanceof Step.Branch
                            ? !Collections.disjoint(effect.read(), forgotten)
                            : forgotten.contains(effect.written());
                });
    }
}
