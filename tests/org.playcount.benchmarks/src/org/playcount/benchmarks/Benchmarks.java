package org.playcount.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/** Runs the benchmarks, and prints their times and how they stand to the goals. */
public final class Benchmarks {
    static final String LATTE = "PLAYCOUNT_LATTE";

    // Milliseconds, by names such as "Scale.analyse search k=7 n=65536".
    private final Map<String, Statistics> times = new LinkedHashMap<>();

    private Benchmarks() {}

    public static void main(String[] arguments) throws RunnerException, IOException, InterruptedException {
        String wanted = arguments.length == 0 ? "." : arguments[0];
        if (!wanted.matches("(\\|?(Peers|Converted|Parametric|FaultTrees))+")) {
            measure(wanted).print();
        }
        if (canCompare(Peers.class, wanted, Prism.PROGRAM, Prism.MODELS)) {
            Peers.print();
        }
        if (canCompare(Converted.class, wanted, Prism.PROGRAM, Prism.MODELS)) {
            Converted.print();
        }
        if (canCompare(Parametric.class, wanted, Prism.PROGRAM, Prism.MODELS)) {
            Parametric.print();
        }
        if (canCompare(FaultTrees.class, wanted, FaultTrees.PROGRAM, FaultTrees.FOLDER)) {
            FaultTrees.print();
        }
    }

    private static boolean canCompare(Class<?> benchmark, String wanted, String peer, String models) {
        boolean isWanted =
                Pattern.compile(wanted).matcher(benchmark.getSimpleName()).find();
        boolean isSetUp = Stream.of(peer, models)
                .noneMatch(name -> System.getenv().getOrDefault(name, "").isBlank());
        if (isWanted && !isSetUp) {
            System.err.println(peer + " and " + models + " do not name a peer and its models, so "
                    + benchmark.getSimpleName() + " is left out.");
        }
        return isWanted && isSetUp;
    }

    private static Benchmarks measure(String wanted) throws RunnerException {
        ChainedOptionsBuilder options = new OptionsBuilder().include(wanted).shouldFailOnError(true);
        if (System.getenv().getOrDefault(LATTE, "").isBlank()) {
            System.err.println(
                    LATTE + " does not name LattE's count program, so the comparisons with it are left out.");
            options.exclude("byLatte");
        }
        Benchmarks results = new Benchmarks();
        for (RunResult run : new Runner(
                        options.build(), OutputFormatFactory.createFormatInstance(System.err, VerboseMode.NORMAL))
                .run()) {
            BenchmarkParams parameters = run.getParams();
            results.times.put(
                    parameters
                                    .getBenchmark()
                                    .substring(Benchmarks.class.getPackageName().length() + 1)
                            + parameters.getParamsKeys().stream()
                                    .map(key -> " " + parameters.getParam(key))
                                    .collect(Collectors.joining()),
                    run.getPrimaryResult().getStatistics());
        }
        return results;
    }

    private void print() {
        System.out.println("| Benchmark | Median, ms | Slowest, ms |\n|---|--:|--:|");
        times.forEach((name, time) -> System.out.printf(
                Locale.ROOT, "| %s | %s | %s |%n", name, rounded(time.getPercentile(50)), rounded(time.getMax())));
        System.out.println("\n| Goal | Measured | Met |\n|---|--:|---|");
        slowest("Each scale case within 5 s", "Scale.", 5000);
        for (String problem : List.of("sorted", "budget", "knapsack")) {
            ratio(
                    "At least 10× faster than LattE: " + problem,
                    "Polytope.byLatte " + problem,
                    "Polytope.builtin " + problem,
                    factor -> factor >= 10);
        }
        ratio(
                "At least 1,000× faster than the paper's method",
                "Method.byLatte",
                "Method.engine",
                factor -> factor >= 1000);
        ratio(
                "Ten times the cells cost at most 30×",
                "Growth.totals search k=5000 n=4294967296",
                "Growth.totals search k=500 n=4294967296",
                factor -> factor <= 30);
        for (String problem : List.of("search k=5000", "sorted k=60")) {
            ratio(
                    "32 bits cost at most 4× what 8 do: " + problem,
                    "Growth.totals " + problem + " n=4294967296",
                    "Growth.totals " + problem + " n=256",
                    factor -> factor <= 4);
        }
        ratio(
                "Ten times the diners cost at most 30×",
                "Comparing.dining 4000",
                "Comparing.dining 400",
                factor -> factor <= 30);
        for (String problem : List.of(Derivatives.TREE, Derivatives.PROTOCOL)) {
            ratio(
                    "All derivatives cost at most 5× one run: " + problem,
                    "Derivatives.all " + problem,
                    "Derivatives.run " + problem,
                    factor -> factor <= 5);
        }
        for (String task : List.of("validate", "build")) {
            ratio(
                    "Ten times the lines cost at most 15×: " + task,
                    "LongProgram." + task + " 5000",
                    "LongProgram." + task + " 500",
                    factor -> factor <= 15);
        }
        ratio(
                "Ten times the nodes cost at most 15×",
                "Networks.posterior 4000",
                "Networks.posterior 400",
                factor -> factor <= 15);
        ratio(
                "All 400 posteriors cost at most 5× one",
                "Networks.posterior 400 all",
                "Networks.posterior 400",
                factor -> factor <= 5);
        ratio(
                "Shuffling the statements changes the time at most 2×",
                "Networks.posterior 4000 shuffled",
                "Networks.posterior 4000",
                factor -> Math.max(factor, 1 / factor) <= 2);
        slowest("The whole command within 1.5 s", "Response.command", 1500);
        slowest("A cancel is felt within 200 ms", "Response.cancel", 200);
        median("Response.trillionRounds")
                .ifPresent(time ->
                        verdict("The whole command on 10¹² rounds within 1 s", rounded(time) + " ms", time <= 1000));
        slowest("Each mean and large cycle within 10 s", "Loops.", 10_000);
        median("RandomRuns.craps")
                .map(millis -> RandomRuns.RUNS / millis / 1000)
                .ifPresent(rate ->
                        verdict("A million short runs a second on one core", rounded(rate) + " million", rate >= 1));
        if (median("Tables.digits " + Tables.LARGEST).isPresent()) {
            tables();
        }
    }

    private void tables() {
        Map<String, Tables.Size> sizes = Stream.of(Tables.SMALL, Tables.LARGE, Tables.LARGEST)
                .collect(Collectors.toMap(problem -> problem, Tables::sizeOf));
        ToDoubleFunction<String> millis =
                problem -> median("Tables.digits " + problem).orElseThrow();
        for (String problem : List.of(Tables.LARGE, Tables.LARGEST)) {
            Tables.Size size = sizes.get(problem);
            double rate = size.transitions() / millis.applyAsDouble(problem) / 1000;
            verdict("At least 5 million transitions a second: " + problem, rounded(rate) + " million", rate >= 5);
            verdict("At most 64 bytes a state: " + problem, rounded(size.bytesPerState()), size.bytesPerState() <= 64);
        }
        long states = sizes.get(Tables.LARGEST).states();
        verdict("10 million states within a 2 GB heap", rounded(states / 1e6) + " million", states >= 10_000_000);
        double growth = 10
                * (millis.applyAsDouble(Tables.LARGE) / sizes.get(Tables.LARGE).states())
                / (millis.applyAsDouble(Tables.SMALL) / sizes.get(Tables.SMALL).states());
        verdict("Ten times the states cost at most 15×", rounded(growth) + "×", growth <= 15);
    }

    private Optional<Double> median(String name) {
        return Optional.ofNullable(times.get(name)).map(time -> time.getPercentile(50));
    }

    private void slowest(String goal, String prefix, double limit) {
        times.entrySet().stream()
                .filter(entry -> entry.getKey().startsWith(prefix))
                .mapToDouble(entry -> entry.getValue().getMax())
                .max()
                .ifPresent(time -> verdict(goal, rounded(time) + " ms", time <= limit));
    }

    private void ratio(String goal, String slower, String faster, DoublePredicate met) {
        if (times.containsKey(slower) && times.containsKey(faster)) {
            double factor =
                    times.get(slower).getPercentile(50) / times.get(faster).getPercentile(50);
            verdict(goal, rounded(factor) + "×", met.test(factor));
        }
    }

    private static void verdict(String goal, String measured, boolean met) {
        System.out.println("| " + goal + " | " + measured + " | " + (met ? "yes" : "no") + " |");
    }

    private static String rounded(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(2)).toPlainString();
    }
}
