package org.playcount.analysis.results;

import java.util.Optional;
import java.util.function.Predicate;
import org.playcount.games.automaton.Step;

/** Picks the plays that take some step, no later than their first failure. */
public record PlayFilter(Predicate<Step> wanted) {
    public static PlayFilter failingAt(Step.Fail place) {
        return new PlayFilter(place::equals);
    }

    public static PlayFilter failing() {
        return new PlayFilter(Step.Fail.class::isInstance);
    }

    public static PlayFilter taking(Reach.Way way) {
        return new PlayFilter(step ->
                step instanceof Step.Branch branch && Reach.Way.of(branch).equals(Optional.of(way)));
    }
}
