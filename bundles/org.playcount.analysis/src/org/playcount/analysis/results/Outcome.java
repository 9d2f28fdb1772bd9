package org.playcount.analysis.results;

import java.util.Locale;

/** How a run ends. */
public enum Outcome {
    SAFE("success"),
    UNSAFE("failure"),
    GREY("grey"),
    DIVERGENT("divergence"),
    REJECTED("rejected");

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
}
