package org.playcount.analysis.results;

import java.util.Optional;

/**
 * How the totals were found.
 *
 * @param engine missing if they are the sums of all plays; never {@code AUTO}
 * @param rounded whether there is grey because exact fractions would have been too long
 */
public record Method(String counter, Optional<EngineChoice> engine, boolean rounded) {

    /** As {@code tables}, {@code symbolic} or {@code plays}. */
    public String engineName() {
        return engine.map(EngineChoice::id).orElse("plays");
    }
}
