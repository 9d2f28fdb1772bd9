package org.playcount.cli;

import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.playcount.counting.ModelCounter;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.counting.latte.LatteCounter;
import org.playcount.ia.tasks.RunSettings;
import picocli.CommandLine.Option;

/** The options that steer a reliability analysis. */
final class AnalysisOptions {
    enum Counter {
        BUILTIN,
        LATTE
    }

    @Option(
            names = "--depth",
            paramLabel = "D",
            converter = Converters.Count.class,
            description = "A loop may go round D + 1 times each time it is entered.")
    @Nullable
    Integer depth;

    @Option(
            names = "--calls",
            paramLabel = "C",
            converter = Converters.Count.class,
            description = "An undefined function may use its arguments C times in a call (default: 2).")
    @Nullable
    Integer calls;

    @Option(
            names = "--plays",
            paramLabel = "N",
            converter = Converters.Count.class,
            description = "Lists the N most probable plays (default: 20).")
    int plays = RunSettings.DEFAULT_PLAYS;

    @Option(
            names = "--counter",
            paramLabel = "builtin|latte",
            description = "The model counter (default: builtin, or latte if --latte is given).")
    @Nullable
    Counter counter;

    @Option(names = "--latte", paramLabel = "PATH", description = "LattE's count program (default: count on PATH).")
    String latte = "";

    RunSettings settings(Map<String, String> constants) {
        return new RunSettings(constants, optional(depth), optional(calls), plays);
    }

    ModelCounter newCounter() {
        return counter == Counter.LATTE || (counter == null && !latte.isEmpty())
                ? new LatteCounter(latte)
                : new BuiltinCounter();
    }

    private static OptionalInt optional(@Nullable Integer value) {
        return value == null ? OptionalInt.empty() : OptionalInt.of(value);
    }
}
