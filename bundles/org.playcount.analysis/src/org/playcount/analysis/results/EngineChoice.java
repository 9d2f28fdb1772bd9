package org.playcount.analysis.results;

import java.util.Locale;

/** Which engine is to find the totals, where the built-in counter is used. */
public enum EngineChoice {
    AUTO,
    SYMBOLIC,
    TABLES,
    FACTORS;

    /** As options, settings and reports spell it. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** As in "the table engine". */
    public String inWords() {
        return switch (this) {
            case TABLES -> "table";
            case FACTORS -> "factor";
            case AUTO, SYMBOLIC -> id();
        };
    }
}
