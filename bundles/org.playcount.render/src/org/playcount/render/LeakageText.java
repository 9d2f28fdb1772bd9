package org.playcount.render;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.results.Interruption;
import org.playcount.analysis.results.Leakage;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.SeenMoves;
import org.playcount.base.numbers.Rational;

/** Leakage as plain text. */
public final class LeakageText {
    public static final String CAVEAT =
            "the secret is the result, which the context does not see; all is given success";

    private static final int DIGITS_OF_BITS = 9;
    private static final int MOST_SECRETS = 8;

    private LeakageText() {}

    public static String of(Leakage result) {
        StringBuilder text = new StringBuilder("  " + summary(result) + "\n");
        result.figures().ifPresent(figures -> text.append(ExtremesText.aligned("  ", rows(figures))));
        text.append("  ").append(settings(result)).append("\n  ").append(CAVEAT).append('\n');
        result.attack().filter(choices -> !choices.isEmpty()).ifPresent(choices -> {
            text.append("\n  the best attack:\n");
            choices.forEach(choice -> text.append(ExtremesText.rules(choice)));
        });
        result.worst()
                .ifPresent(worst -> text.append("\n  the observation that tells most: ")
                        .append(SeenMoves.inWords(worst.moves()))
                        .append("\n  the secret after it:\n")
                        .append(ExtremesText.aligned(
                                "    ",
                                worst.secrets().entrySet().stream()
                                        .limit(MOST_SECRETS)
                                        .map(secret -> List.of(
                                                secret.getKey(),
                                                Numbers.probability(secret.getValue()),
                                                Numbers.fraction(secret.getValue())))
                                        .toList()))
                        .append(
                                worst.secrets().size() > MOST_SECRETS
                                        ? String.format(
                                                Locale.ROOT,
                                                "    … and %,d more, which --json lists\n",
                                                worst.secrets().size() - MOST_SECRETS)
                                        : ""));
        return text.toString();
    }

    /** Each is a name, a figure and a gloss. */
    public static List<List<String>> rows(Leakage.Figures figures) {
        List<List<String>> rows = new ArrayList<>(List.of(
                guess("right guess before", figures.prior()),
                guess("right guess after", figures.posterior()),
                List.of("min-entropy leakage", bits(figures.minEntropy()), "log₂(after / before)")));
        figures.shannon()
                .ifPresent(bits -> rows.add(List.of(
                        "Shannon leakage",
                        (bits == 0 ? "0" : "≈ " + rounded(bits).toPlainString()) + " bits",
                        "the mutual information")));
        figures.ratio()
                .ifPresent(ratio -> rows.add(List.of(
                        "greatest ratio",
                        ratio.finite().map(Numbers::fraction).orElse("∞"),
                        "of one observation's chances under two secrets")));
        return rows;
    }

    private static List<String> guess(String name, Extremes.Figure chance) {
        return List.of(name, Numbers.probability(chance.enclosure()), Numbers.fraction(chance.low(), chance.grey()));
    }

    public static String bits(Mean bits) {
        return ReliabilityText.figure(bits, DIGITS_OF_BITS)
                + (bits.exact().equals(Optional.of(Rational.ONE)) ? " bit" : " bits");
    }

    static BigDecimal rounded(double bits) {
        return BigDecimal.valueOf(bits).round(new MathContext(DIGITS_OF_BITS)).stripTrailingZeros();
    }

    /** The verdict and its grounds, in a line. */
    public static String summary(Leakage result) {
        String grounds =
                switch (result.verdict()) {
                    case NONE -> "what the context sees is independent of the secret";
                    case LEAKS -> "what the context sees depends on the secret";
                    case UNKNOWN ->
                        result.interruption().map(Interruption::message).orElse("the depth cuts some runs off");
                };
        return result.verdict().id() + ": " + grounds;
    }

    public static String settings(Leakage result) {
        return result.bounds().describe() + String.format(Locale.ROOT, ", %,d beliefs", result.beliefs());
    }
}
