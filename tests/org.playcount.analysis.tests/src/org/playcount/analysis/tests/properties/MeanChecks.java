package org.playcount.analysis.tests.properties;

import static org.playcount.analysis.tests.properties.Claims.claim;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.playcount.analysis.results.ExtremeMeans;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.results.Goal;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.tests.Programs;
import org.playcount.base.numbers.Rational;
import org.playcount.ia.source.Program;
import org.playcount.tasks.RunSettings;
import org.playcount.tasks.extremes.ExtremesResult;
import org.playcount.tasks.extremes.ExtremesTask;

/** Holds the least and the greatest mean against trying every context. */
final class MeanChecks {
    private static final int MOST_RUNS = 1500;
    private static final long WORK = 150_000;

    /** What the judge has found: a finite figure, or else whether there is a context at all. */
    private record Known(Optional<Rational> value, boolean hasContext) {}

    private MeanChecks() {}

    static Trial trial(Choices choices) {
        Goal goal = new Goal(Goal.Measure.MEAN, choices.oneIn(2));
        OptionalInt digits = choices.oneIn(3) ? OptionalInt.of(9) : OptionalInt.empty();
        int cutShort = 50 << choices.below(6);
        Optional<RewardGame> game = choices.oneIn(3) ? Optional.empty() : Optional.of(new RewardGame(choices));
        String text = game.map(RewardGame::text).orElseGet(() -> scoring(choices));
        return new Trial("// --goal " + goal.key() + ", " + digits + " digits\n" + text, thresholds -> {
            Optional<Known> known = game.isPresent()
                    ? Optional.of(new Known(
                            game.get().optimum(goal.greatest()), game.get().canBeWon()))
                    : Interpreter.allRuns(Programs.judgement(text), 9, 2, MOST_RUNS)
                            .map(runs -> optimum(runs, 0, goal.greatest()))
                            .map(value -> new Known(value, value.isPresent()));
            if (known.isEmpty()) {
                return false;
            }
            ExtremesTask task = new ExtremesTask(
                    new RunSettings(Map.of(), OptionalInt.empty(), OptionalInt.empty(), digits),
                    Rational.ZERO,
                    Set.of(goal));
            Function<Long, Optional<Extremes>> within =
                    work -> Property.limited(work, thresholds, budget -> task.run(Program.of(text), budget))
                            .map(ExtremesResult::extremes);
            within.apply((long) cutShort).ifPresent(stopped -> check(known.get(), goal, stopped));
            Extremes found = within.apply(WORK).orElseThrow();
            check(known.get(), goal, found);
            return found.interruption().isEmpty();
        });
    }

    private static void check(Known known, Goal goal, Extremes found) {
        Optional<ExtremeMeans.Figure> figure = found.means().of(goal);
        boolean isDone =
                found.interruption().isEmpty() && found.means().remark().isEmpty();
        if (!known.hasContext) {
            claim("there is no context", figure.isEmpty() || !isDone);
            return;
        }
        claim("there is a context", figure.isPresent());
        Mean bounds = figure.get().bounds();
        if (known.value.isEmpty()) {
            claim(
                    "the mean is infinite",
                    figure.get().isInfinite()
                            || (!isDone && (goal.greatest() ? bounds.high() : bounds.low()).isEmpty()));
        } else {
            claim(
                    "the mean is " + known.value.get() + ", not " + figure.get(),
                    !figure.get().isInfinite() && bounds.contains(known.value.get()));
            claim(
                    "the mean is left open: " + bounds,
                    !isDone
                            || (bounds.isFinite()
                                    && bounds.high()
                                                    .orElseThrow()
                                                    .minus(bounds.low().orElseThrow())
                                                    .approximate()
                                            <= 1e-6
                                                    * (1
                                                            + Math.abs(known.value
                                                                    .get()
                                                                    .approximate()))));
        }
    }

    /** Of runs that have made the same first so many rolls. Nothing unless some context makes them all succeed. */
    private static Optional<Rational> optimum(List<Interpreter.Run> runs, int rolls, boolean greatest) {
        Interpreter.Run first = runs.get(0);
        if (first.rolls().size() == rolls) {
            return Optional.of(Rational.of(first.answer())).filter(any -> first.outcome() == Outcome.SAFE);
        }
        boolean chosen = first.rolls().get(rolls).chosen();
        List<Optional<Rational>> sides =
                runs.stream().collect(Collectors.groupingBy(run -> run.rolls().get(rolls))).entrySet().stream()
                        .map(side -> optimum(side.getValue(), rolls + 1, greatest)
                                .map(value -> chosen
                                        ? value
                                        : value.times(side.getKey().chance())))
                        .toList();
        Stream<Rational> values = sides.stream().flatMap(Optional::stream);
        return chosen
                ? values.max(greatest ? Comparator.<Rational>naturalOrder() : Comparator.<Rational>reverseOrder())
                : sides.contains(Optional.empty()) ? Optional.empty() : values.reduce(Rational::plus);
    }

    /** Sums that feed each other, are reset, scaled, tested or read by a product, in loops that soon end. */
    private static String scoring(Choices choices) {
        return "c : exp bool ~ any, k : exp int[-1..1] ~ any, f : com -> com |-\nnew int a := "
                + choices.one("0", "k", "uniform(1, 2)") + " in new int b in new int n in\n" + command(choices, 2)
                + ";\n" + command(choices, 2) + ";\n"
                + choices.one(
                        "a",
                        "2 * a - b + n",
                        "a + b",
                        "if n > 0 then a else b",
                        "if c then a + 1 else a + b",
                        "a * n + b",
                        "max(a, 1) + b");
    }

    private static String command(Choices choices, int size) {
        return switch (choices.below(size == 0 ? 2 : 7)) {
            case 0 ->
                choices.one(
                        "a += 1",
                        "a -= uniform(0, 1)",
                        "b += k",
                        "a += n",
                        "a += b",
                        "b := 0",
                        "a := 2 * a + 1",
                        "b := a - b");
            case 1 ->
                choices.one("n += 1", "n := uniform(0, 1)", "b += 3", "assert c or coin", "assume n < 2", "f(b += 2)");
            case 2, 3 ->
                "{ if " + choices.one("c", "coin(1/3)", "n > 0", "b > 1") + " then " + command(choices, size - 1)
                        + " else " + command(choices, size - 1) + " }";
            case 4 -> "{ for i := 1 to 2 do " + command(choices, size - 1) + " }";
            default -> "{ " + command(choices, size - 1) + "; " + command(choices, size - 1) + " }";
        };
    }
}
