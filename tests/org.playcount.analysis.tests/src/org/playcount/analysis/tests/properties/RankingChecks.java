package org.playcount.analysis.tests.properties;

import static org.playcount.analysis.tests.properties.Claims.claim;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.playcount.analysis.results.Listing;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Play;
import org.playcount.analysis.results.PlayRequest;
import org.playcount.analysis.results.Ranking;
import org.playcount.base.numbers.Rational;

/** Holds what a listing says to be most probable against plays that are known to exist. */
final class RankingChecks {
    record Known(Outcome outcome, Rational probability) {
        static Known of(Play play) {
            return new Known(play.outcome(), play.probability());
        }
    }

    private RankingChecks() {}

    static List<Known> playsOf(Listing listing) {
        return Stream.concat(listing.listed().plays().stream(), listing.unlistedUnsafe().stream())
                .map(Known::of)
                .toList();
    }

    static void check(List<Known> known, Listing listing) {
        if (listing.request().count() == 0) {
            return;
        }
        check(known, listing.request(), listing.listed());
        if (listing.request().admits(Outcome.UNSAFE)) {
            check(known, new PlayRequest(1, Optional.of(Outcome.UNSAFE)), listing.unsafe());
        }
        listing.mostProbable()
                .ifPresent(best -> check(known, PlayRequest.any(1), new Ranking(List.of(best), Rational.ZERO)));
    }

    /** A wanted play is listed, or has no place in a full list, or is within what the search admits to have missed. */
    private static void check(List<Known> known, PlayRequest request, Ranking ranking) {
        List<Known> listed =
                new ArrayList<>(ranking.plays().stream().map(Known::of).toList());
        claim(
                listed + " is not " + request,
                listed.size() <= request.count() && listed.stream().allMatch(play -> request.admits(play.outcome)));
        Rational last = listed.size() < request.count() ? Rational.ZERO : listed.get(listed.size() - 1).probability;
        for (Known play : known) {
            claim(
                    play + " is missing from " + request,
                    !request.admits(play.outcome)
                            || listed.remove(play)
                            || play.probability.compareTo(last) <= 0
                            || play.probability.compareTo(ranking.missed()) <= 0);
        }
    }
}
