package org.playcount.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.playcount.base.numbers.Rational;
import org.playcount.tasks.RunSettings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how far and how finely runs are followed, and what the result has to reach. */
final class BoundOptions {
    @Mixin
    DepthOptions depth = new DepthOptions();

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
        return depth.settings(constants, digits);
    }
}
