package org.playcount.games.symbolic;

import java.util.List;

/** A number that is not a linear combination of others. */
public abstract sealed class Atom extends Expression permits Variable, Operation, Choice, Lookup {

    private final Interval range;

    Atom(Object label, List<? extends Expression> parts, Interval range) {
        super(label, parts);
        this.range = range;
    }

    /** Holds every value that it can take. */
    public final Interval range() {
        return range;
    }
}
