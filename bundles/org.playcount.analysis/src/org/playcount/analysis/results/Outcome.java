package org.playcount.analysis.results;

import java.util.List;
import java.util.Locale;

/** How a run ends. */
public enum Outcome {
    SAFE("success"),
    UNSAFE("failure"),
    GREY("grey"),
    DIVERGENT("divergence"),
    REJECTED("rejected");

    public static final List<Outcome> ALL = List.of(values());

    private final String totalName;

    Outcome(String totalName) {
        this.totalName = totalName;
    }

    /** What a play with this outcome is called. */
    public String playName() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** What the probability of this outcome is called. */
    public String totalName() {
        return totalName;
    }

    /** The outcome that {@link #target} gives the negative number for. */
    public static Outcome ofTarget(int target) {
        return ALL.get(~target);
    }

    /** The negative number that stands for this outcome as the target of an edge. */
    public int target() {
        return ~ALL.indexOf(this);
    }
}
