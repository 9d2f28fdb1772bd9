package org.playcount.analysis.plays;

import org.jspecify.annotations.Nullable;
import org.playcount.analysis.results.PlayFilter;
import org.playcount.analysis.walk.Control;
import org.playcount.analysis.walk.Point;

/**
 * All that decides which plays can follow a prefix, and how probable each is given the prefix.
 *
 * @param awaited see {@link Prefix#awaited}
 * @param store of the live registers, in canonical form
 */
record Situation(
        Point point,
        Control control,
        boolean failed,
        @Nullable PlayFilter awaited,
        Store store) {}
