package org.playcount.tasks;

import static java.util.Objects.requireNonNullElse;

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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.resource.Resource;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Series;
import org.playcount.base.DeepStack;
import org.playcount.base.Progress;
import org.playcount.base.numbers.Range;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.ModelCounter;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.SourceText;
import org.playcount.ia.syntax.ImplicitDeclarations;
import org.playcount.ia.syntax.Literals;
import org.playcount.ia.syntax.Phrases;
import org.playcount.ia.typing.ConstantValue;

/** Reliability, and on request the best and the worst case, for each value of a constant, of {@code depth} or of {@code calls}. */
public final class Sweep {
    /** A name, and the values that it takes in turn. */
    public record Variation(String name, List<Rational> values) {
        public static final int MOST_VALUES = 10_000;
        public static final String FORMS =
                "a range such as 1..20, one with a step such as 0..1:0.05, a list such as 2,4,8, or several of these, with at most 10,000 values, which for depth and calls are whole numbers from 0 to 999999999";
        private static final Pattern ITEM = Pattern.compile("([^:]+?)(?:\\.\\.([^:]+)(?::(.+))?)?");

        /** Nothing unless the values have one of the {@link #FORMS}. */
        public static Optional<Variation> parse(String name, String values) {
            List<Rational> all = new ArrayList<>();
            for (String item : values.split(",", -1)) {
                List<Rational> more = valuesOf(item, MOST_VALUES - all.size());
                if (more.isEmpty()) {
                    return Optional.empty();
                }
                all.addAll(more);
            }
            boolean isBound = List.of(RunSettings.DEPTH, RunSettings.CALLS).contains(name.strip());
            return name.isBlank()
                            || (isBound
                                    && !all.stream()
                                            .allMatch(value -> value.isWhole()
                                                    && Range.of(0, 999_999_999).contains(value.numerator())))
                    ? Optional.empty()
                    : Optional.of(new Variation(name.strip(), List.copyOf(all)));
        }

        /** None for an item that is malformed or has too many. A range without a step must have whole ends. */
        private static List<Rational> valuesOf(String item, int most) {
            Matcher parts = ITEM.matcher(item);
            if (!parts.matches()) {
                return List.of();
            }
            Rational first = Literals.ratio(parts.group(1)).orElse(null);
            Rational last = parts.group(2) == null
                    ? first
                    : Literals.ratio(parts.group(2)).orElse(null);
            Rational step =
                    Literals.ratio(requireNonNullElse(parts.group(3), "1")).orElse(Rational.ZERO);
            if (first == null
                    || last == null
                    || step.signum() <= 0
                    || last.minus(first).compareTo(step.times(Rational.of(most, 1))) >= 0
                    || (parts.group(3) == null && !first.equals(last) && !(first.isWhole() && last.isWhole()))) {
                return List.of();
            }
            return Stream.iterate(first, value -> value.compareTo(last) <= 0, step::plus)
                    .toList();
        }
    }

    /**
     * What a sweep varies: one name, and perhaps a second, each of whose values makes a curve.
     *
     * @param extremesBar if present, the extremes are wanted too, with this bar for the worst context; 0 for none
     */
    public record Plan(Variation first, Optional<Variation> second, Optional<Rational> extremesBar) {
        private static final int MOST_CURVES = 30;

        public Plan(Variation first, Optional<Variation> second) {
            this(first, second, Optional.empty());
        }

        public Plan withExtremes(Rational bar) {
            return new Plan(first, second, Optional.of(bar));
        }

        /** A sentence, if it cannot be run. */
        public Optional<String> fault() {
            if (second.filter(other -> other.name.equals(first.name)).isPresent()) {
                return Optional.of(first.name + " cannot be varied twice.");
            } else if (seconds().size() > MOST_CURVES) {
                return Optional.of(
                        "The second name takes at most " + MOST_CURVES + " values, since each makes a curve.");
            }
            return Optional.of("The two names together take at most 10,000 pairs of values.")
                    .filter(any -> size() > Variation.MOST_VALUES);
        }

        public int size() {
            return first.values.size() * seconds().size();
        }

        public Series with(List<Series.Point> points) {
            return new Series(first.name, second.map(Variation::name), List.copyOf(points));
        }

        private List<Optional<Rational>> seconds() {
            return second.map(other -> other.values.stream().map(Optional::of).toList())
                    .orElse(List.of(Optional.empty()));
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
            Plan plan,
            RunSettings settings,
            Supplier<ModelCounter> counters,
            Supplier<Progress> progress,
            Consumer<Series> listener) {
        List<Series.Point> points = new ArrayList<>();
        Set<Problem> problems = new LinkedHashSet<>();
        Set<Problem> warnings = new LinkedHashSet<>();

        List<Optional<Rational>> seconds = plan.seconds();
        for (int i = 0; i < plan.size(); i++) {
            Rational value = plan.first.values.get(i % plan.first.values.size());
            Optional<Rational> second = seconds.get(i / plan.first.values.size());
            Map<String, Rational> values = new LinkedHashMap<>(Map.of(plan.first.name, value));
            plan.second.ifPresent(other -> values.put(other.name, second.orElseThrow()));
            RunSettings here = with(values, settings.withPlays(0));
            Progress limits = progress.get();
            Report<Series.Point> random = Tasks.reliability(text, here, counters.get(), limits)
                    .map(result -> new Series.Point(value, second, result.reliability()));
            Report<Series.Point> report = plan.extremesBar
                    .map(bar -> withExtremes(random, here, bar, limits))
                    .orElse(random);
            // A warning is kept if it holds for every value.
            if (points.isEmpty()) {
                report.problems().stream().filter(Report::isAdvice).forEach(warnings::add);
            }
            warnings.retainAll(report.problems());
            report.problems().stream()
                    .filter(problem -> !Report.isAdvice(problem))
                    .forEach(problem -> problems.add(new Problem(
                            problem.severity(),
                            problem.code(),
                            "with " + spell(values) + ", " + problem.message(),
                            problem.range())));
            report.result().ifPresent(point -> {
                points.add(point);
                listener.accept(plan.with(points));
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
                Stream.concat(problems.stream(), warnings.stream()).toList(),
                Optional.of(plan.with(points)).filter(series -> !points.isEmpty()));
    }

    /** A point that was interrupted before its extremes is dropped. */
    private static Report<Series.Point> withExtremes(
            Report<Series.Point> random, RunSettings settings, Rational bar, Progress progress) {
        List<Problem> problems = random.problems().stream()
                .filter(problem -> problem.code() != Code.CHOICE_DRAWN)
                .toList();
        return new Report<>(random.source(), problems, random.result().filter(point -> !random.wasInterrupted()))
                .then(point -> ExtremesTask.run(random.source().text(), settings, bar, progress)
                        .map(found -> new Series.Point(
                                point.value(), point.second(), point.reliability(), Optional.of(found.extremes()))));
    }

    private static RunSettings with(Map<String, Rational> values, RunSettings settings) {
        RunSettings changed = settings;
        for (Map.Entry<String, Rational> value : values.entrySet()) {
            changed = changed.with(value.getKey(), value.getValue());
        }
        return changed;
    }

    private static String spell(Map<String, Rational> values) {
        return values.entrySet().stream()
                .map(value -> value.getKey() + " = " + value.getValue().spelt())
                .collect(Collectors.joining(" and "));
    }

    /** The numbers that can be varied: constants, unknown array lengths and features, each with values to offer for it. */
    public static Report<Map<String, String>> constantsOf(String text) {
        return DeepStack.call(() -> Tasks.check(text, Map.of()).map(checked -> {
            Map<String, String> offers = new LinkedHashMap<>();
            checked.typing().orElseThrow().values().forEach((constant, value) -> {
                if (!value.isTable() && value.kind() != ConstantValue.Kind.BOOLEAN) {
                    offers.put(constant.getName(), value.kind() == ConstantValue.Kind.RATIO ? "0..1:0.05" : "1..10");
                }
            });
            Resource resource = checked.program().orElseThrow().eResource();
            ImplicitDeclarations.in(resource)
                    .filter(length -> !Phrases.isAbort(length))
                    .forEach(length -> offers.put(length.getName(), "1..10"));
            ImplicitDeclarations.features(resource).forEach(feature -> offers.put(feature.getName(), "0..1"));
            return offers;
        }));
    }

    /** What was the same for all points of a series that has some, as {@code calls 2, n = 256}. */
    public static String fixedSettings(Series series, RunSettings settings) {
        Bounds bounds = series.points().get(0).reliability().bounds();
        Map<String, String> constants = new LinkedHashMap<>(settings.constants());
        List<String> varied = Stream.concat(Stream.of(series.name()), series.second().stream())
                .toList();
        varied.forEach(constants::remove);
        return Stream.of(
                        varied.contains(RunSettings.DEPTH) ? "" : bounds.describeDepth(),
                        varied.contains(RunSettings.CALLS) ? "" : bounds.describeCalls(),
                        bounds.digits().isPresent() ? bounds.digits().getAsInt() + " digits" : "",
                        RunSettings.spell(constants))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
