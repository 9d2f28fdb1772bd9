package org.playcount.render;

import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.playcount.analysis.results.Enclosure;
import org.playcount.analysis.results.EngineId;
import org.playcount.analysis.results.Headline;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Method;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Parts;
import org.playcount.analysis.results.Play;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.results.Totals;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Step;

/** A reliability result as plain text. */
public final class ReliabilityText {
    /** A probability, and the grey that could add to it. */
    private record Row(String name, Rational known, Rational grey) {}

    public static final String ROUNDED =
            "the exact fractions of a long loop would be too long to hold, so these are intervals";

    public static final String GIVEN = "given not rejected";
    public static final String OF_ALL_RUNS = "of all runs";

    public static final String JOINT = "joint result";
    public static final String TRUE_PARTS = "chance of true";
    private static final int LONGEST_LINE = 600;
    private static final int LONGEST_PERCENTILE = 20;
    private static final int NARROWEST_NAME = 11;
    private static final int NARROWEST_FIGURE = 13;

    private ReliabilityText() {}

    public static String of(Reliability result) {
        if (result.isSampled()) {
            return EstimateText.of(result.estimate().orElseThrow()) + "  " + settings(result) + "\n" + parts(result);
        }
        Headline headline = result.headline();
        int digits = Numbers.digitsFor(result.bounds());
        return (headline.conditional()
                        ? "  " + GIVEN + ":\n" + table(digits, rows(headline.totals())) + breakdown(result) + "\n  "
                                + OF_ALL_RUNS + ":\n" + totals(result)
                        : totals(result) + breakdown(result))
                + ListingText.of(result);
    }

    /** Of all runs, with the settings and any estimate. */
    private static String totals(Reliability result) {
        StringBuilder text = new StringBuilder(table(
                Numbers.digitsFor(result.bounds()),
                Stream.concat(
                        rows(result.totals()),
                        Stream.of(new Row("confidence", result.totals().confidence(), Rational.ZERO)))));
        text.append("  ").append(settings(result)).append('\n');
        if (result.method().rounded()) {
            text.append("  ").append(ROUNDED).append('\n');
        }
        result.estimate().ifPresent(estimate -> text.append('\n').append(EstimateText.of(estimate)));

        return text.toString();
    }

    /** The headline's failure by place, and its success by result. */
    private static String breakdown(Reliability result) {
        Headline headline = result.headline();
        Rational grey = headline.totals().grey();
        int digits = Numbers.digitsFor(result.bounds());
        StringBuilder text = new StringBuilder();
        if (headline.failures().size() > 1) {
            text.append("\n  " + titled("first failure", headline) + ":\n")
                    .append(table(
                            digits,
                            headline.failures().stream()
                                    .map(failure -> new Row(
                                            failure.place().range().lineInWords() + ", " + kindOf(failure.place()),
                                            failure.probability(),
                                            grey))));
        }
        return text + values("result", result) + parts(result);
    }

    /** The distribution of an expression or a part, with its mean and percentiles. */
    private static String values(String title, Reliability result) {
        Headline headline = result.headline();
        return headline.distribution()
                        .map(distribution -> chances(title, distribution.byName(), result))
                        .orElse("")
                + Stream.concat(moments(result).stream(), percentiles(result).stream())
                        .map(line -> "  " + line + "\n")
                        .collect(Collectors.joining());
    }

    private static String chances(String title, Map<String, Rational> rows, Reliability result) {
        Rational grey = result.headline().totals().grey();
        return "\n  " + titled(title, result.headline()) + ":\n"
                + table(
                        Numbers.digitsFor(result.bounds()),
                        Stream.concat(
                                rows.entrySet().stream().map(row -> new Row(row.getKey(), row.getValue(), grey)),
                                grey.signum() == 0
                                        ? Stream.empty()
                                        : Stream.of(new Row("any other", Rational.ZERO, grey))));
    }

    /** The boolean parts of a tuple share one table. Each other part has its own, and then comes the joint distribution. */
    private static String parts(Reliability result) {
        StringBuilder text = new StringBuilder();
        List<Row> truths = new ArrayList<>();
        for (Parts.Part part : result.eachPart()) {
            Reliability figures = part.figures();
            Optional<Rational> truth = figures.headline().chanceOf(true);
            if (figures.isSampled() || figures.distribution().isEmpty()) {
                text.append("\n  " + partTitle(part) + ":\n"
                        + (figures.isSampled() ? "" : "  its distribution was not found\n" + values("", figures)));
            } else if (truth.isPresent()) {
                truths.add(new Row(
                        part.name(), truth.get(), figures.headline().totals().grey()));
            } else {
                text.append(values(partTitle(part), figures));
            }
            figures.estimate()
                    .ifPresent(estimate -> text.append(truth.isPresent() ? "\n  " + partTitle(part) + ":\n" : "")
                            .append(EstimateText.of(estimate)));
        }
        if (!truths.isEmpty()) {
            text.insert(
                    0,
                    "\n  " + titled(TRUE_PARTS, result.headline()) + ":\n"
                            + table(Numbers.digitsFor(result.bounds()), truths.stream()));
        }
        result.leadingJoint().ifPresent(joint -> text.append(chances(JOINT, joint, result)));
        jointRemark(result).ifPresent(remark -> text.append("\n  " + remark + "\n"));
        return text.toString();
    }

    public static String partTitle(Parts.Part part) {
        return "result " + part.name();
    }

    /** The chance of true, as the headline has it, or the mean. */
    public static String summaryOf(Parts.Part part) {
        Reliability figures = part.figures();
        if (figures.distribution().isEmpty() && figures.estimate().isPresent()) {
            return "only estimated";
        }
        int digits = Numbers.digitsFor(figures.bounds());
        return figures.headline()
                .chanceOf(true)
                .map(chance -> "true "
                        + Numbers.probability(
                                Enclosure.of(chance, figures.headline().totals().grey()), digits))
                .or(() -> figures.mean().map(mean -> briefly(mean(mean, digits))))
                .orElse(figures.distribution().isEmpty() ? "not found" : "none");
    }

    /** Why a tuple has no joint distribution, if it has none. */
    public static Optional<String> jointRemark(Reliability result) {
        return result.parts()
                .filter(parts -> parts.joint().isEmpty())
                .map(parts -> "the joint distribution is left out, since " + parts.jointRemark());
    }

    /** The name of one of a headline's figures, with its condition, as {@code result, given not rejected}. */
    public static String titled(String figure, Headline headline) {
        return headline.conditional() ? figure + ", " + GIVEN : figure;
    }

    static String details(Play play) {
        StringBuilder text = new StringBuilder();
        detail(text, "condition", FoldedCondition.of(play));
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
        Method method = result.method();
        if (result.isSampled()) {
            return result.bounds().describe() + ", sampling with seed "
                    + result.estimate().orElseThrow().seed();
        }
        return result.bounds().describe() + ", " + (method.isBuiltin() ? "built-in counter, " : "counted by LattE, ")
                + (method.engine() == EngineId.PLAYS
                        ? "play by play"
                        : method.engine().inWords().replace("the ", ""));
    }

    /** As {@code abort} or {@code division}. */
    public static String kindOf(Step.Fail failure) {
        return failure.failure().name().toLowerCase(Locale.ROOT);
    }

    /** A line for the mean and one for the variance, as far as there are such. */
    public static List<String> moments(Reliability result) {
        return Stream.concat(
                        result.mean().map(mean -> mean(mean, Numbers.digitsFor(result.bounds()))).stream(),
                        result
                                .variance()
                                .map(variance -> "variance given success: "
                                        + exactly(variance, Numbers.digitsFor(result.bounds())))
                                .stream())
                .toList();
    }

    /** As {@code percentiles given success: 50 % ≤ 3, 90 % ≤ 7}, with those that are known. */
    public static Optional<String> percentiles(Reliability result) {
        return Optional.of(result.percentiles())
                .filter(known -> !known.isEmpty())
                .map(known -> known.entrySet().stream()
                        .map(entry -> entry.getKey().percent() + " % ≤ "
                                + Numbers.decimal(Rational.of(entry.getValue()), LONGEST_PERCENTILE))
                        .collect(Collectors.joining(", ", "percentiles given success: ", "")));
    }

    public static String mean(Mean mean, int digits) {
        return "mean given success: " + figure(mean, digits);
    }

    /** A single number only if the figure is known exactly, or to the digits. */
    public static String figure(Mean figure, int digits) {
        return figure.exact().map(value -> exactly(value, digits)).orElseGet(() -> bounds(figure, digits));
    }

    /** A line of {@link #moments} without its fraction, if the middle of that has been left out. */
    public static String briefly(String moment) {
        return moment.contains("…") ? moment.replaceFirst(" \\(.*", "") : moment;
    }

    /** For copying: the mean as a fraction, or both its ends. */
    public static String fractions(Mean mean) {
        return mean.exact()
                .map(Rational::toString)
                .orElseGet(() -> mean.low().map(Rational::toString).orElse("-inf") + " to "
                        + mean.high().map(Rational::toString).orElse("inf"));
    }

    /** A mean that is not known exactly. */
    public static String bounds(Mean mean, int digits) {
        Optional<String> low = mean.low().map(end -> Numbers.bound(end, new MathContext(digits, RoundingMode.FLOOR)));
        Optional<String> high =
                mean.high().map(end -> Numbers.bound(end, new MathContext(digits, RoundingMode.CEILING)));
        if (low.isPresent() && high.isPresent()) {
            return Numbers.covering(mean.low().orElseThrow(), mean.high().orElseThrow(), digits)
                    .orElse("between " + low.get() + " and " + high.get());
        }
        return low.map(end -> "at least " + end + ", with no known upper bound")
                .or(() -> high.map(end -> "at most " + end + ", with no known lower bound"))
                .orElse("unknown, with no known bound");
    }

    private static String exactly(Rational value, int digits) {
        String decimal = Numbers.decimal(value, digits);
        return value.isWhole() && !decimal.startsWith("≈") ? decimal : decimal + " (" + Numbers.fraction(value) + ")";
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

    private static Stream<Row> rows(Totals totals) {
        return shownOutcomes(totals).stream()
                .map(outcome -> new Row(outcome.totalName(), totals.of(outcome), totals.greyFor(outcome)));
    }

    private static String table(int digits, Stream<Row> figures) {
        List<Row> rows = figures.toList();
        List<String> written = rows.stream()
                .map(row -> Numbers.probability(Enclosure.of(row.known, row.grey), digits))
                .toList();
        int width = written.stream().mapToInt(String::length).reduce(NARROWEST_FIGURE - 1, Math::max) + 1;
        int nameWidth = rows.stream().mapToInt(row -> row.name.length()).reduce(NARROWEST_NAME, Math::max);
        return IntStream.range(0, rows.size())
                .mapToObj(i -> String.format(
                        Locale.ROOT,
                        "  %-" + nameWidth + "s %-" + width + "s %s\n",
                        rows.get(i).name,
                        written.get(i),
                        Numbers.fraction(rows.get(i).known, rows.get(i).grey)))
                .collect(Collectors.joining());
    }

    private static void detail(StringBuilder text, String name, String value) {
        if (!value.isEmpty()) {
            text.append(String.format(Locale.ROOT, "     %-10s %s\n", name, shortened(value)));
        }
    }
}
