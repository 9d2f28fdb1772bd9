package org.playcount.render;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.playcount.analysis.Outcome;
import org.playcount.analysis.Play;
import org.playcount.analysis.Reliability;
import org.playcount.analysis.Totals;
import org.playcount.counting.Rational;
import org.playcount.counting.latte.LatteCounter;
import org.playcount.games.automaton.Step;

/** A reliability result as plain text. */
public final class ReliabilityText {
    private static final int LONGEST_LINE = 600;

    private ReliabilityText() {}

    public static String of(Reliability result) {
        StringBuilder text = new StringBuilder();
        for (Outcome outcome : shownOutcomes(result.totals())) {
            total(text, outcome.totalName(), result.totals().of(outcome));
        }
        total(text, "confidence", result.totals().confidence());
        text.append("  ").append(settings(result)).append('\n');
        result.conditional().ifPresent(given -> {
            text.append("\n  given not rejected:\n");
            shownOutcomes(given).forEach(outcome -> total(text, outcome.totalName(), given.of(outcome)));
        });
        if (result.failures().size() > 1) {
            text.append("\n  first failure:\n");
            result.failures()
                    .forEach(failure -> total(
                            text,
                            "line " + failure.place().range().line() + ", " + kindOf(failure.place()),
                            failure.probability()));
        }
        result.distribution().ifPresent(distribution -> {
            text.append("\n  result:\n");
            distribution.rows().forEach(row -> total(text, distribution.nameOf(row), row.probability()));
            distribution
                    .expectation()
                    .ifPresent(expectation ->
                            text.append("  ").append(expectation(expectation)).append('\n'));
        });
        int number = 1;
        for (Play play : result.plays()) {
            text.append(String.format(
                    Locale.ROOT,
                    "\n%3d. %s  %s  (%s)\n",
                    number++,
                    play.outcome().playName(),
                    Numbers.percent(play.probability()),
                    play.counts()
                            .map(counts -> Numbers.whole(counts.count()) + " of " + Numbers.whole(counts.space()))
                            .orElse(Numbers.fraction(play.probability()))));
            text.append(details(play));
        }
        Rational unlisted = result.unlisted();
        if (!result.plays().isEmpty() && unlisted.signum() > 0) {
            text.append("\n  plays not listed: ")
                    .append(Numbers.percent(unlisted))
                    .append('\n');
        }
        return text.toString();
    }

    static String details(Play play) {
        StringBuilder text = new StringBuilder();
        detail(text, "condition", play.condition().text());
        detail(text, "moves", moves(play));
        detail(text, "witness", witness(play));
        return text.toString();
    }

    /** Success, failure and grey, and the other two where they occur. */
    public static List<Outcome> shownOutcomes(Totals totals) {
        return Stream.of(Outcome.values())
                .filter(outcome -> outcome.compareTo(Outcome.GREY) <= 0
                        || totals.of(outcome).signum() > 0)
                .toList();
    }

    public static String settings(Reliability result) {
        return result.bounds().describe() + ", "
                + (result.counter().equals(LatteCounter.NAME) ? "counted by LattE" : "built-in counter");
    }

    /** As {@code abort} or {@code division}. */
    public static String kindOf(Step.Fail failure) {
        return failure.failure().name().toLowerCase(Locale.ROOT);
    }

    public static String expectation(Rational value) {
        return "expectation given success: " + Numbers.decimal(value)
                + (value.denominator().equals(BigInteger.ONE)
                                && value.numerator().bitLength() < 17
                        ? ""
                        : " (" + Numbers.fraction(value) + ")");
    }

    public static String moves(Play play) {
        return String.join(" · ", play.moveTexts());
    }

    public static String witness(Play play) {
        return play.witness().entrySet().stream()
                .map(entry -> entry.getKey() + " = " + entry.getValue())
                .collect(Collectors.joining(", "));
    }

    /** Cuts text that is too long for a line or a cell. */
    public static String shortened(String text) {
        return text.length() <= LONGEST_LINE ? text : text.substring(0, LONGEST_LINE) + " …";
    }

    private static void total(StringBuilder text, String name, Rational value) {
        text.append(String.format(
                Locale.ROOT, "  %-11s %-13s %s\n", name, Numbers.percent(value), Numbers.fraction(value)));
    }

    private static void detail(StringBuilder text, String name, String value) {
        if (!value.isEmpty()) {
            text.append(String.format(Locale.ROOT, "     %-10s %s\n", name, shortened(value)));
        }
    }
}
