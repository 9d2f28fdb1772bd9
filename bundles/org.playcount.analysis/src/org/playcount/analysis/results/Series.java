package org.playcount.analysis.results;

import java.math.BigInteger;
import java.util.List;

/** The results of a sweep, one for each value of the varied name. */
public record Series(String name, List<Point> points) {
    public record Point(BigInteger value, Reliability reliability) {}

    /** Whether the term is an integer expression that may succeed for some value. */
    public boolean hasMean() {
        return points.stream().anyMatch(point -> point.reliability.mean().isPresent());
    }
}
