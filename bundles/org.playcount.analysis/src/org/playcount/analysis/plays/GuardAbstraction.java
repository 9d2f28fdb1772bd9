package org.playcount.analysis.plays;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.playcount.analysis.walk.ProgramPoint.Arc;
import org.playcount.base.Budget;
import org.playcount.base.graphs.Reachable;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.automaton.Transition;
import org.playcount.games.symbolic.Expression;
import org.playcount.games.symbolic.Variable;

/**
 * Abstracts a term to the backward slice of its loop guards. An abstract run keeps only those registers, and takes
 * either way of any other decision with chance 1. So every play has an abstract path that is at least as probable.
 */
final class GuardAbstraction {
    /** Keeps everything, and so has the term's own plays. */
    static final GuardAbstraction WHOLE = new GuardAbstraction(Set.of());

    private final Set<Variable> forgotten;
    private final IdentityHashMap<Arc, Boolean> skipped = new IdentityHashMap<>();

    private GuardAbstraction(Set<Variable> forgotten) {
        this.forgotten = forgotten;
    }

    static GuardAbstraction of(Automaton automaton, Budget budget) {
        Map<Variable, Set<Variable>> sources = new HashMap<>();
        Map<Variable, Set<Variable>> users = new HashMap<>();
        Set<Variable> guards = new HashSet<>();
        Set<Variable> computedDraws = new HashSet<>();
        for (Transition transition : automaton.transitions()) {
            budget.spend(1 + transition.steps().size());
            // The decisions on && and || just before a loop's round or exit belong to its guard.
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
            if (move != null && move.data() instanceof Move.Drawn drawn && drawn.distribution() != null) {
                computedDraws.add(drawn.register());
            }
        }
        Set<Variable> unneeded = new HashSet<>(sources.keySet());
        unneeded.removeAll(Reachable.from(guards, register -> sources.getOrDefault(register, Set.of())));
        // On a path that the term cannot take, the operands of a computed distribution may be invalid.
        unneeded.addAll(computedDraws);
        return new GuardAbstraction(Reachable.from(unneeded, register -> users.getOrDefault(register, Set.of())));
    }

    boolean keeps(Variable register) {
        return !forgotten.contains(register);
    }

    /** Whether the arc decides on a forgotten register, or writes one. */
    boolean skips(Arc arc) {
        return !forgotten.isEmpty()
                && skipped.computeIfAbsent(
                        arc,
                        absent -> arc.step() instanceof Step.Branch
                                ? !Collections.disjoint(arc.read(), forgotten)
                                : forgotten.contains(arc.written()));
    }
}
