package org.playcount.games.term;

/** A declared name. Binders are compared by identity, so inlining captures nothing. */
public final class Binder {
    private final String name;
    private final SourceRange range;

    public Binder(String name, SourceRange range) {
        this.name = name;
        this.range = range;
    }

    public String name() {
        return name;
    }

    public SourceRange range() {
        return range;
    }

    @Override
    public String toString() {
        return name;
    }
}
