package org.playcount.analysis.results;

import java.util.OptionalInt;
import org.playcount.games.automaton.Automaton;

/**
 * How far runs are followed.
 *
 * @param depth each time a loop is entered it may go round depth + 1 times; if empty, as often as the answer needs
 * @param calls how many times an undefined function may use its arguments in one call
 */
public record Bounds(OptionalInt depth, int calls) {
    public static final int DEFAULT_CALLS = 2;
    /** A call has about n^calls sequences, a number that has to be written down. */
    public static final int MOST_CALLS = 10_000;

    /** The options of a run override the bound on the turnstile. */
    public static Bounds of(Automaton automaton, OptionalInt depth, OptionalInt calls) {
        OptionalInt written =
                automaton.bound().stream().map(bound -> Math.max(0, bound - 1)).findFirst();
        return new Bounds(depth.isPresent() ? depth : written, calls.orElse(written.orElse(DEFAULT_CALLS)));
    }

    /** As {@code depth 2, calls 2}. */
    public String describe() {
        return describeDepth() + ", " + describeCalls();
    }

    public String describeDepth() {
        return depth.isPresent() ? "depth " + depth.getAsInt() : "no depth bound";
    }

    public String describeCalls() {
        return "calls " + calls;
    }
}
