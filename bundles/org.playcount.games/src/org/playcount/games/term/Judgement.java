package org.playcount.games.term;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A whole program, {@code context ⊢ term : type}, with its constants replaced by their values.
 *
 * @param unknowns the array lengths that have no value
 * @param bound the N of {@code ⊢N}
 */
public record Judgement(List<Free> context, List<Binder> unknowns, OptionalInt bound, Term term, Type type) {
    public static final String ABORT = "abort";

    /** A free identifier, or an array of such if there is a length: a literal, or the name of an unknown constant. */
    public record Free(
            Binder binder,
            Type type,
            Profile profile,
            @Nullable Term length) {}
}
