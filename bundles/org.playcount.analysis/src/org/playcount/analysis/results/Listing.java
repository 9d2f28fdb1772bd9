package org.playcount.analysis.results;

import java.util.Optional;

/**
 * The plays that come with a result.
 *
 * @param listed the plays that were asked for
 * @param unsafe the search for the most probable unsafe play; there is none if other outcomes were asked for
 * @param mostProbable the most probable of all plays, if known; reports compare the other plays with it
 */
public record Listing(PlayRequest request, Ranking listed, Ranking unsafe, Optional<Play> mostProbable) {
    public static final Listing NONE = new Listing(PlayRequest.any(0), Ranking.NONE, Ranking.NONE, Optional.empty());

    private static final int PLAYS_ON_FIRST_SCREEN = 3;

    /** The most probable unsafe play, if it is known and is not among the first few listed ones. */
    public Optional<Play> unsafeOutOfSight() {
        return unsafe.best()
                .filter(play ->
                        listed.plays().stream().limit(PLAYS_ON_FIRST_SCREEN).noneMatch(play::equals));
    }

    /** Whether a longer search could find more. */
    public boolean gaveUp() {
        return listed.gaveUp() || (unsafe.gaveUp() && unsafe.best().isEmpty());
    }

    /** The most probable unsafe play, if it is known and is not among the listed ones. */
    public Optional<Play> unlistedUnsafe() {
        return unsafe.best().filter(play -> !listed.plays().contains(play));
    }
}
