package org.playcount.benchmarks;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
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
    // SCRAM subtracts doubles.
    private static final double CANCELLATION = 1e-13;

    private FaultTrees() {}

    static void print() throws IOException, InterruptedException {
        System.out.println(
                "\n| Fault tree | Playcount, exact, s | With a warm JVM, s | SCRAM, s | All derivatives, s | Checked by SCRAM |\n|---|--:|--:|--:|--:|--:|");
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
        Optional<Timing> derivatives = ours.isEmpty()
                ? ours
                : Timing.of(List.of(Timing.playcount(), "sensitivity", "--json", program.toString()), LONGEST_SECONDS);
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %s | %s | %s | %d |%n",
                tree.getFileName(),
                spelt(ours.map(Timing::seconds)),
                spelt(ours.map(solved -> warm(text))),
                spelt(theirs.map(Timing::seconds)),
                spelt(derivatives.map(Timing::seconds)),
                derivatives.isEmpty() ? 0 : checkImportance(tree, derivatives.get()));
    }

    /**
     * Holds each coin's derivative and elasticity against SCRAM's marginal and critical importance, and gives how many that has listed.
     * Only magnitudes are compared, since SCRAM turns all signs round on one tree with negations.
     */
    private static int checkImportance(Path tree, Timing ours) throws IOException, InterruptedException {
        Map<String, JsonObject> coins = new HashMap<>();
        JsonParser.parseString(ours.output())
                .getAsJsonObject()
                .getAsJsonArray("coins")
                .forEach(coin -> coins.put(coin.getAsJsonObject().get("name").getAsString(), coin.getAsJsonObject()));
        String report = Timing.of(
                        List.of(
                                System.getenv(PROGRAM),
                                "--bdd",
                                "--probability",
                                "true",
                                "--importance",
                                "true",
                                "--limit-order",
                                "3",
                                tree.toString()),
                        LONGEST_SECONDS)
                .map(Timing::output)
                .orElse("");
        List<MatchResult> events = Pattern.compile(
                        "<basic-event name=\"(\\w+)\"[^>]* MIF=\"([^\"]+)\" CIF=\"([^\"]+)\"")
                .matcher(report)
                .results()
                .toList();
        for (MatchResult event : events) {
            Map.of("derivative", event.group(2), "elasticity", event.group(3)).forEach((key, theirs) -> {
                double exact = Math.abs(coins.get(event.group(1))
                        .getAsJsonObject(key)
                        .get("approximately")
                        .getAsDouble());
                if (Math.abs(Math.abs(Double.parseDouble(theirs)) - exact) > TOLERANCE * exact + CANCELLATION) {
                    throw new IllegalStateException(
                            "SCRAM has another " + key + " for " + event.group(1) + " of " + tree);
                }
            });
        }
        return events.size();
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
