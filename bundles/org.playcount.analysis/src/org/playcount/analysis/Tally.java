package org.playcount.analysis;

import java.util.List;
import java.util.Optional;

/**
 * A ledger in lowest terms.
 *
 * @param givenNotRejected missing if every run is rejected
 * @param failures in the order of the text; they add up to the total failure
 */
public record Tally(Totals totals, Optional<Totals> givenNotRejected, List<Reliability.Failure> failures) {}
