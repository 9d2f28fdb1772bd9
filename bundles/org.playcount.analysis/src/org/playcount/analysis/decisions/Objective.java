package org.playcount.analysis.decisions;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.playcount.analysis.results.Goal;
import org.playcount.analysis.results.Outcome;
import org.playcount.base.numbers.Rational;

/**
 * A mean payoff that the context makes as large or as small as it can.
 *
 * @param payoffs from 0 to 1, for each outcome in order
 */
public record Objective(boolean greatest, List<Rational> payoffs) {
    public static Objective of(boolean greatest, Function<Outcome, Rational> payoff) {
        return new Objective(greatest, Stream.of(Outcome.values()).map(payoff).toList());
    }

    /** With grey runs worth nothing. */
    public static Objective of(Goal goal) {
        return of(goal.greatest(), outcome -> outcome == goal.outcome() ? Rational.ONE : Rational.ZERO);
    }

    public Rational payoff(Outcome outcome) {
        return payoffs.get(DecisionProcess.OUTCOMES.indexOf(outcome));
    }

    /** With grey runs worth the most. */
    public Objective hoping() {
        return of(greatest, outcome -> outcome == Outcome.GREY ? Rational.ONE : payoff(outcome));
    }

    /** It has the same strategies, and the two optima add up to 1. */
    public Objective complement() {
        return of(!greatest, outcome -> Rational.ONE.minus(payoff(outcome)));
    }
}
