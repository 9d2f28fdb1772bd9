package org.playcount.analysis.tests.properties;

import static org.playcount.analysis.tests.properties.Claims.claim;
import static org.playcount.analysis.tests.properties.Claims.claimEqual;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.results.Goal;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Strategy;
import org.playcount.analysis.results.Totals;
import org.playcount.analysis.tests.Options;
import org.playcount.analysis.tests.Programs;
import org.playcount.base.Budget;
import org.playcount.base.Thresholds;
import org.playcount.base.numbers.Rational;
import org.playcount.ia.source.Program;
import org.playcount.tasks.extremes.ExtremesResult;
import org.playcount.tasks.extremes.ExtremesTask;
import org.playcount.tasks.stepping.Choice;
import org.playcount.tasks.stepping.Playback;
import org.playcount.tasks.stepping.Scenario;

/** Holds the best and the worst case against trying every context. */
final class ExtremesChecks {
    private static final String INPUTS = RandomPrograms.NARROW.replace("int[3]", "int[3] ~ any");
    private static final int MOST_RUNS = 1500;
    private static final long WORK = 60_000;

    private ExtremesChecks() {}

    /** All of the language, with bounds. The tree of the interpreter's runs has every context, also those that remember the past. */
    static Trial againstRuns(Choices choices) {
        int depth = choices.below(3);
        int calls = choices.below(3);
        int cutShort = 50 << choices.below(6);
        RandomPrograms programs = new RandomPrograms(choices);
        String text = (choices.oneIn(3)
                        ? programs.nextTallying().replace(RandomPrograms.NARROW, INPUTS)
                        : programs.next(INPUTS))
                .replace("b : exp bool", "b : exp bool ~ any")
                .replace("exp int[2], h", choices.oneIn(2) ? "exp int[2], h" : "exp int[2] ~ any, h");
        Options bounded = new Options(Map.of(), OptionalInt.of(depth), OptionalInt.of(calls), 0);
        Options unbounded = new Options(Map.of(), OptionalInt.empty(), OptionalInt.of(calls), 0);
        return new Trial("// --depth " + depth + " --calls " + calls + "\n" + text, thresholds -> {
            Optional<List<Interpreter.Run>> runs =
                    Interpreter.allRuns(Programs.judgement(text), depth, calls, MOST_RUNS);
            if (runs.isEmpty()) {
                return false;
            }
            Function<Goal, Extremes.Figure> truth = goal -> new Extremes.Figure(
                    optimum(runs.get(), 0, goal.greatest(), EnumSet.of(goal.outcome())),
                    optimum(runs.get(), 0, goal.greatest(), EnumSet.of(goal.outcome(), Outcome.GREY)));
            analyse(text, bounded, Rational.ZERO, thresholds, cutShort)
                    .ifPresent(stopped -> checkAgainst(truth, stopped));
            analyse(text, unbounded, Rational.ZERO, thresholds, WORK / 4)
                    .ifPresent(deeper -> checkAgainst(truth, deeper));
            Extremes found =
                    analyse(text, bounded, Rational.ZERO, thresholds, WORK).orElseThrow();
            checkAgainst(truth, found);
            if (found.interruption().isPresent()) {
                return false;
            }
            found.worstPlay().ifPresent(play -> checkPlayback(text, bounded, play, thresholds));
            for (Goal goal : Goal.OF_TOTALS) {
                claimEqual(truth.apply(goal), found.of(goal));
                Rational random = runs.get().stream()
                        .filter(run -> run.outcome() == goal.outcome())
                        .map(Interpreter.Run::probability)
                        .reduce(Rational.ZERO, Rational::plus);
                claim(
                        "a random context beats " + goal,
                        random.compareTo(found.of(goal).low()) * (goal.greatest() ? 1 : -1) <= 0);
            }
            return true;
        });
    }

    /** Of runs that have made the same first so many rolls. */
    private static Rational optimum(List<Interpreter.Run> runs, int rolls, boolean greatest, Set<Outcome> wanted) {
        if (runs.get(0).rolls().size() == rolls) {
            return wanted.contains(runs.get(0).outcome()) ? Rational.ONE : Rational.ZERO;
        }
        boolean chosen = runs.get(0).rolls().get(rolls).chosen();
        Stream<Rational> parts =
                runs.stream().collect(Collectors.groupingBy(run -> run.rolls().get(rolls))).entrySet().stream()
                        .map(side -> optimum(side.getValue(), rolls + 1, greatest, wanted)
                                .times(chosen ? Rational.ONE : side.getKey().chance()));
        return chosen ? extreme(parts, greatest) : parts.reduce(Rational.ZERO, Rational::plus);
    }

    private static Rational extreme(Stream<Rational> values, boolean greatest) {
        return (greatest ? values.max(Comparator.naturalOrder()) : values.min(Comparator.naturalOrder())).orElseThrow();
    }

    /** Cycles and end components. The reference solves the chain of each strategy that looks only at the state. */
    static Trial againstStrategies(Choices choices) {
        RandomGame game = new RandomGame(choices);
        Rational bar = Rational.of(choices.below(5), 4);
        int cutShort = 20 << choices.below(6);
        Options settings = Options.DEFAULT.withMethod(
                EngineChoice.AUTO, choices.oneIn(3) ? OptionalInt.of(choices.one(3, 9, 20)) : OptionalInt.empty());
        return new Trial("// --require " + bar + ", " + settings.digits() + " digits\n" + game.text(), thresholds -> {
            List<Map<Outcome, Rational>> all =
                    game.strategies().map(game::totals).toList();
            Function<Goal, Rational> truth =
                    goal -> extreme(all.stream().map(totals -> totals.get(goal.outcome())), goal.greatest());
            Function<Goal, Extremes.Figure> figures = truth.andThen(value -> new Extremes.Figure(value, value));
            boolean meetsBar = all.stream()
                            .anyMatch(totals -> !totals.get(Outcome.REJECTED).equals(Rational.ONE))
                    && all.stream()
                            .allMatch(totals -> totals.get(Outcome.SAFE)
                                            .compareTo(bar.times(Rational.ONE.minus(totals.get(Outcome.REJECTED))))
                                    >= 0);
            analyse(game.text(), settings, bar, thresholds, cutShort).ifPresent(stopped -> {
                checkAgainst(figures, stopped);
                claim("the bar is not met", meetsBar || !stopped.meetsBar());
            });
            Extremes found =
                    analyse(game.text(), settings, bar, thresholds, WORK).orElseThrow();
            checkAgainst(figures, found);
            for (Goal goal : Goal.bothOf(Goal.Measure.CONDITIONAL)) {
                List<Rational> ratios = all.stream()
                        .filter(totals -> !totals.get(Outcome.REJECTED).equals(Rational.ONE))
                        .map(ExtremesChecks::conditionalOf)
                        .toList();
                Optional<Extremes> alone = Property.limited(
                                WORK,
                                thresholds,
                                budget -> new ExtremesTask(settings.settings(), Rational.ZERO, Set.of(goal))
                                        .run(Program.of(game.text()), budget))
                        .map(ExtremesResult::extremes);
                for (Extremes result : List.of(found, alone.orElse(found))) {
                    Extremes.Figure figure = result.of(goal);
                    claim(
                            goal + " is not " + figure,
                            ratios.isEmpty() || holds(figure, extreme(ratios.stream(), goal.greatest())));
                }
                alone.filter(result -> result.interruption().isEmpty() && Tuning.isUsual(thresholds))
                        .ifPresent(result -> claim(
                                goal + " is left open",
                                ratios.isEmpty()
                                        ? !result.figures().containsKey(goal)
                                        : result.of(goal).grey().approximate()
                                                <= (settings.digits().isEmpty() ? 0 : 1e-3)));
            }
            claim("the bar is not met", meetsBar || !found.meetsBar());
            if (found.interruption().isPresent()) {
                return false;
            } else if (found.grey().signum() > 0) {
                claim(
                        "too much grey",
                        found.bounds().digits().isEmpty()
                                ? found.grey().compareTo(Totals.NEGLIGIBLE) < 0
                                : Goal.OF_TOTALS.stream()
                                        .map(found::of)
                                        .allMatch(figure -> figure.low().signum() == 0
                                                || found.bounds().isFine(found.grey(), figure.low())));
                return true;
            }
            claimEqual(meetsBar, found.meetsBar());
            claimEqual(
                    Goal.OF_TOTALS.stream()
                            .filter(goal ->
                                    !truth.apply(goal).equals(truth.apply(new Goal(goal.outcome(), !goal.greatest()))))
                            .collect(Collectors.toSet()),
                    found.strategies().stream()
                            .flatMap(strategy -> strategy.goals().stream())
                            .filter(Goal::isTotal)
                            .collect(Collectors.toSet()));
            for (Strategy strategy : found.strategies()) {
                game.following(strategy)
                        .map(game::totals)
                        .ifPresent(totals -> strategy.goals()
                                .forEach(goal -> claim(
                                        "a strategy misses " + goal,
                                        holds(
                                                found.of(goal),
                                                goal.isTotal() ? totals.get(goal.outcome()) : conditionalOf(totals)))));
            }
            Rational worst = truth.apply(new Goal(Outcome.UNSAFE, true));
            claimEqual(
                    found.states() > 0 && worst.signum() > 0, found.worstPlay().isPresent());
            found.worstPlay()
                    .ifPresent(play -> claim(
                            "the worst play exceeds all failure",
                            play.probability().compareTo(worst) <= 0));
            return true;
        });
    }

    private static void checkAgainst(Function<Goal, Extremes.Figure> truth, Extremes found) {
        for (Goal goal : Goal.OF_TOTALS) {
            Extremes.Figure known = truth.apply(goal);
            claim(
                    goal + " is " + known + ", not " + found.of(goal),
                    known.low().compareTo(found.of(goal).high()) <= 0
                            && found.of(goal).low().compareTo(known.high()) <= 0);
        }
    }

    private static Optional<Extremes> analyse(
            String text, Options settings, Rational bar, Thresholds thresholds, long work) {
        return Property.limited(work, thresholds, budget -> Programs.extremes(text, settings, bar, budget))
                .map(ExtremesResult::extremes);
    }

    /** The debugger takes the play's turns in order, and fails where the play does. */
    private static void checkPlayback(String text, Options settings, Extremes.UnsafePlay play, Thresholds thresholds) {
        Budget budget = Budget.unlimited(thresholds);
        Playback playback = Programs.unlessFaulty(Programs.playback(text, settings, new Scenario.Worst(play), budget))
                .orElseThrow();
        playback.forward(stop -> false, budget);
        claimEqual(
                Optional.of(play.failure()),
                playback.runState().termination().orElseThrow().failure());
        claimEqual(
                play.turns().stream().map(Extremes.Turn::number).toList(),
                playback.choices().stream()
                        .filter(choice -> choice.origin() == Choice.Origin.WITNESS)
                        .map(Choice::value)
                        .toList());
    }

    private static boolean holds(Extremes.Figure figure, Rational value) {
        return figure.low().compareTo(value) <= 0 && value.compareTo(figure.high()) <= 0;
    }

    private static Rational conditionalOf(Map<Outcome, Rational> totals) {
        return totals.get(Outcome.SAFE).dividedBy(Rational.ONE.minus(totals.get(Outcome.REJECTED)));
    }
}
