package org.playcount.ia.validation;

import org.jspecify.annotations.Nullable;
import org.playcount.ia.model.Phrase;
import org.playcount.ia.model.Reference;

/**
 * An argument of one call, as {@link Unfolding} meets it. A call within a definition has new arguments at each use of
 * the definition.
 */
final class Argument {
    final Phrase phrase;
    /** The argument whose evaluation makes the call. */
    final @Nullable Argument outer;
    /** The moment of the call on the {@link Timeline}. */
    final int since;
    /** The name that asked for the latest evaluation, at the end of any calls that only pass the argument on. */
    @Nullable
    Reference use;
    /** Whether the latest evaluation drew, other than through a parameter of the caller. */
    boolean drew;

    Argument(Phrase phrase, @Nullable Argument outer, int since) {
        this.phrase = phrase;
        this.outer = outer;
        this.since = since;
    }
}
