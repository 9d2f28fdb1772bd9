package org.playcount.analysis.results;

import java.util.Locale;

/** The engines. A user can ask for those that have an {@link EngineChoice}. */
public enum EngineId {
    SYMBOLIC("the symbolic engine"),
    TABLES("the table engine"),
    FACTORS("the factor engine"),
    PLAYS("counting plays"),
    SAMPLING("sampling");

    private final String inWords;

    EngineId(String inWords) {
        this.inWords = inWords;
    }

    /** As JSON spells it. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String inWords() {
        return inWords;
    }
}
