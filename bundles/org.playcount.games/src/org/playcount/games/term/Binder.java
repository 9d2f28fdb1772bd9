package org.playcount.games.term;

import java.util.List;

/** A declared name. Binders are compared by identity, so inlining captures nothing. */
public final class Binder {
    private final String name;
    private final SourceRange range;
    private final boolean hidden;
    private final List<Integer> rowLengths;

    public Binder(String name, SourceRange range) {
        this(name, range, List.of());
    }

    /** @param rowLengths for an array of several dimensions, the lengths of all but the first */
    public Binder(String name, SourceRange range, List<Integer> rowLengths) {
        this(name, range, false, rowLengths);
    }

    private Binder(String name, SourceRange range, boolean hidden, List<Integer> rowLengths) {
        this.rowLengths = rowLengths;
        this.name = name;
        this.range = range;
        this.hidden = hidden;
    }

    /** A name that the text does not declare, but that a shorthand needs. */
    public static Binder hidden(String name, SourceRange range) {
        return new Binder(name, range, true, List.of());
    }

    public boolean isHidden() {
        return hidden;
    }

    public String name() {
        return name;
    }

    public List<Integer> rowLengths() {
        return rowLengths;
    }

    public SourceRange range() {
        return range;
    }

    @Override
    public String toString() {
        return name;
    }
}
