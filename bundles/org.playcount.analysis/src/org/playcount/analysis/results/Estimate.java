package org.playcount.analysis.results;

import java.util.Map;
import java.util.Optional;

/**
 * What random runs suggest. It proves nothing: each interval holds its true figure with a chance of at least {@link #LEVEL}.
 *
 * @param unfinished the runs that a bound or a limit cut off, which might have had any outcome and any result
 * @param conditional given not rejected, for a term that assumes, unless every run was rejected
 * @param mean given success, for an integer expression, unless no run succeeded
 * @param meanIsApproximate whether the mean's interval rests on the normal approximation, as the result has no known bound
 */
public record Estimate(
        int runs,
        int unfinished,
        int seed,
        Shares ofAllRuns,
        Optional<Shares> conditional,
        Optional<Mean> mean,
        boolean meanIsApproximate) {
    public static final String LEVEL = "0.99";

    /**
     * Confidence intervals for probabilities.
     *
     * @param totals for each outcome but grey
     * @param result for each row of an expression's distribution that a run fell into, by its name, in ascending order
     */
    public record Shares(Map<Outcome, Enclosure> totals, Map<String, Enclosure> result) {}

    /** The figures that a report leads with: the posterior, if there is one. */
    public Shares headline() {
        return conditional.orElse(ofAllRuns);
    }
}
