package org.playcount.analysis.results;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** One figure, to be made as small or as large as a context can. */
public record Goal(Measure measure, boolean greatest) {
    /** The four totals come first. */
    public enum Measure {
        SUCCESS,
        FAILURE,
        DIVERGENCE,
        REJECTED,
        /** Success given not rejected, over the contexts that are not always rejected. */
        CONDITIONAL,
        /** Of an integer result, over the contexts under which the run succeeds with probability 1. */
        MEAN;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        public String inWords() {
            return this == CONDITIONAL ? "success given not rejected" : id();
        }
    }

    /** The outcomes whose totals have extremes. */
    public static final List<Outcome> TOTALS =
            List.of(Outcome.SAFE, Outcome.UNSAFE, Outcome.DIVERGENT, Outcome.REJECTED);

    public static final List<Goal> EVERY = Stream.of(Measure.values())
            .flatMap(measure -> bothOf(measure).stream())
            .toList();

    /** The keys, in words. */
    public static final String KEYS =
            "least or greatest, a dot, and one of success, failure, divergence, rejected, conditional and mean";

    public static final List<Goal> OF_TOTALS =
            EVERY.stream().filter(Goal::isTotal).toList();

    public Goal(Outcome outcome, boolean greatest) {
        this(List.of(Measure.values()).get(TOTALS.indexOf(outcome)), greatest);
    }

    /** The least, and then the greatest. */
    public static List<Goal> bothOf(Measure measure) {
        return List.of(new Goal(measure, false), new Goal(measure, true));
    }

    /** For a key such as {@code least.mean}. */
    public static Optional<Goal> withKey(String key) {
        return EVERY.stream().filter(goal -> goal.key().equals(key)).findFirst();
    }

    public boolean isTotal() {
        return measure.compareTo(Measure.CONDITIONAL) < 0;
    }

    /** For a total. */
    public Outcome outcome() {
        return TOTALS.get(List.of(Measure.values()).indexOf(measure));
    }

    public Goal opposite() {
        return new Goal(measure, !greatest);
    }

    /** Whether a hostile context pursues this goal. */
    public boolean isHostile() {
        return greatest != (measure == Measure.SUCCESS || measure == Measure.CONDITIONAL);
    }

    /** {@code least} or {@code greatest}. */
    public String end() {
        return greatest ? "greatest" : "least";
    }

    /** As {@code least.success}. */
    public String key() {
        return end() + "." + measure.id();
    }

    /** As {@code least success}. */
    public String name() {
        return end() + " " + measure.inWords();
    }
}
