package org.playcount.games.symbolic;

import java.util.List;
import org.playcount.games.term.Sort;

/** A register of an automaton, an unknown constant, or a symbol drawn in a play. */
public final class Variable extends Atom {
    private record Key(int number, String name, boolean truth, Interval range) {}

    private final int number;
    private final String name;
    private final Sort sort;

    public Variable(int number, String name, Sort sort, Interval range) {
        super(new Key(number, name, sort == Sort.BOOL, range), List.of(), range);
        this.number = number;
        this.name = name;
        this.sort = sort;
    }

    /** Unique among the variables that meet in one expression; it decides their order there. */
    public int number() {
        return number;
    }

    public String name() {
        return name;
    }

    public Sort sort() {
        return sort;
    }
}
