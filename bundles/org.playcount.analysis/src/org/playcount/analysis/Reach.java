package org.playcount.analysis;

import org.playcount.counting.Rational;
import org.playcount.games.term.SourceRange;

/**
 * The chance that a run ever goes some way, before it fails.
 *
 * @param exact whether no grey run could add to it
 */
public record Reach(Way way, Rational chance, boolean exact) {
    /** One way out of the guard of an {@code if} or a {@code while}. */
    public record Way(SourceRange guard, boolean taken) {}

    /** Whether no input at all leads there. */
    public boolean isNever() {
        return exact && chance.signum() == 0;
    }
}
