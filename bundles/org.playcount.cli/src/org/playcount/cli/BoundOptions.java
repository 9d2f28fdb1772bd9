package org.playcount.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.playcount.base.numbers.Rational;
import org.playcount.tasks.RunSettings;
import picocli.CommandLine.Option;

/** The options that say how far runs are followed, and what the result has to reach. */
final class BoundOptions {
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
            names = "--digits",
            paramLabel = "N",
            converter = Converters.Digits.class,
            description = "Stops once each figure that is not 0 is known to N significant digits.")
    @Nullable
    Integer digits;

    @Option(
            names = "--require",
            paramLabel = "P",
            converter = Converters.Probability.class,
            description = "Exits with 1 unless success, given not rejected, provably reaches P.")
    @Nullable
    Rational required;

    /** It is 0 if nothing is required. */
    Rational bar() {
        return requireNonNullElse(required, Rational.ZERO);
    }

    RunSettings settings(Map<String, String> constants) {
        return new RunSettings(constants, optional(depth), optional(calls), optional(digits));
    }

    static OptionalInt optional(@Nullable Integer value) {
        return value == null ? OptionalInt.empty() : OptionalInt.of(value);
    }
}
