package org.playcount.games.term;

/** A declared name. Binders are compared by identity, so inlining captures nothing. */
public final class Binder {
    private final String name;
    private final SourceRange range;
    private final boolean hidden;

    public Binder(String name, SourceRange range) {
        this(name, range, false);
    }

    private Binder(String name, SourceRange range, boolean hidden) {
        this.name = name;
        this.range = range;
        this.hidden = hidden;
    }

    /** A name that the text does not declare, but that a shorthand needs. */
    public static Binder hidden(String name, SourceRange range) {
        return new Binder(name, range, true);
    }

    public boolean isHidden() {
        return hidden;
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
