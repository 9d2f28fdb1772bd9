package org.playcount.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.ia.source.Program;

/** Times each Open-PSA fault tree of a folder, converted, beside SCRAM. */
final class FaultTrees {
    static final String PROGRAM = "PLAYCOUNT_SCRAM";
    static final String FOLDER = "PLAYCOUNT_TREES";

    private static final double LONGEST_SECONDS = 10;
    private static final int WARM_UPS = 3;
    private static final int WARM_RUNS = 3;
    // SCRAM prints six digits.
    private static final double TOLERANCE = 1e-5;

    private FaultTrees() {}

    static void print() throws IOException, InterruptedException {
        System.out.println("\n| Fault tree | Playcount, exact, s | With a warm JVM, s | SCRAM, s |\n|---|--:|--:|--:|");
        try (Stream<Path> files = Files.list(Path.of(System.getenv(FOLDER)))) {
            for (Path tree : files.filter(file -> file.toString().endsWith(".xml"))
                    .sorted()
                    .toList()) {
                compare(tree);
            }
        }
    }

    private static void compare(Path tree) throws IOException, InterruptedException {
        Path program = Timing.of(List.of(Timing.playcount(), "convert", tree.toString()), LONGEST_SECONDS)
                .orElseThrow()
                .asProgram();
        Optional<Timing> ours = Timing.of(
                List.of(Timing.playcount(), "reliability", "--plays", "0", "--json", program.toString()),
                LONGEST_SECONDS);
        Optional<Timing> theirs = Timing.of(
                List.of(
                        System.getenv(PROGRAM),
                        "--bdd",
                        "--probability",
                        "true",
                        "--limit-order",
                        "1",
                        tree.toString()),
                LONGEST_SECONDS);
        if (ours.isPresent() && theirs.isPresent()) {
            double exact = ours.get()
                    .find("\"failure\":\"([^\"]*)")
                    .flatMap(Rational::parse)
                    .orElseThrow()
                    .approximate();
            if (Math.abs(Double.parseDouble(theirs.get()
                                            .find(" probability=\"([^\"]*)")
                                            .orElseThrow())
                                    / exact
                            - 1)
                    > TOLERANCE) {
                throw new IllegalStateException("SCRAM has another figure for " + tree);
            }
        }
        String text = Files.readString(program);
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %s | %s |%n",
                tree.getFileName(),
                spelt(ours.map(Timing::seconds)),
                spelt(ours.map(solved -> warm(text))),
                spelt(theirs.map(Timing::seconds)));
    }

    private static double warm(String text) {
        return Timing.median(Stream.generate(() -> {
                    long start = System.nanoTime();
                    Timed.task(Map.of(), 0, new BuiltinCounter()).run(Program.of(text), Budget.unlimited());
                    return new Timing((System.nanoTime() - start) / 1e9, "");
                })
                .limit(WARM_UPS + WARM_RUNS)
                .skip(WARM_UPS)
                .toList());
    }

    private static String spelt(Optional<Double> seconds) {
        return seconds.map(time -> String.format(Locale.ROOT, "%.2f", time)).orElse("none");
    }
}
