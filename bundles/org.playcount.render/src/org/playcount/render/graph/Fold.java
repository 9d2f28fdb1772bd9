package org.playcount.render.graph;

import java.util.List;
import java.util.Locale;
import org.playcount.games.term.SourceRange;

/** States that can be drawn as one box. Folds are equal only to themselves. */
public final class Fold implements Part {
    private final String name;
    private final SourceRange range;
    private final List<Part> parts;
    private final List<Integer> states;

    Fold(String name, SourceRange range, List<Part> parts) {
        this.name = name;
        this.range = range;
        this.parts = List.copyOf(parts);
        this.states = parts.stream().flatMap(part -> part.states().stream()).toList();
    }

    /** As {@code loop at line 12}, {@code call of f at line 3} or {@code lines 4–52}. */
    @Override
    public String name() {
        return name;
    }

    public SourceRange range() {
        return range;
    }

    /** What takes its place when it is unfolded. */
    public List<Part> parts() {
        return parts;
    }

    @Override
    public List<Integer> states() {
        return states;
    }

    /** What its box says. */
    public Caption caption() {
        return Caption.plain(name, String.format(Locale.ROOT, "+ %,d states", states.size()));
    }

    @Override
    public String toString() {
        return name;
    }
}
