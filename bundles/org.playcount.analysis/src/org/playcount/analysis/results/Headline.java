package org.playcount.analysis.results;

import java.util.List;
import java.util.Optional;
import org.playcount.base.numbers.Rational;

/**
 * The figures that a report leads with. For a term that assumes, they are the posterior: given that a run is not rejected.
 * Each true figure lies between the one given and that plus the grey of these totals.
 *
 * @param conditional whether they are given not rejected
 */
public record Headline(
        boolean conditional, Totals totals, List<Reliability.Failure> failures, Optional<Distribution> distribution) {
    static Headline of(Outcomes outcomes, Optional<Distribution> distribution, boolean assumes) {
        if (!assumes || outcomes.givenNotRejected().isEmpty()) {
            return new Headline(false, outcomes.totals(), outcomes.failures(), distribution);
        }
        Rational kept = Rational.ONE.minus(outcomes.totals().rejected());
        return new Headline(
                true,
                outcomes.givenNotRejected().get(),
                outcomes.failures().stream()
                        .map(failure -> new Reliability.Failure(
                                failure.place(), failure.probability().dividedBy(kept)))
                        .toList(),
                distribution.map(joint -> joint.dividedBy(kept)));
    }

    /** For a boolean expression: the probability that it answers so. */
    public Optional<Rational> chanceOf(boolean answer) {
        return distribution.flatMap(results -> results.chanceOf(answer));
    }

    /** The share of all failure that is at one place. */
    public Enclosure shareOf(Reliability.Failure failure) {
        Rational most = totals.failure().plus(totals.grey());
        return Enclosure.of(failure.probability().dividedBy(most), totals.grey().dividedBy(most));
    }
}
