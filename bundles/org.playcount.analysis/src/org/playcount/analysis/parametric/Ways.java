package org.playcount.analysis.parametric;

import java.util.List;
import java.util.stream.Stream;

/**
 * The ways of a toss that a model must follow.
 *
 * @param likely those with a chance; for a toss whose chances are not valid, only the way that stands for a failure
 * @param hypothetical those whose chance is 0, but has a derivative
 */
public record Ways(List<Integer> likely, List<Integer> hypothetical) {
    public static Ways failing(Toss toss) {
        return new Ways(List.of(toss.lot().ways()), List.of());
    }

    /** The hypothetical ones come first. */
    public List<Integer> all() {
        return Stream.concat(hypothetical.stream(), likely.stream()).toList();
    }

    public boolean isCertain() {
        return likely.size() == 1 && hypothetical.isEmpty();
    }
}
