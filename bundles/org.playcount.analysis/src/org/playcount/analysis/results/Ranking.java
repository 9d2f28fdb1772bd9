package org.playcount.analysis.results;

import java.util.List;
import java.util.Optional;
import org.playcount.base.numbers.Rational;

/**
 * What a search for the most probable plays has found.
 *
 * @param plays most probable first
 * @param missed 0 if the search came to its end; otherwise no play that it has missed is more probable than this
 */
public record Ranking(List<Play> plays, Rational missed) {
    public static final Ranking NONE = new Ranking(List.of(), Rational.ZERO);

    public boolean gaveUp() {
        return missed.signum() > 0;
    }

    /** The first plays, as far as no missed one can come before them. */
    public List<Play> proven() {
        return plays.stream()
                .takeWhile(play -> play.probability().compareTo(missed) >= 0)
                .toList();
    }

    /** Only if it is known to be the most probable. */
    public Optional<Play> best() {
        return proven().stream().findFirst();
    }
}
