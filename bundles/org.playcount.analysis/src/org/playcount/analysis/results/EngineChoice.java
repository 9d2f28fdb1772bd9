package org.playcount.analysis.results;

import java.util.Locale;

/** Which engine is to find the totals, where the built-in counter is used. */
public enum EngineChoice {
    AUTO,
    SYMBOLIC,
    TABLES,
    FACTORS,
    /** Proves nothing, whatever the counter, and gives an estimate. */
    SAMPLING;

    /** As options, settings and reports spell it. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
