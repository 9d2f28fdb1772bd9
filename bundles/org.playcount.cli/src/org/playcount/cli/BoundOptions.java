package org.playcount.cli;

import static java.util.Objects.requireNonNullElse;

import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.results.Extremes;
import org.playcount.base.numbers.Rational;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.render.ExtremesText;
import org.playcount.tasks.Report;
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

    /** Adds a problem if a worst context does not meet {@code --require}. */
    <T> Report<T> gate(Report<T> report, Function<T, Stream<Extremes>> results) {
        return report.result().stream()
                .flatMap(results)
                .filter(result -> required != null && !result.meetsBar())
                .findFirst()
                .map(result -> report.with(Problem.warning(
                        Code.REQUIREMENT_NOT_MET,
                        ExtremesText.shortfall(result, bar()),
                        report.source().range(0, 0))))
                .orElse(report);
    }

    static OptionalInt optional(@Nullable Integer value) {
        return value == null ? OptionalInt.empty() : OptionalInt.of(value);
    }
}
