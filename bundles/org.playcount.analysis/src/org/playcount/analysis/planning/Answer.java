package org.playcount.analysis.planning;

import java.util.Optional;
import org.playcount.analysis.results.Interruption;

/** How an engine's run ended, with what it had found by then. */
public sealed interface Answer {
    Findings findings();

    record Done(Findings findings) implements Answer {}

    /** A limit, a cancel or a failing counter stopped the engine. */
    record Partial(Findings findings, Interruption stop) implements Answer {}

    /** The engine does not suit the query, or another has beaten it. */
    record Withdrawn(Findings findings, String reason) implements Answer {}

    default Optional<Interruption> interruption() {
        return this instanceof Partial partial ? Optional.of(partial.stop) : Optional.empty();
    }

    /** Whether the engine has followed every run as far as any engine could. */
    default boolean isFinal() {
        return this instanceof Done
                || interruption()
                        .filter(stop -> stop.cause() == Interruption.Cause.NUMBER_LIMIT)
                        .isPresent();
    }
}
