package org.playcount.games.term;

import org.playcount.base.numbers.Rational;

/** A ratio constant, or an entry of a table of ratios. Constants are compared by identity. */
public final class RatioConstant {
    private final String name;
    private final SourceRange range;
    private final Rational value;
    private final Chance definition;

    /** @param definition the value itself, if the run has set it */
    public RatioConstant(String name, SourceRange range, Rational value, Chance definition) {
        this.name = name;
        this.range = range;
        this.value = value;
        this.definition = definition;
    }

    public String name() {
        return name;
    }

    public SourceRange range() {
        return range;
    }

    public Rational value() {
        return value;
    }

    public Chance definition() {
        return definition;
    }

    @Override
    public String toString() {
        return name;
    }
}
