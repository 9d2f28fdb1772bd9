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
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Reliability;
import org.playcount.base.Progress;
import org.playcount.counting.ConstraintSystem;
import org.playcount.counting.ModelCounter;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.games.term.Judgement;
import org.playcount.ia.Language;
import org.playcount.ia.source.Problem;
import org.playcount.ia.validation.CheckedProgram;
import org.playcount.tasks.Analysed;
import org.playcount.tasks.Report;
import org.playcount.tasks.RunSettings;
import org.playcount.tasks.Tasks;

/** Shortcuts from a program's text to results. */
public final class Programs {
    private Programs() {}

    /** For the symbolic engine. */
    public static RunSettings settings(int depth, int plays) {
        return new RunSettings(
                Map.of(),
                depth < 0 ? OptionalInt.empty() : OptionalInt.of(depth),
                OptionalInt.empty(),
                plays,
                EngineChoice.SYMBOLIC,
                OptionalInt.empty());
    }

    public static RunSettings byTables(RunSettings settings) {
        return settings.withMethod(EngineChoice.TABLES, settings.digits());
    }

    public static RunSettings byFactors(RunSettings settings) {
        return settings.withMethod(EngineChoice.FACTORS, settings.digits());
    }

    static Reliability analyse(String text) {
        return analyse(text, RunSettings.DEFAULT);
    }

    static Reliability analyse(String text, RunSettings settings) {
        return analyse(text, settings, new BuiltinCounter(), Progress.unlimited());
    }

    static Reliability analyse(String text, RunSettings settings, ModelCounter counter, Progress progress) {
        Report<Analysed> report = Tasks.reliability(text, settings, counter, progress);
        return report.result()
                .orElseThrow(() -> new AssertionError(text + "\n" + report.problems()))
                .reliability();
    }

    /** Gives up, with a sound result, after a fixed amount of work. */
    public static Analysed analyseWithin(long work, String text, RunSettings settings, ModelCounter counter) {

        return unlessFaulty(within(
                        work, Progress.unlimited(), progress -> Tasks.reliability(text, settings, counter, progress)))
                .orElseThrow();
    }

    public static <T> Optional<T> unlessFaulty(Report<T> report) {
        if (report.problems().stream().anyMatch(Problem::isError)) {
            throw new AssertionError(report.problems());
        }
        return report.result();
    }

    public static <T> T within(long work, Progress progress, Function<Progress, T> task) {
        List<T> result = new ArrayList<>();
        progress.runWithin(work, () -> result.add(task.apply(progress)));
        return result.get(0);
    }

    /** The built-in counter in disguise, which makes an analysis add up plays rather than use the engine. */
    public static ModelCounter playByPlay() {
        return counter(new BuiltinCounter()::count);
    }

    static ModelCounter counter(BiFunction<ConstraintSystem, Progress, BigInteger> count) {
        return new ModelCounter() {
            @Override
            public String name() {
                return "plays";
            }

            @Override
            public BigInteger count(ConstraintSystem system, Progress progress) {
                return count.apply(system, progress);
            }
        };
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
