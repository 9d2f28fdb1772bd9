package org.playcount.analysis.results;

import java.util.List;
import java.util.Optional;

/**
 * The probability of each outcome, and of each place of failure.
 *
 * @param givenNotRejected missing if every run is rejected
 * @param failures in the order of the text; they add up to the total failure
 */
public record Outcomes(Totals totals, Optional<Totals> givenNotRejected, List<Reliability.Failure> failures) {
    public static final Outcomes UNKNOWN = new Outcomes(Totals.UNKNOWN, Optional.of(Totals.UNKNOWN), List.of());
}
