package org.playcount.tasks.stepping;

import org.playcount.games.construction.Activation;
import org.playcount.games.term.SourceRange;

/**
 * A point of a run at which the debugger can suspend.
 *
 * @param number counts the run's stop points, from 0
 * @param startsLine whether the run has just entered the range's line
 */
public record StopPoint(long number, Kind kind, SourceRange range, Activation activation, boolean startsLine) {
    public enum Kind {
        /** Before a command, a declaration, a guard or a result. */
        STATEMENT,
        /** Before a draw, or a turn of the context. */
        CHOICE,
        /** At the first failure, if that is an {@code abort}, after which the run goes on. */
        ABORT,
        END
    }

    public int depth() {
        return activation.depth();
    }
}
