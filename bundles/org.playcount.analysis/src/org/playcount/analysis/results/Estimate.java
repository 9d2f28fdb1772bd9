package org.playcount.analysis.results;

import java.util.Map;

/**
 * What random runs suggest about the totals. It proves nothing.
 *
 * @param unfinished those that a bound or a limit cut off, which might have had any outcome
 * @param intervals for each outcome but grey; each holds the true total with a chance of at least {@link #LEVEL}
 */
public record Estimate(int runs, int unfinished, Map<Outcome, Enclosure> intervals) {
    public static final String LEVEL = "0.99";
}
