package org.playcount.analysis.plays;

import org.jspecify.annotations.Nullable;
import org.playcount.analysis.results.PlayFilter;
import org.playcount.analysis.walk.ControlStack;
import org.playcount.analysis.walk.ProgramPoint;

/**
 * All that decides which plays can follow a prefix, and how probable each is given the prefix.
 *
 * @param awaited see {@link Prefix#awaited}
 * @param store the live registers, in canonical form
 */
record SymbolicState(
        ProgramPoint point,
        ControlStack control,
        boolean failed,
        @Nullable PlayFilter awaited,
        SymbolicStore store) {}
