package org.playcount.tasks;

import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Series;
import org.playcount.base.DeepStack;
import org.playcount.base.Progress;
import org.playcount.base.numbers.Range;
import org.playcount.counting.ModelCounter;
import org.playcount.games.term.Judgement;
import org.playcount.games.term.Sort;
import org.playcount.ia.model.Implicit;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.SourceText;
import org.playcount.ia.syntax.ImplicitDeclarations;

/** Reliability for each value of a constant, of {@code depth} or of {@code calls}. */
public final class Sweep {
    /** A name, and the values that it takes in turn. */
    public record Variation(String name, List<BigInteger> values) {
        public static final int MOST_VALUES = 10_000;
        public static final String FORMS =
                "a range such as 1..20, a list such as 2,4,8, or both, with at most 10,000 values, which for depth and calls are from 0 to 999999999";

        private static final Pattern ITEM = Pattern.compile("\\s*(-?\\d{1,100})\\s*(?:\\.\\.\\s*(-?\\d{1,100})\\s*)?");

        /** Nothing unless the values have one of the {@link #FORMS}. */
        public static Optional<Variation> parse(String name, String values) {
            List<BigInteger> all = new ArrayList<>();
            for (String item : values.split(",", -1)) {
                Matcher ends = ITEM.matcher(item);
                if (!ends.matches()) {
                    return Optional.empty();
                }
                Range range = new Range(
                        new BigInteger(ends.group(1)),
                        new BigInteger(requireNonNullElse(ends.group(2), ends.group(1))));
                boolean isBound = List.of(RunSettings.DEPTH, RunSettings.CALLS).contains(name.strip());
                if (range.isEmpty()
                        || range.size().compareTo(BigInteger.valueOf((long) MOST_VALUES - all.size())) > 0
                        || (isBound && !Range.of(0, 999_999_999).contains(range))) {
                    return Optional.empty();
                }
                range.forEach(all::add);
            }
            return name.isBlank() ? Optional.empty() : Optional.of(new Variation(name.strip(), List.copyOf(all)));
        }
    }

    private Sweep() {}

    /**
     * Ends at the first value that gives an error or is interrupted; the points before it, and a partial one, are kept,
     * unless a self-check has failed.
     *
     * @param progress gives the limits for each value
     * @param listener hears of the series each time that it has grown
     */
    public static Report<Series> run(
            String text,
            Variation variation,
            RunSettings settings,
            Supplier<ModelCounter> counters,
            Supplier<Progress> progress,
            Consumer<Series> listener) {
        List<Series.Point> points = new ArrayList<>();
        Set<Problem> problems = new LinkedHashSet<>();

        for (BigInteger value : variation.values) {
            Report<Analysed> report = Tasks.reliability(
                    text, settings.with(variation.name, value).withPlays(0), counters.get(), progress.get());
            // What a warning says may hold for one value only.
            report.problems().stream()
                    .filter(problem -> problem.isError() || Report.isInterruption(problem))
                    .forEach(problem -> problems.add(new Problem(
                            problem.severity(),
                            problem.code(),
                            "with " + variation.name + " = " + value + ", " + problem.message(),
                            problem.range())));
            report.result().ifPresent(result -> {
                points.add(new Series.Point(value, result.reliability()));
                listener.accept(new Series(variation.name, List.copyOf(points)));
            });
            if (!problems.isEmpty()) {
                if (report.isFaulty()) {
                    points.clear();
                }
                break;
            }
        }
        return new Report<>(
                new SourceText(text),
                List.copyOf(problems),
                Optional.of(new Series(variation.name, List.copyOf(points))).filter(series -> !points.isEmpty()));
    }

    /** The names of the whole-number constants and of the unknown array lengths. */
    public static Report<List<String>> constantsOf(String text) {
        return DeepStack.call(() -> Tasks.check(text, Map.of())
                .map(checked -> Stream.concat(
                                checked.typing().orElseThrow().values().entrySet().stream()
                                        .filter(constant -> constant.getValue().sort() == Sort.INT)
                                        .map(constant -> constant.getKey().getName()),
                                ImplicitDeclarations.in(
                                                checked.program().orElseThrow().eResource())
                                        .map(Implicit::getName)
                                        .filter(name -> !name.equals(Judgement.ABORT)))
                        .toList()));
    }

    /** What was the same for all points of a series that has some, as {@code calls 2, n = 256}. */
    public static String fixedSettings(Series series, RunSettings settings) {
        Bounds bounds = series.points().get(0).reliability().bounds();
        Map<String, String> constants = new LinkedHashMap<>(settings.constants());
        constants.remove(series.name());
        return switch (series.name()) {
                    case RunSettings.DEPTH -> bounds.describeCalls();
                    case RunSettings.CALLS -> bounds.describeDepth();
                    default -> bounds.describe();
                }
                + (constants.isEmpty() ? "" : ", " + RunSettings.spell(constants));
    }
}
