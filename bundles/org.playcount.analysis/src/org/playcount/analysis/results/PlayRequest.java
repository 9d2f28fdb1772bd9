package org.playcount.analysis.results;

import java.util.Optional;

/**
 * Which plays to list.
 *
 * @param count how many of the most probable
 * @param outcome if present, only such plays
 */
public record PlayRequest(int count, Optional<Outcome> outcome) {
    public static PlayRequest any(int count) {
        return new PlayRequest(count, Optional.empty());
    }

    public boolean admits(Outcome ending) {
        return outcome.orElse(ending) == ending;
    }
}
