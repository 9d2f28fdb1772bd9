package org.playcount.analysis.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.playcount.base.numbers.Rational;
import org.playcount.games.term.BaseType;

/**
 * The results of a sweep, one for each value of the varied name.
 *
 * @param second a name for each of whose values the first takes all its own
 * @param assumes whether the program has an assumption, even one that rejects nothing at some values
 */
public record Series(
        String name, Optional<String> second, boolean assumes, List<Point> points, Optional<Boundaries> boundaries) {
    /**
     * Either all points of a series have extremes, or none has.
     *
     * @param overrides the constants that were set for it, the varied ones included
     * @param type of the term's result
     */
    public record Point(
            Rational value,
            Optional<Rational> second,
            Map<String, String> overrides,
            BaseType type,
            Reliability reliability,
            Optional<Extremes> extremes) {
        public Point(Rational value, Optional<Rational> second, Reliability reliability) {
            this(value, second, Map.of(), BaseType.COM, reliability, Optional.empty());
        }

        public Point with(Extremes found) {
            return new Point(value, second, overrides, type, reliability, Optional.of(found));
        }

        /** Its figures given not rejected; nothing if every run is rejected. */
        public Optional<Headline> headline() {
            return reliability.outcomes().givenNotRejected().map(given -> reliability.headline());
        }
    }

    public Series(String name, Optional<String> second, boolean assumes, List<Point> points) {
        this(name, second, assumes, points, Optional.empty());
    }

    public Series with(Boundaries found) {
        return new Series(name, second, assumes, points, Optional.of(found));
    }

    public Series(String name, List<Point> points) {
        this(name, Optional.empty(), false, points);
    }

    /** The one or two names that are varied. */
    public List<String> names() {
        return Stream.concat(Stream.of(name), second.stream()).toList();
    }

    /** The constants that were set to the same value for all points. */
    public Map<String, String> overrides() {
        Map<String, String> fixed = new LinkedHashMap<>(points.isEmpty() ? Map.of() : points.get(0).overrides);
        fixed.keySet().removeAll(names());
        return fixed;
    }

    /** Whether the term is an integer expression that may succeed for some value. */
    public boolean hasMean() {
        return points.stream().anyMatch(point -> point.reliability.mean().isPresent());
    }

    /** Whether the term is a boolean expression. */
    public boolean isBoolean() {
        return !points.isEmpty()
                && points.get(0).reliability.headline().chanceOf(true).isPresent();
    }

    public boolean hasExtremes() {
        return !points.isEmpty() && points.get(0).extremes.isPresent();
    }
}
