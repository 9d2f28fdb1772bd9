package org.playcount.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.playcount.analysis.results.Enclosure;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Sensitivity;
import org.playcount.base.numbers.RationalInterval;
import org.playcount.games.term.SourceRange;

/** Sensitivity as plain text. */
public final class SensitivityText {
    public static final String MEANING =
            "elasticity is derivative × value ÷ figure: the per cent by which the figure moves for each per cent of the value";
    public static final String NO_DERIVATIVE = "none means that the figure may have a kink or a jump there";

    private SensitivityText() {}

    public static String of(Sensitivity result) {
        StringBuilder text =
                new StringBuilder("  " + subject(result) + ": " + figure(result) + "\n  " + settings(result) + "\n");
        notes(result).forEach(note -> text.append("  ").append(note).append('\n'));
        return text.append(table("constant", "value", result.parameters(), result))
                .append(table("coin", "chance", result.coins(), result))
                .toString();
    }

    private static String table(String kind, String value, List<Sensitivity.Influence> influences, Sensitivity result) {
        return influences.isEmpty()
                ? ""
                : "\n"
                        + ExtremesText.aligned(
                                "  ",
                                Stream.concat(
                                                Stream.of(List.of(kind, "line", value, "derivative", "elasticity")),
                                                influences.stream()
                                                        .map(influence -> List.of(
                                                                influence.name(),
                                                                line(influence, influences),
                                                                value(influence),
                                                                derivative(influence, result),
                                                                elasticity(influence, result))))
                                        .toList());
    }

    /** As {@code failure given not rejected}. */
    public static String subject(Sensitivity result) {
        String name =
                switch (result.subject()) {
                    case MEAN -> "mean given success";
                    case TRUE -> "result true";
                    default -> result.subject().id();
                };
        return name + (result.conditional() ? " " + ReliabilityText.GIVEN : "");
    }

    public static String figure(Sensitivity result) {
        int digits = Numbers.digitsFor(result.bounds());
        return result.subject() == Sensitivity.Subject.MEAN
                ? number(result.figure(), digits)
                : Numbers.probability(asProbability(result.figure()), digits);
    }

    public static Enclosure asProbability(RationalInterval chance) {
        return Enclosure.of(chance.low(), chance.high().minus(chance.low()));
    }

    /** What a reader must know, so as not to take the figures for others. */
    public static List<String> notes(Sensitivity result) {
        List<String> notes = new ArrayList<>();
        if (result.grey().high().signum() > 0) {
            notes.add("the depth leaves " + Numbers.probability(asProbability(result.grey()))
                    + " grey; the figure and its derivatives count only the other runs");
        }
        notes.add(
                result.influences().findAny().isEmpty()
                        ? "the program has no ratio constant and no coin"
                        : result.figure().mayBeZero() ? "a figure of 0 has no elasticities" : MEANING);
        if (result.influences().anyMatch(influence -> influence.derivative().isEmpty())) {
            notes.add(NO_DERIVATIVE);
        }
        return notes;
    }

    /** Namesakes on one line are numbered from the left. */
    public static String line(Sensitivity.Influence influence, List<Sensitivity.Influence> among) {
        SourceRange own = influence.range();
        List<SourceRange> namesakes = among.stream()
                .filter(other -> other.range().line() == own.line()
                        && other.name().equals(influence.name())
                        && other.range().file().equals(own.file()))
                .map(Sensitivity.Influence::range)
                .sorted()
                .toList();
        return own.lineAndFile() + (namesakes.size() > 1 ? " #" + (namesakes.indexOf(own) + 1) : "");
    }

    public static String value(Sensitivity.Influence influence) {
        return influence.value().map(Numbers::decimal).orElse("–");
    }

    public static String derivative(Sensitivity.Influence influence, Sensitivity result) {
        return influence
                .derivative()
                .map(slope -> number(slope, Numbers.digitsFor(result.bounds())))
                .orElse("none");
    }

    public static String elasticity(Sensitivity.Influence influence, Sensitivity result) {
        return influence
                .elasticity()
                .map(slope -> number(slope, Numbers.digitsFor(result.bounds())))
                .orElse(influence.derivative().isEmpty() ? "none" : "–");
    }

    public static String number(RationalInterval number, int digits) {
        return number.isExact()
                ? Numbers.decimal(number.low(), digits)
                : ReliabilityText.bounds(asMean(number), digits);
    }

    public static Mean asMean(RationalInterval number) {
        return new Mean(Optional.of(number.low()), Optional.of(number.high()));
    }

    public static String settings(Sensitivity result) {
        return result.bounds().describe() + ", " + result.engine().inWords().replace("the ", "");
    }
}
