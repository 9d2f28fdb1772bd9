package org.playcount.analysis.results;

import java.util.List;
import org.playcount.base.numbers.Rational;

/** The results of a sweep, one for each value of the varied name. */
public record Series(String name, List<Point> points) {
    public record Point(Rational value, Reliability reliability) {}

    /** Whether the term is an integer expression that may succeed for some value. */
    public boolean hasMean() {
        return points.stream().anyMatch(point -> point.reliability.mean().isPresent());
    }
}
