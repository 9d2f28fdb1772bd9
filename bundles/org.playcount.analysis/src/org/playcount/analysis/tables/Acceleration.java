package org.playcount.analysis.tables;

import java.util.Map;
import java.util.Optional;
import org.playcount.base.numbers.Weight;

/** Loop acceleration: tells where runs from a state of a {@link CounterLevel} get to, without executing each round. */
interface Acceleration {
    /** The chance of each packed target, over one denominator; nothing if the state is not accelerated. */
    Optional<Map<Long, Weight>> from(long state);
}
