package org.playcount.analysis.tables;

import java.util.Map;
import java.util.Optional;
import org.playcount.base.numbers.Weight;

/** Knows where the runs from some states of a level get to, without stepping through their rounds. */
interface Shortcut {
    /** The chance of each target, all over the same denominator; nothing if it does not apply to the state. */
    Optional<Map<Long, Weight>> from(long state);
}
