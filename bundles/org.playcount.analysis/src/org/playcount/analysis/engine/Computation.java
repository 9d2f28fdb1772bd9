package org.playcount.analysis.engine;

import java.util.Optional;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Outcomes;
import org.playcount.analysis.results.Totals;
import org.playcount.base.Stopped;
import org.playcount.games.symbolic.Interval;

/** The work of finding one term's outcomes. It serves one thread at a time. */
public interface Computation {
    /**
     * To be called once.
     *
     * @throws Stopped if the progress ends the work
     */
    Outcomes run();

    /** Sound, and quick, however {@link #run} was stopped. */
    Outcomes soFar();

    /**
     * For a term with a value, once, after {@link #run} has returned. Nothing if it would not add up to the success.
     *
     * @throws Stopped if the progress ends the work
     */
    Optional<Distribution> distribution(Totals totals);

    /** The engine to which the work has been handed on, if it has. */
    default Optional<EngineChoice> substitute() {
        return Optional.empty();
    }

    /** Holds every result of the term, if the work has shown more about that than the automaton knows. */
    default Optional<Interval> results() {
        return Optional.empty();
    }

    /** If the work has found it other than from the distribution. */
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
