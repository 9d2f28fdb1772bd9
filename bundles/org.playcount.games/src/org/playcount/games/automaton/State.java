package org.playcount.games.automaton;

import java.util.List;
import org.playcount.games.symbolic.Variable;

/**
 * A state of an automaton.
 *
 * @param live the registers whose values can still matter
 */
public record State(int id, Kind kind, List<Variable> live) {
    public enum Kind {
        INNER,
        /** The term has answered. */
        ACCEPTING,
        /** A failure other than {@code abort} ended the play. */
        FAILED,
        /** The term reached {@code diverge}. */
        DIVERGENT,
        /** An {@code assume} was false. */
        REJECTED
    }

    public boolean isInitial() {
        return id == 0;
    }

    public boolean isAccepting() {
        return kind == Kind.ACCEPTING;
    }
}
