package org.playcount.analysis.extremes;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.playcount.analysis.decisions.Objective;
import org.playcount.analysis.decisions.Optima;
import org.playcount.analysis.decisions.Optimum;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.results.Goal;
import org.playcount.analysis.results.Outcome;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;

/**
 * Finds the extreme of success given not rejected by Dinkelbach's iteration. A context beats a ratio θ just if it gets more
 * than θ where success is worth 1 and a rejected run θ. The best context for that gives the next ratio, until none gains.
 *
 * @param strategyOf a strategy over the given moves
 */
record RatioIteration(
        Optima optima,
        boolean greatest,
        Bounds bounds,
        Function<Optimum.Moves, MemorylessStrategy> strategyOf,
        Budget budget) {
    /** Tells the listener of each narrower figure, and gives the moves of a strategy that is sure to get within the last. */
    Optional<Optimum.Moves> run(Consumer<Extremes.Figure> listener) {
        Rational ratio = greatest ? Rational.ZERO : Rational.ONE;
        Rational leastKept = Rational.ONE.minus(
                optima.figure(Objective.of(new Goal(Outcome.REJECTED, true))).high());
        boolean exactly = bounds.digits().isEmpty() || leastKept.signum() == 0;
        Optional<Optimum.Moves> witness = Optional.empty();
        while (true) {
            Rational reach = gain(objectiveAt(ratio, greatest), ratio, exactly, true);
            Rational outer = reach.signum() <= 0
                    ? ratio
                    : leastKept.signum() == 0
                            ? ratio.plus(sign())
                            : ratio.plus(reach.dividedBy(leastKept).times(sign()));
            outer = Collections.max(List.of(Rational.ZERO, Collections.min(List.of(outer, Rational.ONE))));
            Extremes.Figure figure = greatest ? new Extremes.Figure(ratio, outer) : new Extremes.Figure(outer, ratio);
            listener.accept(figure);
            Objective sure = objectiveAt(ratio, !greatest);
            if (figure.grey().signum() == 0
                    || (bounds.digits().isPresent() && bounds.isFine(figure.grey(), figure.low()))) {
                return witness;
            }
            Optimum optimum = optima.of(sure);
            boolean gains = gain(sure, ratio, exactly, false).signum() > 0;
            // Moves that gain the same may differ in their ratio, so the witness is the very strategy whose ratio is
            // known.
            MemorylessStrategy strategy = strategyOf.apply(optimum.moves());
            Rational next = gains ? ratioUnder(strategy, optimum) : ratio;
            if (next.minus(ratio).times(sign()).signum() > 0) {
                ratio = next;
                witness = Optional.of(strategy.moves());
            } else if (exactly) {
                return witness;
            } else {
                exactly = true;
            }
        }
    }

    private Rational sign() {
        return greatest ? Rational.ONE : Rational.ONE.negate();
    }

    private Objective objectiveAt(Rational ratio, boolean greySucceeds) {
        return Objective.of(
                greatest,
                outcome -> outcome == Outcome.REJECTED
                        ? ratio
                        : outcome == Outcome.SAFE || (outcome == Outcome.GREY && greySucceeds)
                                ? Rational.ONE
                                : Rational.ZERO);
    }

    /** By how much the best context beats the ratio: at most, or else at least. */
    private Rational gain(Objective objective, Rational ratio, boolean exactly, boolean atMost) {
        if (exactly) {
            optima.of(objective).makeExact();
        }
        Extremes.Figure value = optima.asItStands(objective);
        return (greatest == atMost ? value.high() : value.low()).minus(ratio).times(sign());
    }

    /** The ratio that the strategy is sure to reach, however its grey runs end. */
    private Rational ratioUnder(MemorylessStrategy strategy, Optimum optimum) {
        InducedChain.Chances chances = new InducedChain(strategy, budget).solve(optimum.isExact(), budget);
        chances.check(optimum);
        Rational success = chances.of(Outcome.SAFE)
                .plus(greatest ? Weight.ZERO : chances.of(Outcome.GREY).plus(chances.open()))
                .reduced();
        return success.dividedBy(Weight.ONE.minus(chances.of(Outcome.REJECTED)).reduced());
    }
}
