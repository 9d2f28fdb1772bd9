package org.playcount.cli;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.PlayRequest;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.results.Sampling;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.ModelCounter;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.counting.latte.LatteCounter;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.render.Numbers;
import org.playcount.tasks.Report;
import org.playcount.tasks.reliability.ReliabilityTask;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that steer a reliability analysis. */
final class ReliabilityOptions {
    enum Counter {
        BUILTIN,
        LATTE
    }

    @Mixin
    BoundOptions bounds = new BoundOptions();

    @Option(
            names = "--plays",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "Lists the N most probable plays (default: 20).")
    int plays = ReliabilityTask.DEFAULT_PLAYS;

    @Option(
            names = "--outcome",
            paramLabel = "safe|unsafe|grey|divergent|rejected",
            description = "Lists only plays with this outcome.")
    @Nullable
    Outcome outcome;

    @Option(
            names = "--counter",
            paramLabel = "builtin|latte",
            description = "The model counter (default: builtin, or latte if --latte is given).")
    @Nullable
    Counter counter;

    @Option(
            names = "--engine",
            paramLabel = "auto|symbolic|tables|factors|sampling",
            description =
                    "The engine that finds the totals with the built-in counter (default: auto). Sampling only estimates them.")
    EngineChoice engine = EngineChoice.AUTO;

    @Option(names = "--latte", paramLabel = "PATH", description = "LattE's count program (default: count on PATH).")
    String latte = "";

    @Option(names = "--explain", description = "Prints to standard error which engines ran, why, and with what result.")
    boolean explain;

    /** Adds a problem if a result does not meet {@code --require}. */
    <T> Report<T> gate(Report<T> report, Function<T, List<Reliability>> results) {
        Rational least = bounds.required;
        Optional<Reliability> missed = report.result().map(results).orElse(List.of()).stream()
                .filter(result -> least != null && !result.provablyReaches(least))
                .findFirst();
        return report.with(missed.stream()
                .map(result -> Problem.warning(
                        Code.REQUIREMENT_NOT_MET,
                        "success is required to be at least " + Numbers.probability(requireNonNull(least)) + ", but "
                                + result.outcomes()
                                        .givenNotRejected()
                                        .map(given -> (given.grey().signum() == 0 ? "is " : "is only known to be ")
                                                + Numbers.probability(given.enclosing(Outcome.SAFE)))
                                        .orElse("every run is rejected"),
                        SourceRange.NOWHERE)));
    }

    ReliabilityTask task(Map<String, String> constants, Sampling sampling, int rows) {
        return new ReliabilityTask(
                bounds.settings(constants),
                engine,
                new PlayRequest(plays, Optional.ofNullable(outcome)),
                this::newCounter,
                sampling,
                rows);
    }

    private ModelCounter newCounter() {
        return counter == Counter.LATTE || (counter == null && !latte.isEmpty())
                ? new LatteCounter(latte)
                : new BuiltinCounter();
    }
}
