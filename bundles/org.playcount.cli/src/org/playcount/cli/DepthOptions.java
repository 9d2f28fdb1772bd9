package org.playcount.cli;

import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.playcount.tasks.RunSettings;
import picocli.CommandLine.Option;

/** The options that say how far runs are followed. */
final class DepthOptions {
    @Option(
            names = "--depth",
            paramLabel = "D",
            converter = Converters.Count.class,
            description =
                    "A loop may go round D + 1 times each time it is entered (default: as the file says, or no bound).")
    @Nullable
    Integer depth;

    @Option(
            names = "--calls",
            paramLabel = "C",
            converter = Converters.Count.class,
            description =
                    "An undefined function may use its arguments C times in a call (default: as the file says, or 2).")
    @Nullable
    Integer calls;

    RunSettings settings(Map<String, String> constants, @Nullable Integer digits) {
        return new RunSettings(constants, optional(depth), optional(calls), optional(digits));
    }

    static OptionalInt optional(@Nullable Integer value) {
        return value == null ? OptionalInt.empty() : OptionalInt.of(value);
    }
}
