package org.playcount.analysis.results;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.playcount.games.automaton.Transition;
import org.playcount.games.term.SourceRange;

/**
 * Whether a term can fail at all.
 *
 * @param calls how many times an undefined function may use its arguments in one call; if empty, any number
 */
public record Safety(Verdict verdict, OptionalInt calls, Optional<Interruption> interruption) {
    public sealed interface Verdict {
        String name();
    }

    /** The play has been replayed with its witness. */
    public record Unsafe(Play play) implements Verdict {
        @Override
        public String name() {
            return "unsafe";
        }
    }

    /** The invariants are by state, without those that are just true. */
    public record Safe(Proof proof, List<Invariant> invariants) implements Verdict {
        @Override
        public String name() {
            return "safe";
        }
    }

    /** No play fails within as many transitions as were searched. The loops are those that could not be settled. */
    public record Unknown(String reason, int searched, List<Loop> loops) implements Verdict {
        @Override
        public String name() {
            return "unknown";
        }
    }

    public enum Proof {
        /** Every transition keeps the invariants, and they rule out those that fail. */
        INVARIANT,
        /** Only finitely many plays can get near a failure, and none does for any input. */
        EXHAUSTION
    }

    /** What holds whenever a run that has not failed is in the state, and the source of a transition that leads there. */
    public record Invariant(int state, String formula, Transition arrival) {}

    /** A loop, or a call of an undefined function, which may repeat its arguments; and a transition that starts a round. */
    public record Loop(boolean isCall, SourceRange range, Transition round) {
        public String kind() {
            return isCall ? "call" : "loop";
        }
    }
}
