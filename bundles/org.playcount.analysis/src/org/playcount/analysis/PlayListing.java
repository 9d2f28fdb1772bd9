package org.playcount.analysis;

import java.util.List;
import java.util.Optional;
import org.playcount.analysis.plays.PlaySearch;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Listing;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Play;
import org.playcount.analysis.results.PlayRequest;
import org.playcount.analysis.results.Ranking;
import org.playcount.analysis.results.Totals;
import org.playcount.base.numbers.Rational;

/** Finds the plays that come with totals. */
final class PlayListing {
    private final PlaySearch search;
    private final Totals totals;
    private final Bounds bounds;
    private final long totalsWork;

    PlayListing(PlaySearch search, Totals totals, Bounds bounds, long totalsWork) {
        this.search = search;
        this.totals = totals;
        this.bounds = bounds;
        this.totalsWork = totalsWork;
    }

    Listing list(PlayRequest request) {
        Ranking listed = find(request);
        Ranking unsafe = request.admits(Outcome.UNSAFE) ? unsafe(request, listed) : Ranking.NONE;
        Ranking all = request.outcome().isEmpty() || listed.plays().isEmpty() ? listed : find(PlayRequest.any(1));
        // Of several that tie, a listed one is the one to compare with.
        Optional<Play> mostProbable = all.best()
                .map(best -> listed.best()
                        .filter(first -> first.probability().equals(best.probability()))
                        .orElse(best));
        return new Listing(request, listed, unsafe, mostProbable);
    }

    /** What a search leaves that gives up at once. */
    Listing givenUp(PlayRequest request) {
        boolean mayFail = request.admits(Outcome.UNSAFE) && totals.failure().signum() > 0;
        return new Listing(
                request,
                new Ranking(List.of(), request.outcome().map(this::mostOf).orElse(Rational.ONE)),
                mayFail ? new Ranking(List.of(), mostOf(Outcome.UNSAFE)) : Ranking.NONE,
                Optional.empty());
    }

    private Ranking unsafe(PlayRequest request, Ranking listed) {
        Optional<Play> first = listed.proven().stream()
                .filter(play -> play.outcome() == Outcome.UNSAFE)
                .findFirst();
        if (first.isPresent()) {
            return new Ranking(List.of(first.get()), Rational.ZERO);
        } else if (request.outcome().isPresent()) {
            return new Ranking(List.of(), listed.missed());
        }
        return totals.failure().signum() == 0 ? Ranking.NONE : find(new PlayRequest(1, Optional.of(Outcome.UNSAFE)));
    }

    Ranking find(PlayRequest request) {
        return search.find(request, request.outcome().map(this::mostOf).orElse(Rational.ONE), totalsWork);
    }

    /** Only a depth makes a play grey; other grey runs have outcomes that the totals have left open. */
    private Rational mostOf(Outcome outcome) {
        if (outcome == Outcome.GREY) {
            return bounds.depth().isPresent() ? totals.grey() : Rational.ZERO;
        }
        return totals.of(outcome).plus(totals.grey());
    }
}
