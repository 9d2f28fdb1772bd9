package org.playcount.games.symbolic;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.playcount.games.term.Sort;

/** A register of an automaton, an unknown constant, or a symbol drawn in a play. */
public final class Variable extends Atom {
    private record Key(int number, String name, boolean truth, Interval range) {}

    private final int number;
    private final String name;
    private final Sort sort;
    private final @Nullable String identifier;

    public Variable(int number, String name, Sort sort, Interval range) {
        this(number, name, sort, range, null);
    }

    private Variable(int number, String name, Sort sort, Interval range, @Nullable String identifier) {
        super(new Key(number, name, sort == Sort.BOOL, range), List.of(), range);
        this.number = number;
        this.name = name;
        this.sort = sort;
        this.identifier = identifier;
    }

    /**
     * An equal register, labelled with the program variable that it holds here. Registers are reused, so labels vary.
     */
    public Variable holding(String variable) {
        return new Variable(number, name, sort, range(), variable);
    }

    /** The program variable that the register holds here, as the text spells it. */
    public Optional<String> identifier() {
        return Optional.ofNullable(identifier);
    }

    /** Registers and symbols bear the name of an identifier, with a capital. */
    public static String nameFor(String identifier) {
        return Character.toString(Character.toUpperCase(identifier.codePointAt(0)))
                + identifier.substring(identifier.offsetByCodePoints(0, 1));
    }

    /** Unique among the variables of one expression, and their order there. */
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
