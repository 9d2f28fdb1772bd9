package org.playcount.analysis.tests;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.playcount.analysis.engine.Computation;
import org.playcount.analysis.engine.Query;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.Estimate;
import org.playcount.analysis.results.Interruption;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Play;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.sampling.SamplingEngine;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.ConstraintSystem;
import org.playcount.counting.ModelCounter;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.games.construction.GameSemantics;
import org.playcount.games.term.Judgement;
import org.playcount.ia.Language;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.Program;
import org.playcount.ia.validation.CheckedProgram;
import org.playcount.tasks.Report;
import org.playcount.tasks.extremes.ExtremesResult;
import org.playcount.tasks.extremes.ExtremesTask;
import org.playcount.tasks.reliability.ReliabilityResult;
import org.playcount.tasks.stepping.Playback;
import org.playcount.tasks.stepping.Scenario;

/** Shortcuts from a program's text to results. */
public final class Programs {
    private Programs() {}

    /** For the symbolic engine. */
    public static Options settings(int depth, int plays) {
        return new Options(
                        Map.of(), depth < 0 ? OptionalInt.empty() : OptionalInt.of(depth), OptionalInt.empty(), plays)
                .withMethod(EngineChoice.SYMBOLIC, OptionalInt.empty());
    }

    public static Options byTables(Options settings) {
        return settings.withMethod(EngineChoice.TABLES, settings.digits());
    }

    public static Options byFactors(Options settings) {
        return settings.withMethod(EngineChoice.FACTORS, settings.digits());
    }

    static Reliability analyse(String text) {
        return analyse(text, Options.DEFAULT);
    }

    static Reliability analyse(String text, Options settings) {
        return analyse(text, settings, new BuiltinCounter(), Budget.unlimited());
    }

    static Reliability analyse(String text, Options settings, ModelCounter counter, Budget budget) {
        Report<ReliabilityResult> report = reliability(text, settings, counter, budget);
        return report.result()
                .orElseThrow(() -> new AssertionError(text + "\n" + report.problems()))
                .reliability();
    }

    public static Report<ReliabilityResult> reliability(
            String text, Options options, ModelCounter counter, Budget budget) {
        return options.reliability(counter).run(Program.of(text), budget);
    }

    public static Report<ExtremesResult> extremes(String text, Options options, Rational bar, Budget budget) {
        return new ExtremesTask(options.settings(), bar).run(Program.of(text), budget);
    }

    /** For a play that reliability found with these options. */
    public static Report<Playback> playback(String text, Options options, Play play, Budget budget) {
        return playback(text, options, new Scenario.Listed(play), budget);
    }

    public static Report<Playback> playback(String text, Options options, Scenario scenario, Budget budget) {
        return Playback.start(Program.of(text), options.reliability(new BuiltinCounter()), scenario, budget);
    }

    /** Gives up, with a sound result, after a fixed amount of work. */
    public static ReliabilityResult analyseWithin(long work, String text, Options settings, ModelCounter counter) {

        return unlessFaulty(within(work, Budget.unlimited(), budget -> reliability(text, settings, counter, budget)))
                .orElseThrow();
    }

    public static <T> Optional<T> unlessFaulty(Report<T> report) {
        if (report.problems().stream().anyMatch(Problem::isError)) {
            throw new AssertionError(report.problems());
        }
        return report.result();
    }

    public static <T> T within(long work, Budget budget, Function<Budget, T> task) {
        List<T> result = new ArrayList<>();
        budget.runWithin(work, () -> result.add(task.apply(budget)));
        return result.get(0);
    }

    /** The built-in counter in disguise, which makes an analysis add up plays rather than use the engine. */
    public static ModelCounter playByPlay() {
        return counter(new BuiltinCounter()::count);
    }

    static ModelCounter counter(BiFunction<ConstraintSystem, Budget, BigInteger> count) {
        return new ModelCounter() {
            @Override
            public String name() {
                return "plays";
            }

            @Override
            public BigInteger count(ConstraintSystem system, Budget budget) {
                return count.apply(system, budget);
            }
        };
    }

    /** What sampling finds in so many seconds of a clock that follows the work. */
    static Estimate estimate(String text, int seconds) {
        Budget budget = SetClock.ticking(100).limit(seconds);
        Computation sampling = new SamplingEngine(false)
                .start(
                        new Query(
                                GameSemantics.automatonOf(judgement(text), Budget.unlimited()),
                                new Bounds(OptionalInt.empty(), 2)),
                        budget);
        Interruption.during(budget, sampling::run);
        return sampling.estimate().orElseThrow();
    }

    public static Judgement judgement(String text) {
        CheckedProgram checked = Language.check(text, Map.of());
        return checked.judgement().orElseThrow(() -> new AssertionError(text + "\n" + checked.problems()));
    }

    /** As {@code success 1/2, failure 1/2}, without the outcomes that do not occur. */
    static String totals(Reliability result) {
        return Stream.of(Outcome.values())
                .filter(outcome -> result.totals().of(outcome).signum() != 0)
                .map(outcome -> outcome.totalName() + " " + result.totals().of(outcome))
                .collect(Collectors.joining(", "));
    }
}
