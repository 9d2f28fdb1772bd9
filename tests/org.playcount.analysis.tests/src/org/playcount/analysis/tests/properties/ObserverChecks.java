package org.playcount.analysis.tests.properties;

import static org.playcount.analysis.tests.properties.Claims.claim;
import static org.playcount.analysis.tests.properties.Claims.claimEqual;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.playcount.analysis.results.Equivalence;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.results.Goal;
import org.playcount.analysis.results.Leakage;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.tests.Programs;
import org.playcount.analysis.tests.properties.RandomDialogue.By;
import org.playcount.analysis.tests.properties.RandomDialogue.Command;
import org.playcount.analysis.tests.properties.RandomDialogue.Run;
import org.playcount.analysis.tests.properties.RandomDialogue.Seen;
import org.playcount.base.Budget;
import org.playcount.base.Thresholds;
import org.playcount.base.numbers.Rational;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Program;
import org.playcount.tasks.Report;
import org.playcount.tasks.RunSettings;
import org.playcount.tasks.compare.CompareTask;
import org.playcount.tasks.extremes.ExtremesTask;
import org.playcount.tasks.leakage.LeakageResult;
import org.playcount.tasks.leakage.LeakageTask;

/** Holds equivalence, leakage and the extremes of a context that sees only moves against a listing of all observations. */
final class ObserverChecks {
    private static final long WORK = 300_000;
    private static final OptionalInt ONE_USE = OptionalInt.of(1);
    private static final RunSettings SETTINGS =
            new RunSettings(Map.of(), OptionalInt.empty(), ONE_USE, OptionalInt.empty());

    private ObserverChecks() {}

    private static List<Command> commandsOf(RandomDialogue programs, Choices choices) {
        return Stream.generate(() -> programs.command(2))
                .limit(1 + choices.below(5))
                .toList();
    }

    /** A respelt program is equivalent, and a mutant is different just if the listing says so. */
    static Trial comparing(Choices choices) {
        RandomDialogue programs = new RandomDialogue(choices, !choices.oneIn(3), choices.oneIn(2));
        List<Command> left = commandsOf(programs, choices);
        List<Command> right = new ArrayList<>(left);
        if (!choices.oneIn(3)) {
            right.set(choices.below(left.size()), programs.command(1));
        }
        String text = programs.textOf(left, false);
        String other = programs.textOf(right, true);
        return new Trial(text + "\n/* against\n" + other + "\n*/", thresholds -> {
            Map<List<String>, Rational> ofLeft = observations(programs.runsOf(left));
            Map<List<String>, Rational> ofRight = observations(programs.runsOf(right));
            Function<List<String>, List<Rational>> both = moves ->
                    List.of(ofLeft.getOrDefault(moves, Rational.ZERO), ofRight.getOrDefault(moves, Rational.ZERO));
            List<List<String>> differing = Stream.concat(ofLeft.keySet().stream(), ofRight.keySet().stream())
                    .filter(moves ->
                            !both.apply(moves).get(0).equals(both.apply(moves).get(1)))
                    .toList();
            CompareTask task = new CompareTask(
                    new CompareTask.Other("other", Optional.of(name -> Program.of(other))),
                    Map.of(),
                    Map.of(),
                    Map.of(),
                    ONE_USE);
            Equivalence.Verdict verdict = Programs.unlessFaulty(
                            task.run(Program.of(text), Budget.unlimited(thresholds)))
                    .orElseThrow()
                    .equivalence()
                    .verdict();
            claimEqual(differing.isEmpty() ? "equivalent" : "different", verdict.name());
            if (verdict instanceof Equivalence.Different witness) {
                claim(
                        "no such observation differs",
                        differing.stream()
                                .anyMatch(
                                        moves -> moves.size() == witness.moves().size()
                                                && both.apply(moves)
                                                        .equals(List.of(
                                                                witness.left().probability(),
                                                                witness.right().probability()))));
                claim(
                        "a shorter one differs",
                        !witness.isShortest()
                                || differing.stream()
                                        .allMatch(moves ->
                                                moves.size() >= witness.moves().size()));
            }
            return true;
        });
    }

    private static Map<List<String>, Rational> observations(List<Run> runs) {
        Map<List<String>, Rational> chances = new HashMap<>();
        runs.stream()
                .filter(run -> has(run, Outcome.SAFE) || has(run, Outcome.UNSAFE))
                .forEach(run -> chances.merge(
                        Stream.concat(
                                        run.moves().stream().map(Seen::move),
                                        Stream.of(has(run, Outcome.SAFE) ? "answer " + run.y() : "abort"))
                                .toList(),
                        run.hidden(),
                        Rational::plus));
        return chances;
    }

    private static boolean has(Run run, Outcome outcome) {
        return run.end().equals(Optional.of(outcome));
    }

    /** Against the best picks in the tree of histories. */
    static Trial knowing(Choices choices) {
        RandomDialogue programs = new RandomDialogue(choices, true, !choices.oneIn(3));
        List<Command> commands = commandsOf(programs, choices);
        String text = programs.textOf(commands, false);
        return new Trial(text, thresholds -> {
            List<Run> runs = programs.runsOf(commands);
            checkLeakage(text, runs, thresholds);
            Extremes found = Property.limited(
                            WORK,
                            thresholds,
                            budget -> new ExtremesTask(SETTINGS, Rational.ZERO, Set.of(), Extremes.Sight.MOVES)
                                    .run(Program.of(text), budget))
                    .orElseThrow()
                    .extremes();
            boolean isWhole = found.interruption().isEmpty();
            for (Goal goal : Goal.OF_TOTALS) {
                Rational truth = best(
                        runs,
                        0,
                        Set.of(By.INPUT, By.CALL),
                        goal.greatest(),
                        ended -> sum(
                                ended,
                                run -> has(run, goal.outcome()) ? run.hidden().times(run.drawn()) : Rational.ZERO));
                Extremes.Figure figure = found.of(goal);
                claim(
                        goal + " is " + truth + ", not " + figure,
                        figure.low().compareTo(truth) <= 0
                                && truth.compareTo(figure.high()) <= 0
                                && (!isWhole || figure.grey().signum() == 0));
            }
            for (Goal goal : runs.stream().allMatch(run -> has(run, Outcome.SAFE)) && isWhole
                    ? Goal.bothOf(Goal.Measure.MEAN)
                    : List.<Goal>of()) {
                claimEqual(
                        Optional.of(best(
                                runs,
                                0,
                                Set.of(By.INPUT, By.CALL),
                                goal.greatest(),
                                ended -> sum(
                                        ended,
                                        run -> run.hidden().times(run.drawn()).times(Rational.of(run.y(), 1))))),
                        found.means().figures().get(goal).bounds().exact());
            }
            return isWhole;
        });
    }

    private static void checkLeakage(String text, List<Run> runs, Thresholds thresholds) {
        BiFunction<List<Run>, Integer, Rational> joint = (ended, secret) -> sum(
                ended,
                run -> has(run, Outcome.SAFE) && (secret < 0 || run.y() == secret)
                        ? run.hidden().times(run.drawn()).times(run.called())
                        : Rational.ZERO);
        BiFunction<Boolean, Integer, Rational> chance =
                (greatest, secret) -> best(runs, 0, Set.of(By.INPUT), greatest, ended -> joint.apply(ended, secret));
        Rational success = chance.apply(true, -1);
        Report<LeakageResult> report = new LeakageTask(SETTINGS).run(Program.of(text), Budget.unlimited(thresholds));
        boolean isDefined = success.signum() > 0
                && IntStream.range(-1, 3)
                        .allMatch(secret -> chance.apply(true, secret).equals(chance.apply(false, secret)));
        claimEqual(isDefined, report.problems().stream().noneMatch(problem -> problem.code() == Code.NO_SECRET));
        if (isDefined) {
            Leakage found = Programs.unlessFaulty(report).orElseThrow().leakage();
            Rational prior = Collections.max(Stream.of(0, 1, 2)
                            .map(secret -> chance.apply(true, secret))
                            .toList())
                    .dividedBy(success);
            Rational posterior = best(
                            runs,
                            0,
                            Set.of(By.INPUT),
                            true,
                            ended -> Collections.max(Stream.of(0, 1, 2)
                                    .map(secret -> joint.apply(ended, secret))
                                    .toList()))
                    .dividedBy(success);
            claimEqual(
                    List.of(new Extremes.Figure(prior, prior), new Extremes.Figure(posterior, posterior)),
                    List.of(
                            found.figures().orElseThrow().prior(),
                            found.figures().orElseThrow().posterior()));
            boolean tells = runs.stream().collect(Collectors.groupingBy(Run::moves)).values().stream()
                    .anyMatch(alike -> Stream.of(0, 1, 2)
                            .anyMatch(secret -> !joint.apply(alike, secret)
                                    .times(success)
                                    .equals(joint.apply(alike, -1).times(chance.apply(true, secret)))));
            claimEqual(tells ? Leakage.Verdict.LEAKS : Leakage.Verdict.NONE, found.verdict());
        }
    }

    private static Rational sum(List<Run> runs, Function<Run, Rational> weight) {
        return runs.stream().map(weight).reduce(Rational.ZERO, Rational::plus);
    }

    /** Of runs that share their first moves. Those that have no further move are worth what the function says. */
    private static Rational best(
            List<Run> runs, int moves, Set<By> chosen, boolean greatest, Function<List<Run>, Rational> worth) {
        Map<Seen, List<Run>> next = runs.stream()
                .filter(run -> run.moves().size() > moves)
                .collect(Collectors.groupingBy(run -> run.moves().get(moves)));
        List<Rational> parts = next.values().stream()
                .map(alike -> best(alike, moves + 1, chosen, greatest, worth))
                .toList();
        Rational onward = next.keySet().stream().anyMatch(seen -> chosen.contains(seen.by()))
                ? (greatest ? Collections.max(parts) : Collections.min(parts))
                : parts.stream().reduce(Rational.ZERO, Rational::plus);
        return onward.plus(worth.apply(
                runs.stream().filter(run -> run.moves().size() == moves).toList()));
    }
}
