package org.playcount.games.symbolic;

import java.util.List;

/** An integer expression that a {@link Sum} treats as a variable: a variable proper, or a term that is not linear. */
public abstract sealed class Atom extends Expression permits Variable, Operation, Choice, Lookup {

    private final Interval range;

    Atom(Object label, List<? extends Expression> parts, Interval range) {
        super(label, parts);
        this.range = range;
    }

    /** Contains every value that the atom can take. */
    public final Interval range() {
        return range;
    }
}
