package org.playcount.analysis.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The least and the greatest mean of an integer result, over the contexts under which the run succeeds with probability 1.
 *
 * @param figures for the goals that were asked; none if there is no such context
 * @param remark why they are missing, or what they leave open
 */
public record ExtremeMeans(Map<Goal, Figure> figures, List<Strategy> strategies, long states, Optional<String> remark) {
    public static final String NO_CONTEXT =
            "the mean has no extremes, since under no context does the run succeed with probability 1";
    public static final String MAYBE_NO_CONTEXT =
            "the extremes of the mean are over the contexts under which the run succeeds with probability 1, and it is not known whether there is one";
    public static final ExtremeMeans NONE = new ExtremeMeans(Map.of(), List.of(), 0, Optional.empty());

    /** If it is infinite, then contexts get beyond any bound in the goal's direction, and the bounds say nothing. */
    public record Figure(Mean bounds, boolean isInfinite) {
        public static final Figure INFINITE = new Figure(Mean.UNKNOWN, true);
    }

    public Optional<Figure> of(Goal goal) {
        return Optional.ofNullable(figures.get(goal));
    }
}
