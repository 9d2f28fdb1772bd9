package org.playcount.tasks.sweep;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.playcount.analysis.results.Boundaries;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.PlayRequest;
import org.playcount.analysis.results.Series;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Rational;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.Language;
import org.playcount.ia.model.Assume;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.Program;
import org.playcount.ia.syntax.Literals;
import org.playcount.ia.syntax.Phrases;
import org.playcount.ia.typing.ConstantValue;
import org.playcount.ia.validation.CheckedProgram;
import org.playcount.tasks.CompiledProgram;
import org.playcount.tasks.Report;
import org.playcount.tasks.RunSettings;
import org.playcount.tasks.extremes.ExtremesTask;
import org.playcount.tasks.reliability.ReliabilityResult;
import org.playcount.tasks.reliability.ReliabilityTask;

/** Computes reliability, and on request the extremes, at each point of a grid of constants and bounds. */
public final class Sweep {
    /** A constant or a bound, with the values to try. */
    public record Variation(String name, List<Rational> values) {
        public static final int MOST_VALUES = 10_000;
        public static final String FORMS =
                "a range such as 1..20, one with a step such as 0..1:0.05, a list such as 2,4,8, or several of these, with at most 10,000 values";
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
            return name.isBlank() ? Optional.empty() : Optional.of(new Variation(name.strip(), List.copyOf(all)));
        }

        /** Empty for an item that is malformed or has too many values. A range without a step must have whole ends. */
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
     * The points of a sweep: the values of one name, and perhaps of a second, each of whose values makes a curve.
     *
     * @param extremesBar if present, the extremes are wanted too, with this bar for the worst context; 0 for none
     * @param boundary if present, the success whose boundaries are wanted; with extremes it is their bar
     */
    public record Grid(
            Variation first, Optional<Variation> second, Optional<Rational> extremesBar, Optional<Rational> boundary) {
        private static final int MOST_CURVES = 30;

        public Grid(Variation first, Optional<Variation> second, Optional<Rational> extremesBar) {
            this(first, second, extremesBar, Optional.empty());
        }

        /** Why no program can be swept over this grid, as a sentence. */
        public Optional<String> fault() {
            if (second.filter(other -> other.name.equals(first.name)).isPresent()) {
                return Optional.of(first.name + " cannot be varied twice.");
            } else if (size() > MOST_CURVES * first.values.size()) {
                return Optional.of(
                        "The second name takes at most " + MOST_CURVES + " values, since each makes a curve.");
            }
            return Optional.of("The two names together take at most 10,000 pairs of values.")
                    .filter(any -> size() > Variation.MOST_VALUES);
        }

        public int size() {
            return first.values.size()
                    * second.map(other -> other.values.size()).orElse(1);
        }

        List<Variation> variations() {
            return Stream.concat(Stream.of(first), second.stream()).toList();
        }

        /** The values at a point, by name. The first name varies fastest. */
        private Map<String, Rational> point(int index) {
            int width = first.values.size();
            Map<String, Rational> point = new LinkedHashMap<>(Map.of(first.name, first.values.get(index % width)));
            second.ifPresent(other -> point.put(other.name, other.values.get(index / width)));
            return point;
        }
    }

    private Sweep() {}

    /**
     * Ends at the first point that gives an error or is interrupted. The points before it, and a partial one, are kept,
     * unless Playcount was at fault.
     *
     * @param task gives the engine, the counter, and the settings that are not varied
     * @param budgets gives the budget for each point
     * @param listener receives the series after each point
     */
    public static Report<SweepResult> run(
            Program program,
            Grid grid,
            ReliabilityTask task,
            Supplier<Budget> budgets,
            Consumer<SweepResult> listener) {
        CheckedProgram checked = Language.check(program, task.settings().constants());
        SweepParameters parameters = SweepParameters.of(checked);
        Optional<String> fault = parameters.fault(grid).or(grid::fault);
        if (fault.isPresent()) {
            return Report.error(program, Code.BAD_CONSTANT, fault.get(), SourceRange.NOWHERE);
        }
        boolean assumes = checked.models()
                .anyMatch(tree -> !Phrases.all(Assume.class, tree).isEmpty());
        Optional<String> second = grid.second.map(Variation::name);
        List<Series.Point> points = new ArrayList<>();
        List<CompiledProgram> first = new ArrayList<>(1);
        Supplier<SweepResult> soFar =
                () -> new SweepResult(first.get(0), new Series(grid.first.name, second, assumes, List.copyOf(points)));
        Set<Problem> errors = new LinkedHashSet<>();
        Set<Problem> warnings = new LinkedHashSet<>();
        BiFunction<Map<String, Rational>, OptionalInt, Report<Series.Point>> pointAt = (values, digits) -> {
            RunSettings usual = parameters.at(values, task.settings());
            RunSettings settings = new RunSettings(usual.constants(), usual.depth(), usual.calls(), digits);
            Budget budget = budgets.get();
            // A sweep shows what is proved, and random runs prove nothing.
            EngineChoice engine = task.engine() == EngineChoice.SAMPLING ? EngineChoice.AUTO : task.engine();
            Report<ReliabilityResult> run =
                    new ReliabilityTask(settings, engine, PlayRequest.any(0), task.counters()).run(program, budget);
            run.result().filter(any -> first.isEmpty()).ifPresent(found -> first.add(found.compiled()));
            Report<Series.Point> random = run.map(found -> new Series.Point(
                    requireNonNull(values.get(grid.first.name)),
                    second.map(values::get),
                    found.overrides(),
                    found.automaton().type().result(),
                    found.reliability(),
                    Optional.empty()));
            Report<Series.Point> report = grid.extremesBar
                    .map(bar -> withExtremes(random, new ExtremesTask(settings, bar), budget))
                    .orElse(random);
            report.problems().stream()
                    .filter(problem -> !Report.isAdvice(problem))
                    .forEach(problem -> errors.add(locatedAt(values, problem)));
            return report;
        };
        for (int i = 0; i < grid.size() && errors.isEmpty(); i++) {
            Report<Series.Point> report =
                    pointAt.apply(grid.point(i), task.settings().digits());
            // A warning is kept if it holds at every point.
            if (i == 0) {
                report.problems().stream().filter(Report::isAdvice).forEach(warnings::add);
            }
            warnings.retainAll(report.problems());
            report.result().ifPresent(point -> {
                points.add(point);
                listener.accept(soFar.get());
            });
        }
        Optional<Boundaries> boundaries = grid.boundary
                .filter(any -> errors.isEmpty())
                .map(required -> new BoundarySearch(
                                required,
                                isRatio(checked, grid.first.name),
                                task.settings().digits(),
                                (values, digits) -> errors.isEmpty()
                                        ? pointAt.apply(values, digits).result()
                                        : Optional.empty())
                        .in(soFar.get().series()));
        errors.addAll(warnings);
        Report<SweepResult> report = Report.without(program, List.copyOf(errors));
        return points.isEmpty() || report.isFaulty()
                ? report
                : new Report<>(
                        program,
                        report.problems(),
                        Optional.of(new SweepResult(
                                first.get(0),
                                boundaries
                                        .map(soFar.get().series()::with)
                                        .orElse(soFar.get().series()))));
    }

    private static boolean isRatio(CheckedProgram checked, String name) {
        return checked.typing().orElseThrow().values().entrySet().stream()
                .anyMatch(constant -> constant.getKey().getName().equals(name)
                        && constant.getValue().kind() == ConstantValue.Kind.RATIO);
    }

    /** A point that was interrupted before its extremes is dropped. */
    private static Report<Series.Point> withExtremes(Report<Series.Point> random, ExtremesTask task, Budget budget) {
        List<Problem> problems = random.problems().stream()
                .filter(problem -> problem.code() != Code.CHOICE_DRAWN)
                .toList();
        return new Report<>(random.program(), problems, random.result().filter(point -> !random.wasInterrupted()))
                .then(point -> task.run(random.program(), budget).map(found -> point.with(found.extremes())));
    }

    /** Starts the problem's message with the point's values. */
    private static Problem locatedAt(Map<String, Rational> point, Problem problem) {
        String values = point.entrySet().stream()
                .map(value -> value.getKey() + " = " + value.getValue().spelt())
                .collect(Collectors.joining(" and ", "with ", ", "));
        return new Problem(problem.severity(), problem.code(), values + problem.message(), problem.range());
    }

    /** The bounds that all points of a non-empty series share, as {@code depth 3, calls 2}. */
    static String fixedSettings(Series series) {
        Series.Point first = series.points().get(0);
        Bounds bounds = first.reliability().bounds();
        // A varied name is among a point's overrides exactly if it names a constant.
        SweepParameters parameters =
                new SweepParameters(Map.of(), first.overrides().keySet());
        List<String> varied = series.names().stream()
                .flatMap(name -> parameters.boundNamed(name).stream())
                .toList();
        return Stream.of(
                        varied.contains(SweepParameters.DEPTH) ? "" : bounds.describeDepth(),
                        varied.contains(SweepParameters.CALLS) ? "" : bounds.describeCalls(),
                        bounds.digits().isPresent() ? bounds.digits().getAsInt() + " digits" : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
