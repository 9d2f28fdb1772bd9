package org.playcount.analysis.plays;

import java.util.Optional;
import java.util.function.Predicate;
import org.playcount.analysis.Reach;
import org.playcount.games.automaton.Step;

/** Picks the plays that take some step, no later than their first failure. */
public record Focus(Predicate<Step> wanted) {
    public static Focus failingAt(Step.Fail place) {
        return new Focus(place::equals);
    }

    public static Focus failing() {
        return new Focus(Step.Fail.class::isInstance);
    }

    public static Focus taking(Reach.Way way) {
        return new Focus(step ->
                step instanceof Step.Branch branch && Reach.Way.of(branch).equals(Optional.of(way)));
    }
}
