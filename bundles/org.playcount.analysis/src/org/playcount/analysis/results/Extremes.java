package org.playcount.analysis.results;

import java.math.BigInteger;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.playcount.base.SelfCheck;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;
import org.playcount.games.automaton.Step;
import org.playcount.games.term.SourceRange;

/**
 * The least and the greatest of each total, over all contexts. It is sound even if interrupted.
 *
 * @param figures for the totals that were asked, and likewise for success given not rejected, if some context is not always rejected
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
        ExtremeMeans means,
        Sight sight,
        Optional<Interruption> interruption) {
    /** What the context chooses by. */
    public enum Sight {
        STATE,
        MOVES;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Extremes interruptedBy(Interruption cause) {
        return with(means, choicesReachResult, Optional.of(cause));
    }

    public Extremes with(ExtremeMeans found, boolean reachResult, Optional<Interruption> stop) {
        return new Extremes(
                figures,
                strategies,
                worstPlay,
                meetsBar,
                states,
                reachResult,
                bounds,
                found,
                sight,
                interruption.or(() -> stop));
    }

    /** The true figure is from the one to the other. */
    public record Figure(Rational low, Rational high) {
        public static final Figure UNKNOWN = new Figure(Rational.ZERO, Rational.ONE);

        /** What both say of the same figure. */
        public Figure intersect(Figure other) {
            return new Figure(Collections.max(List.of(low, other.low)), Collections.min(List.of(high, other.high)));
        }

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
        figures.forEach((goal, figure) -> SelfCheck.require(
                goal.greatest()
                        || figure.low.compareTo(figures.getOrDefault(goal.opposite(), Figure.UNKNOWN).high) <= 0,
                "a least figure exceeds the greatest"));
    }

    /** Unknown for one that was not asked. */
    public Figure of(Goal goal) {
        return figures.getOrDefault(goal, Figure.UNKNOWN);
    }

    /** Those of the totals and of success given not rejected, and then those of the mean. */
    public List<Strategy> allStrategies() {
        return Stream.concat(strategies.stream(), means.strategies().stream()).toList();
    }

    /** By how much any total may be too low. */
    public Rational grey() {
        return greyOf(Goal.OF_TOTALS.stream()
                .filter(figures::containsKey)
                .map(this::of)
                .toList());
    }

    public static Rational greyOf(Collection<Figure> figures) {
        return figures.stream().map(Figure::grey).max(Comparator.naturalOrder()).orElse(Rational.ZERO);
    }

    /** Those that have a figure, but for divergence and rejection where all totals were asked and these are not known to occur. */
    public List<Goal> shownGoals() {
        boolean hasAll = figures.keySet().containsAll(Goal.OF_TOTALS);
        return Goal.EVERY.stream()
                .filter(figures::containsKey)
                .filter(goal -> !hasAll
                        || !goal.isTotal()
                        || goal.outcome().compareTo(Outcome.GREY) < 0
                        || of(new Goal(goal.measure(), true)).low.signum() > 0)
                .toList();
    }
}
