package org.playcount.tasks.stepping;

import java.util.List;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.results.Play;

/** Which run a {@link Playback} starts as. */
public sealed interface Scenario {
    /** The witness of a play. */
    record Listed(Play play) implements Scenario {}

    /** The worst context's most probable unsafe play. The draws that it leaves out are random. */
    record Worst(Extremes.UnsafePlay play) implements Scenario {}

    /** The run with which one of two compared terms follows their witness, as far as it does. From there on it is random. */
    record Compared(List<Extremes.Turn> turns) implements Scenario {}

    /** A run on random draws, which needs no analysis. */
    record Random() implements Scenario {}
}
