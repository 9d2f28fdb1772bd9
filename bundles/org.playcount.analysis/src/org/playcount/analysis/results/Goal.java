package org.playcount.analysis.results;

import java.util.List;
import java.util.stream.Stream;

/** One total, to be made as small or as large as a context can. */
public record Goal(Outcome outcome, boolean greatest) {
    /** The outcomes whose totals have extremes. */
    public static final List<Outcome> TOTALS =
            List.of(Outcome.SAFE, Outcome.UNSAFE, Outcome.DIVERGENT, Outcome.REJECTED);

    public static final List<Goal> ALL = TOTALS.stream()
            .flatMap(outcome -> Stream.of(new Goal(outcome, false), new Goal(outcome, true)))
            .toList();

    /** Whether a hostile context pursues this goal. */
    public boolean isHostile() {
        return greatest != (outcome == Outcome.SAFE);
    }

    /** {@code least} or {@code greatest}. */
    public String end() {
        return greatest ? "greatest" : "least";
    }

    /** As {@code least success}. */
    public String name() {
        return end() + " " + outcome.totalName();
    }
}
