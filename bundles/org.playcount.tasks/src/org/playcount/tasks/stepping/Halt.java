package org.playcount.tasks.stepping;

import org.playcount.games.construction.Activation;
import org.playcount.games.term.SourceRange;

/**
 * A place at which a run can be looked at.
 *
 * @param number counts the halts of the run, from 0
 * @param startsLine whether the run comes to its line anew
 */
public record Halt(long number, Kind kind, SourceRange range, Activation activation, boolean startsLine) {
    public enum Kind {
        /** Before a command, a declaration, a guard or a result. */
        STATEMENT,
        /** Before a draw, or a turn of the context. */
        QUESTION,
        /** At the first failure, if that is an {@code abort}, after which the run goes on. */
        ABORT,
        END
    }

    public int depth() {
        return activation.depth();
    }
}
