package org.playcount.games.symbolic;

import java.util.List;

/** A read of a cell of an array register. Only automata have lookups: in a play the array's contents are known. */
public final class Lookup extends Atom {
    private final Variable array;
    private final Sum index;

    Lookup(Variable array, Sum index) {
        super("lookup", List.of(array, index), array.range());
        this.array = array;
        this.index = index;
    }

    public Variable array() {
        return array;
    }

    public Sum index() {
        return index;
    }
}
