package org.playcount.render;

import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.playcount.analysis.results.Listing;
import org.playcount.analysis.results.Play;
import org.playcount.analysis.results.Ranking;
import org.playcount.analysis.results.Reliability;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Rational;

/** The plays of a result as plain text, and what there is to say about the search for them. */
public final class ListingText {
    public static final String OF_ALL_RUNS =
            "a play's probability is its share of all runs, the rejected ones included";

    // All the rest if it fits; or else up to where plays part, a comma or a space.
    private static final Pattern ONE_LINE =
            Pattern.compile("\\S.{0,99}$|\\S.{0,99}(?= \\(line )|\\S.{0,98},(?= )|\\S.{0,99}(?= )|\\S+");
    private static final int MOST_LINES = 4;
    private static final String INDENT = " ".repeat(16);

    private ListingText() {}

    static String of(Reliability result) {
        Listing listing = result.listing();
        StringBuilder text = new StringBuilder();
        if (result.headline().conditional()
                && !(result.plays().isEmpty() && listing.unsafeOutOfSight().isEmpty())) {
            text.append("\n  ").append(OF_ALL_RUNS).append('\n');
        }
        listing.unsafeOutOfSight()
                .ifPresent(play -> text.append("\n  most probable unsafe play:  ")
                        .append(chance(play))
                        .append('\n')
                        .append(details(play, listing)));
        unsafeNotFound(listing)
                .ifPresent(remark -> text.append("\n  ").append(remark).append('\n'));
        int number = 1;
        for (Play play : result.plays()) {
            text.append(String.format(
                            Locale.ROOT,
                            "\n%3d. %s  %s\n",
                            number++,
                            play.outcome().playName(),
                            chance(play)))
                    .append(details(play, listing));
        }
        Rational unlisted = result.unlisted();
        if (!result.plays().isEmpty() && unlisted.signum() > 0) {
            text.append("\n  plays not listed: ")
                    .append(Numbers.probability(unlisted))
                    .append('\n');
        }
        Stream.of(noSuchPlay(listing), doubt(listing.listed()))
                .flatMap(Optional::stream)
                .forEach(remark -> text.append("  ").append(remark).append('\n'));
        return text.toString();
    }

    /** If a play is unsafe, but the search could not tell the most probable one. */
    public static Optional<String> unsafeNotFound(Listing listing) {
        return Optional.of(listing.unsafe())
                .filter(search -> search.gaveUp() && search.best().isEmpty())
                .map(search -> "the search for the most probable unsafe play gave up; its probability is at most "
                        + atMost(search.missed()));
    }

    /** If an outcome was asked for that no play has. */
    public static Optional<String> noSuchPlay(Listing listing) {
        return listing.request()
                .outcome()
                .filter(outcome ->
                        listing.listed().plays().isEmpty() && !listing.listed().gaveUp())
                .map(outcome -> "no play is " + outcome.playName());
    }

    /** If some plays were found only after the search had passed over a run that may be more probable. */
    public static Optional<String> doubt(Ranking ranking) {
        int proven = ranking.proven().size();
        return proven == ranking.plays().size()
                ? Optional.empty()
                : Optional.of("a run of at most " + atMost(ranking.missed())
                        + " was too long to follow, and may belong before play " + (proven + 1));
    }

    private static String atMost(Rational bound) {
        return Numbers.probabilityBound(bound, new MathContext(2, RoundingMode.CEILING));
    }

    private static String chance(Play play) {
        String exact = play.counts()
                .map(counts -> Integers.abbreviated(counts.count()) + " of " + Integers.abbreviated(counts.space()))
                .orElseGet(() -> Numbers.fraction(play.probability()));
        // The first and last digits of a long fraction tell nothing.
        return Numbers.probability(play.probability()) + (exact.contains("…") ? "" : "  (" + exact + ")");
    }

    private static String details(Play play, Listing listing) {
        String own = FoldedPlay.isLong(play)
                ? wrapped("condition", FoldedCondition.of(play)) + wrapped("witness", FoldedPlay.text(play))
                : ReliabilityText.details(play);

        return own
                + listing.mostProbable()
                        .filter(first -> FoldedPlay.isLong(play) || FoldedPlay.isLong(first))
                        .map(first -> {
                            String difference = PlayDifference.of(play, first);
                            String other =
                                    listing.listed().plays().indexOf(first) == 0 ? "play 1" : "the most probable play";
                            return difference.isEmpty() ? "" : wrapped("differs", "from " + other + ": " + difference);
                        })
                        .orElse("");
    }

    private static String wrapped(String name, String text) {
        List<String> lines = ONE_LINE.matcher(text)
                .results()
                .map(MatchResult::group)
                .limit(MOST_LINES + 1)
                .toList();
        return lines.isEmpty()
                ? ""
                : String.format(
                        Locale.ROOT,
                        "     %-10s %s%s\n",
                        name,
                        lines.stream().limit(MOST_LINES).collect(Collectors.joining("\n" + INDENT)),
                        lines.size() > MOST_LINES ? " …" : "");
    }
}
