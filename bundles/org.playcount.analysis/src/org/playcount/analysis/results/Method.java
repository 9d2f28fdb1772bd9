package org.playcount.analysis.results;

import java.util.List;
import org.playcount.counting.builtin.BuiltinCounter;

/**
 * How the figures were found.
 *
 * @param engine the one that found the totals
 * @param rounded whether there is grey because exact fractions would have been too long
 * @param trace what was measured of the program, and each pass and engine that ran, with its work and why; a line each
 */
public record Method(String counter, EngineId engine, boolean rounded, List<String> trace) {
    public boolean isBuiltin() {
        return counter.equals(BuiltinCounter.NAME);
    }
}
