package org.playcount.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.playcount.base.numbers.Rational;

/** One question to PRISM, on a model of the Quantitative Verification Benchmark Set. */
record Prism(String model, String constants, String property) {
    static final String PROGRAM = "PLAYCOUNT_PRISM";
    static final String MODELS = "PLAYCOUNT_QVBS";
    static final String EXACT = "exact";
    static final List<String> FLOATS = List.of("sparse", "hybrid", "mtbdd", "explicit");
    // PRISM stops iterating when little changes, which leaves it this far off at times.
    private static final double TOLERANCE = 1e-3;

    Path file() {
        return Path.of(System.getenv(MODELS), "benchmarks", model);
    }

    /** Nothing unless it finds the right value in time. */
    Optional<Timing> time(String engine, double value, double mostSeconds) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                System.getenv(PROGRAM),
                file().toString(),
                "-pf",
                property,
                "-" + engine,
                "-javamaxmem",
                "4g",
                "-maxiters",
                "1000000000"));
        if (!constants.isEmpty()) {
            command.addAll(List.of("-const", constants));
        }
        return Timing.of(command, mostSeconds)
                .filter(done -> done.find("Result: (\\S+)")
                        .map(result -> Rational.parse(result)
                                .map(Rational::approximate)
                                .orElseGet(() -> Double.parseDouble(result)))
                        .filter(result -> Math.abs(result / value - 1) <= TOLERANCE)
                        .isPresent());
    }

    /** An engine is ended once it is slower than one before it. */
    Optional<String> fastestOf(List<String> engines, double value, double mostSeconds)
            throws IOException, InterruptedException {
        Optional<String> fastest = Optional.empty();
        double least = mostSeconds;
        for (String engine : engines) {
            Optional<Timing> timing = time(engine, value, least);
            if (timing.isPresent()) {
                fastest = Optional.of(engine);
                least = timing.get().seconds();
            }
        }
        return fastest;
    }
}
