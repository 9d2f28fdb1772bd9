package org.playcount.analysis.decisions;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.playcount.analysis.results.Goal;
import org.playcount.analysis.results.Outcome;
import org.playcount.base.numbers.Rational;

/**
 * An expected terminal reward, plus any that a process has at its draws, which the context maximises or minimises.
 *
 * @param rewards from 0 to 1, for each outcome in order
 */
public record Objective(boolean greatest, List<Rational> rewards) {
    public static Objective of(boolean greatest, Function<Outcome, Rational> reward) {
        return new Objective(greatest, Stream.of(Outcome.values()).map(reward).toList());
    }

    /** The goal's objective, in which grey runs are worth 0. */
    public static Objective of(Goal goal) {
        return of(goal.greatest(), outcome -> outcome == goal.outcome() ? Rational.ONE : Rational.ZERO);
    }

    /** Success given not rejected reaches the bar in every context just if this least reward does, since rejected runs are worth the bar. */
    public static Objective against(Rational bar) {
        return of(
                false,
                outcome -> outcome == Outcome.SAFE ? Rational.ONE : outcome == Outcome.REJECTED ? bar : Rational.ZERO);
    }

    /** 1 if a greater value is better, and otherwise −1. */
    int sign() {
        return greatest ? 1 : -1;
    }

    public Rational reward(Outcome outcome) {
        return rewards.get(Outcome.ALL.indexOf(outcome));
    }

    /** The same objective with grey runs worth 1. */
    public Objective optimistic() {
        return of(greatest, outcome -> outcome == Outcome.GREY ? Rational.ONE : reward(outcome));
    }

    /** The dual objective: its optimal strategies are the same, and the two optima add up to 1. */
    public Objective complement() {
        return of(!greatest, outcome -> Rational.ONE.minus(reward(outcome)));
    }
}
