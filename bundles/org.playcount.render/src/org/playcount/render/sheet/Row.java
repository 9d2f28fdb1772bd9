package org.playcount.render.sheet;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One line of a {@link Section}.
 *
 * @param key finds the same line in another run, whose text may have been edited
 * @param rest the cells after the name and the figure
 * @param chief what the line is called in a run's summary; empty if it is not part of that
 */
public record Row(String key, String name, Optional<Figure> figure, List<String> rest, String chief) {
    public static Row of(String name, String... rest) {
        return new Row(name, name, Optional.empty(), List.of(rest), "");
    }

    public static Row of(String name, Figure figure, String... rest) {
        return new Row(name, name, Optional.of(figure), List.of(rest), "");
    }

    Row withKey(String other) {
        return new Row(other, name, figure, rest, chief);
    }

    Row asChief(String called) {
        return new Row(key, name, figure, rest, called);
    }

    public List<String> cells() {
        return Stream.of(Stream.of(name), figure.map(Figure::text).stream(), rest.stream())
                .flatMap(Function.identity())
                .toList();
    }

    /** The cell after the name. */
    public String value() {
        return figure.map(Figure::text).orElseGet(() -> rest.isEmpty() ? "" : rest.get(0));
    }
}
