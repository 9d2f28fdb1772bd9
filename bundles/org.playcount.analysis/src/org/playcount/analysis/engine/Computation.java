package org.playcount.analysis.engine;

import java.util.Optional;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.Estimate;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Outcomes;
import org.playcount.analysis.results.Totals;
import org.playcount.base.Stopped;
import org.playcount.games.symbolic.Interval;

/** One engine's work on one query: first {@link #run}, then {@link #distribution}. It serves one thread at a time. */
public interface Computation {
    /** The bottleneck of work that was stopped before it followed any run. */
    String PREPARING = "preparing the program took too much";

    /**
     * Finds the totals and the failures by place. To be called once.
     *
     * @throws Declined if the engine does not suit the query
     * @throws Stopped if the budget ends the work
     */
    Outcomes run();

    /** Lower bounds on the outcomes, found quickly, however {@link #run} was stopped. */
    Outcomes soFar();

    /**
     * The results of an expression; nothing if the engine finds no distributions. To be called once, after {@link #run}.
     *
     * @throws Stopped if the budget ends the work
     */
    default Optional<Distribution> distribution(Totals totals) {
        return Optional.empty();
    }

    /** Lower bounds on the results that add up to the success of {@link #soFar}, if they can be found quickly. */
    default Optional<Distribution> distributionSoFar(Totals totals) {
        return Optional.empty();
    }

    /** After {@link #distribution}: further work that makes the figures more exact or more detailed, if there is any. */
    default Optional<Computation> refined() {
        return Optional.empty();
    }

    /** What random runs suggest, for an engine that makes them. */
    default Optional<Estimate> estimate() {
        return Optional.empty();
    }

    /** The work that was spent when the engine last met a blow-up which counting plays avoids; negative if it never has. */
    default long lastBlowUp() {
        return -1;
    }

    /** An interval that holds every result of the term, if the engine has found a tighter one than the automaton's. */
    default Optional<Interval> results() {
        return Optional.empty();
    }

    /** The mean, if the engine has found it by other means than the distribution. */
    default Optional<Mean> mean() {
        return Optional.empty();
    }

    /** Whether the work has met all its states, so that only arithmetic is left. */
    default boolean isBoundToEnd() {
        return false;
    }

    /** Whether fractions were cut short, because they would have been too long. */
    default boolean wasRounded() {
        return false;
    }

    /** For work that was stopped: what there was too much of, as a clause for the user. */
    String bottleneck();
}
