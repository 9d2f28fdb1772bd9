package org.playcount.analysis;

import java.util.List;
import java.util.Optional;
import org.playcount.counting.Rational;

/**
 * The result of an analysis. It is sound even if interrupted: what was not found out is grey.
 *
 * @param plays most probable first
 */
public record Reliability(
        Totals totals, List<Play> plays, Bounds bounds, String counter, Optional<Interruption> interruption) {
    /** The probability of the plays that are not listed. */
    public Rational unlisted() {
        return plays.stream().map(Play::probability).reduce(Rational.ONE, Rational::minus);
    }
}
