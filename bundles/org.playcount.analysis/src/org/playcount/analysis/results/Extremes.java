package org.playcount.analysis.results;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.playcount.base.SelfCheck;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;
import org.playcount.games.automaton.Step;
import org.playcount.games.term.SourceRange;

/**
 * The least and the greatest of each total, over all contexts. It is sound even if interrupted.
 *
 * @param figures for every goal
 * @param strategies for the totals that the context has a say in, the hostile ones first
 * @param meetsBar whether success, given not rejected, provably reaches the bar that was set, in every context that leaves some runs unrejected
 * @param states of the decision process; 0 if no choice of the context can affect how a run ends
 * @param choicesReachResult whether the term is an expression whose result may depend on what the context chooses
 */
public record Extremes(
        Map<Goal, Figure> figures,
        List<Strategy> strategies,
        Optional<UnsafePlay> worstPlay,
        boolean meetsBar,
        long states,
        boolean choicesReachResult,
        Bounds bounds,
        Optional<Interruption> interruption) {
    public Extremes interruptedBy(Interruption cause) {
        return new Extremes(
                figures, strategies, worstPlay, meetsBar, states, choicesReachResult, bounds, Optional.of(cause));
    }

    /** The true figure is from the one to the other. */
    public record Figure(Rational low, Rational high) {
        public static final Figure UNKNOWN = new Figure(Rational.ZERO, Rational.ONE);

        public Figure {
            SelfCheck.require(
                    low.signum() >= 0 && low.compareTo(high) <= 0 && high.compareTo(Rational.ONE) <= 0,
                    "the bounds of an extreme contradict each other");
        }

        public Rational grey() {
            return low.equals(high) ? Rational.ZERO : high.minus(low);
        }

        public Enclosure enclosure() {
            return new Enclosure(Weight.of(low), Weight.of(high));
        }
    }

    /** The most probable way to fail in the context that fails most. Draws that cannot affect the outcome are left out. */
    public record UnsafePlay(Rational probability, List<Turn> turns, Step.Fail failure) {}

    /**
     * An answer of the context or of chance.
     *
     * @param chance of this value and all others that have the same effect; nothing if the context chose it
     * @param isCall whether an undefined function decides what to do next
     * @param number the value; in a call, the number of the use of an argument, or {@link #RETURNS}
     */
    public record Turn(
            String name,
            SourceRange range,
            String value,
            Optional<Rational> chance,
            boolean isCall,
            BigInteger number) {
        public static final BigInteger RETURNS = BigInteger.valueOf(Integer.MAX_VALUE);
    }

    public Extremes {
        for (Outcome outcome : Goal.TOTALS) {
            SelfCheck.require(
                    requireNonNull(figures.get(new Goal(outcome, false)))
                                    .low
                                    .compareTo(requireNonNull(figures.get(new Goal(outcome, true))).high)
                            <= 0,
                    "a least total exceeds the greatest");
        }
    }

    public Figure of(Goal goal) {
        return requireNonNull(figures.get(goal));
    }

    /** By how much any figure may be too low. */
    public Rational grey() {
        return greyOf(figures.values());
    }

    public static Rational greyOf(Collection<Figure> figures) {
        return figures.stream().map(Figure::grey).max(Comparator.naturalOrder()).orElseThrow();
    }

    /** Success and failure, and the other two where they are known to occur. */
    public List<Outcome> shownOutcomes() {
        return Goal.TOTALS.stream()
                .filter(outcome -> outcome.compareTo(Outcome.GREY) < 0
                        || of(new Goal(outcome, true)).low.signum() > 0)
                .toList();
    }
}
