package org.playcount.render.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.Enclosure;
import org.playcount.analysis.results.Estimate;
import org.playcount.analysis.results.Headline;
import org.playcount.analysis.results.Listing;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Parts;
import org.playcount.analysis.results.Play;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.results.Totals;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Step;
import org.playcount.games.term.Sort;
import org.playcount.games.term.SourceRange;
import org.playcount.render.FoldedCondition;
import org.playcount.render.FoldedPlay;
import org.playcount.render.ListingText;
import org.playcount.render.Numbers;
import org.playcount.render.ReliabilityText;
import org.playcount.render.chart.Histogram;

/** A reliability result as the sections of a {@link Sheet}. */
public final class ReliabilitySections {
    private static final String PROBABILITY = "Probability";
    private static final String EXACTLY = "Exactly";

    // Only so many parts of a tuple get a histogram.
    private static final int MOST_CHARTS = 12;

    private ReliabilitySections() {}

    /** The failures are the headline's, at every place that can fail. The function gives the text at a place, in one line. */
    public static List<Section> of(
            Reliability result, List<Reliability.Failure> failures, Function<SourceRange, String> code) {
        List<Section> sections = new ArrayList<>();
        Headline headline = result.headline();
        int digits = Numbers.digitsFor(result.bounds());
        if (!result.isSampled()) {
            sections.add(totals(headline.totals(), headline.conditional(), true, digits)
                    .withNote(result.method().rounded() ? sentence(ReliabilityText.ROUNDED) : ""));
            sections.addAll(values("", result, true));
            sections.addAll(parts(result, digits));
            sections.add(failures(failures, headline, digits, code));
            if (headline.conditional()) {
                sections.add(totals(result.totals(), false, false, digits));
            }
        }
        result.estimate().ifPresent(estimate -> sections.add(estimate(estimate, result.isSampled())));
        result.eachPart()
                .forEach(part -> part.figures()
                        .estimate()
                        .map(estimate -> estimate(estimate, false))
                        .ifPresent(section -> sections.add(section.about(part.name()))));
        String ofAllRuns = headline.conditional() ? sentence(ListingText.OF_ALL_RUNS) : "";
        Listing listing = result.listing();
        sections.add(listing.unsafe()
                .best()
                .map(play -> play("Most probable unsafe play", play, code).withNote(ofAllRuns))
                .orElseGet(() -> Section.ofText(
                        "Most probable unsafe play",
                        ListingText.unsafeNotFound(listing).stream()
                                .map(remark -> Row.of(remark))
                                .toList(),
                        "Not found")));
        sections.add(Section.ofText(
                        "Plays",
                        result.plays().stream()
                                .map(play -> Row.of(
                                        play.outcome().playName(),
                                        Figure.of(
                                                Enclosure.of(play.probability(), Rational.ZERO), Numbers.USUAL_DIGITS),
                                        ReliabilityText.shortened(FoldedCondition.of(play)),
                                        ReliabilityText.shortened(FoldedPlay.witness(play))))
                                .toList(),
                        "Outcome",
                        PROBABILITY,
                        "Condition",
                        "Witness")
                .withNote((ofAllRuns + " Plays not listed: " + Numbers.probability(result.unlisted()) + ". "
                                + ListingText.doubt(listing.listed())
                                        .map(ReliabilitySections::sentence)
                                        .orElse(""))
                        .strip()));
        return sections;
    }

    /** The figures of an expression, or of the part of a tuple that has the name. */
    private static List<Section> values(String part, Reliability result, boolean charted) {
        int digits = Numbers.digitsFor(result.bounds());
        Headline headline = result.headline();
        return Stream.concat(
                        Stream.of(moments(result, digits), percentiles(result, digits)),
                        headline.distribution().stream().map(distribution -> {
                            Section section = results("Result", chancesOf(distribution), headline, digits);
                            return charted && !distribution.rows().isEmpty()
                                    ? section.withChart(Histogram.of(
                                            headline,
                                            ("result " + part).strip(),
                                            Section.CHART_WIDTH,
                                            Section.CHART_HEIGHT))
                                    : section;
                        }))
                .map(section -> part.isEmpty() ? section : section.about(part))
                .toList();
    }

    private static List<Section> parts(Reliability result, int digits) {
        List<Section> sections = new ArrayList<>();
        List<Row> truths = new ArrayList<>();
        int charts = 0;
        for (Parts.Part part : result.eachPart()) {
            Headline headline = part.figures().headline();
            if (part.sort() == Sort.BOOL) {
                truths.add(headline.chanceOf(true)
                        .map(chance ->
                                chance(part.name(), chance, headline.totals().grey(), digits))
                        .orElseGet(() -> Row.of(part.name(), "not found")));
            } else {
                sections.addAll(values(part.name(), part.figures(), charts++ < MOST_CHARTS));
            }
        }
        if (result.parts().isPresent()) {
            sections.add(
                    0,
                    Section.ofFigures(
                            ReliabilityText.titled("Chance of true", result.headline()),
                            truths,
                            "Part",
                            PROBABILITY,
                            EXACTLY));
            sections.add(result.leadingJoint()
                    .map(joint -> results("Joint result", joint, result.headline(), digits))
                    .orElseGet(() -> Section.ofText(
                            "Joint result",
                            List.of(Row.of(
                                    sentence(ReliabilityText.jointRemark(result).orElseThrow()))),
                            "Not listed")));
        }
        return sections;
    }

    static String sentence(String remark) {
        return Character.toUpperCase(remark.charAt(0)) + remark.substring(1) + ".";
    }

    private static Row chance(String name, Rational known, Rational grey, int digits) {
        return Row.of(name, Figure.of(Enclosure.of(known, grey), digits), Numbers.fraction(known, grey));
    }

    private static Section totals(Totals totals, boolean conditional, boolean leads, int digits) {
        String given = conditional ? ", " + ReliabilityText.GIVEN : "";
        return Section.ofFigures(
                conditional ? "Totals" + given : "Totals " + ReliabilityText.OF_ALL_RUNS,
                ReliabilityText.shownOutcomes(totals).stream()
                        .map(outcome -> chance(outcome.totalName(), totals.of(outcome), totals.greyFor(outcome), digits)
                                .asChief(
                                        leads && outcome == Outcome.UNSAFE
                                                ? outcome.totalName() + given.replace(",", "")
                                                : ""))
                        .toList(),
                "Outcome",
                PROBABILITY,
                EXACTLY);
    }

    private static Section percentiles(Reliability result, int digits) {
        return Section.ofFigures(
                "Percentiles given success",
                result.percentiles().entrySet().stream()
                        .map(known -> {
                            Optional<Rational> value = Optional.of(Rational.of(known.getValue()));
                            return number("percentile " + known.getKey().percent(), new Mean(value, value), digits);
                        })
                        .toList(),
                "Figure",
                "Value",
                EXACTLY);
    }

    private static Section moments(Reliability result, int digits) {
        String mean = "mean given success";
        return Section.ofFigures(
                "Mean",
                Stream.concat(
                                result
                                        .mean()
                                        .map(known ->
                                                number(mean, known, digits).asChief(mean))
                                        .stream(),
                                result
                                        .variance()
                                        .map(known -> number(
                                                "variance given success",
                                                new Mean(Optional.of(known), Optional.of(known)),
                                                digits))
                                        .stream())
                        .toList(),
                "Figure",
                "Value",
                EXACTLY);
    }

    private static Row number(String name, Mean value, int digits) {
        return Row.of(
                name,
                Figure.of(value, digits),
                value.exact().map(Numbers::fraction).orElse(""));
    }

    private static Map<String, Rational> chancesOf(Distribution distribution) {
        Map<String, Rational> chances = new LinkedHashMap<>(); // An answer that never comes is a figure too.
        Stream.of(false, true)
                .forEach(answer ->
                        distribution.chanceOf(answer).ifPresent(chance -> chances.put(answer.toString(), chance)));
        chances.putAll(distribution.byName());
        return chances;
    }

    private static Section results(String title, Map<String, Rational> chances, Headline headline, int digits) {
        Rational grey = headline.totals().grey();
        List<Row> rows = new ArrayList<>();
        chances.forEach((name, chance) -> rows.add(chance(name, chance, grey, digits)
                .asChief(
                        name.equals("true")
                                ? ReliabilityText.titled(name, headline).replace(",", "")
                                : "")));
        if (grey.signum() > 0) {
            rows.add(chance("any other", Rational.ZERO, grey, digits));
        }
        return Section.ofFigures(ReliabilityText.titled(title, headline), rows, "Result", PROBABILITY, EXACTLY);
    }

    /** An edit moves lines, so a place is known by its text, and by how many places before it have the same. */
    private static Section failures(
            List<Reliability.Failure> failures, Headline headline, int digits, Function<SourceRange, String> code) {
        Map<String, Integer> seen = new HashMap<>();
        return Section.ofFigures(
                ReliabilityText.titled("First failure by place", headline),
                failures.stream()
                        .map(failure -> {
                            String text = ReliabilityText.kindOf(failure.place()) + " "
                                    + code.apply(failure.place().range());
                            return chance(
                                            place(failure.place(), code),
                                            failure.probability(),
                                            headline.totals().grey(),
                                            digits)
                                    .withKey(seen.merge(text, 1, Integer::sum) + " " + text);
                        })
                        .toList(),
                "Place",
                PROBABILITY,
                EXACTLY);
    }

    static String place(Step.Fail failure, Function<SourceRange, String> code) {
        String text = code.apply(failure.range());
        String kind = ReliabilityText.kindOf(failure);
        return failure.range().lineInWords() + ": " + text + (text.startsWith(kind) ? "" : " (" + kind + ")");
    }

    private static Section estimate(Estimate estimate, boolean leads) {
        List<Row> rows = new ArrayList<>();
        String given = estimate.conditional().isPresent() ? " " + ReliabilityText.GIVEN : "";
        estimate.headline().totals().forEach((outcome, interval) -> {
            if (outcome.compareTo(Outcome.GREY) < 0 || interval.low().signum() > 0) {
                rows.add(Row.of(outcome.totalName(), Numbers.probability(interval))
                        .asChief(leads && outcome == Outcome.UNSAFE ? "estimated failure" + given : ""));
            }
        });
        estimate.mean()
                .ifPresent(mean -> rows.add(Row.of(
                                "mean given success",
                                ReliabilityText.bounds(mean, Numbers.USUAL_DIGITS)
                                        + (estimate.meanIsApproximate() ? ", by the normal approximation" : ""))
                        .withKey("mean")));
        estimate.headline()
                .result()
                .forEach((name, interval) -> rows.add(Row.of("result " + name, Numbers.probability(interval))));
        return Section.ofFigures(
                        "Estimate" + (given.isEmpty() ? "" : "," + given), rows, "Figure", "99 % confidence interval")
                .withNote(String.format(
                        Locale.ROOT,
                        "Not proved: from %,d random runs, of which %,d were unfinished.",
                        estimate.runs(),
                        estimate.unfinished()));
    }

    static Section play(String title, Play play, Function<SourceRange, String> code) {
        List<Row> rows = new ArrayList<>();
        play.chance()
                .ifPresent(chance -> rows.add(Row.of(
                        "probability",
                        Numbers.probability(chance.probability()) + " (" + Numbers.fraction(chance.probability())
                                + ")")));
        play.failure().ifPresent(failure -> rows.add(Row.of("fails at", place(failure, code))));
        rows.add(Row.of("condition", FoldedCondition.of(play)));
        rows.add(Row.of("witness", FoldedPlay.isLong(play) ? FoldedPlay.text(play) : ReliabilityText.witness(play)));
        rows.add(Row.of(
                "moves",
                FoldedPlay.isLong(play)
                        ? ReliabilityText.shortened(ReliabilityText.moves(play))
                        : ReliabilityText.moves(play)));
        return Section.ofText(
                title, rows.stream().filter(row -> !row.value().isEmpty()).toList(), "Part", "Value");
    }
}
