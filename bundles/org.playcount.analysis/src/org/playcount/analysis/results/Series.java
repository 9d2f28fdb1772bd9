package org.playcount.analysis.results;

import java.util.List;
import java.util.Optional;
import org.playcount.base.numbers.Rational;

/**
 * The results of a sweep, one for each value of the varied name.
 *
 * @param second a name for each of whose values the first takes all its own
 */
public record Series(String name, Optional<String> second, List<Point> points) {
    /** Either all points of a series have extremes, or none has. */
    public record Point(
            Rational value, Optional<Rational> second, Reliability reliability, Optional<Extremes> extremes) {
        public Point(Rational value, Optional<Rational> second, Reliability reliability) {
            this(value, second, reliability, Optional.empty());
        }
    }

    public Series(String name, List<Point> points) {
        this(name, Optional.empty(), points);
    }

    /** Whether the term is an integer expression that may succeed for some value. */
    public boolean hasMean() {
        return points.stream().anyMatch(point -> point.reliability.mean().isPresent());
    }

    public boolean hasExtremes() {
        return !points.isEmpty() && points.get(0).extremes.isPresent();
    }
}
