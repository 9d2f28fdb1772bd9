package org.playcount.analysis.results;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.playcount.base.numbers.Rational;

/**
 * Where a requirement flips between neighbouring points of a sweep. Nothing is known of what happens between two points with the same verdict.
 *
 * @param required what success, given not rejected, has to reach; in the worst context, if the sweep has extremes
 * @param verdicts those that some point of the sweep has
 */
public record Boundaries(Rational required, List<Boundary> found, Set<Verdict> verdicts) {
    /** What is proved of the requirement at a point. */
    public enum Verdict {
        HOLDS,
        FAILS,
        OPEN
    }

    /**
     * Two values of the varied name. The requirement is proved at the one, and refuted at the other.
     *
     * @param second the value of the second name, if there is one
     * @param isNarrowed whether the values are neighbouring integers, or agree to the wanted digits
     */
    public record Boundary(
            Optional<Rational> second, Rational low, Rational high, boolean holdsAtLow, boolean isNarrowed) {}
}
