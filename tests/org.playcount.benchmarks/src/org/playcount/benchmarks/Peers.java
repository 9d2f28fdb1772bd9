package org.playcount.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.playcount.base.numbers.Rational;

/** Times whole commands: Playcount for the exact fraction, and each of PRISM's engines for floats. */
final class Peers {
    static final String PRISM = "PLAYCOUNT_PRISM";
    static final String MODELS = "PLAYCOUNT_QVBS";

    private record Peer(String problem, String key, String model, String constants, String property) {}

    private record Timing(double seconds, String output) {}

    private static final String NAND = "P=? [ F s=4 & z/N<0.1 ]";
    private static final String CROWDS = "P=? [ F observe0>1 ]";
    private static final List<Peer> PEERS = List.of(
            new Peer("brp N=64 MAX=5", "failure", "brp/brp.prism", "N=64,MAX=5", "P=? [ F s=5 ]"),
            new Peer(
                    "crowds TotalRuns=5 CrowdSize=10",
                    "failure",
                    "crowds/crowds.prism",
                    "TotalRuns=5,CrowdSize=10",
                    CROWDS),
            new Peer(
                    "crowds TotalRuns=6 CrowdSize=20",
                    "failure",
                    "crowds/crowds.prism",
                    "TotalRuns=6,CrowdSize=20",
                    CROWDS),
            new Peer("nand N=20 K=1", "success", "nand/nand.prism", "N=20,K=1", NAND),
            new Peer("nand N=40 K=1", "success", "nand/nand.prism", "N=40,K=1", NAND),
            new Peer(
                    "haddad-monmege N=100",
                    "success",
                    "haddad-monmege/haddad-monmege.pm",
                    "N=100,p=0.7",
                    "P=? [ F \"Target\" ]"),
            new Peer("egl N=10 L=2", "failure", "egl/egl.prism", "N=10,L=2", "P=? [ F !\"knowA\" & \"knowB\" ]"),
            new Peer(
                    "herman-bounded N=13 horizon=10",
                    "success",
                    "herman/herman.13.prism",
                    "",
                    "filter(max, P=? [ F<=10 \"stable\" ], num_tokens=13)"),
            new Peer(
                    "herman-steps N=11",
                    "expectation",
                    "herman/herman.11.prism",
                    "",
                    "filter(max, R=? [ F \"stable\" ], \"init\")"));
    private static final List<String> ENGINES = List.of("sparse", "hybrid", "mtbdd", "explicit");
    private static final int RUNS = 5;
    private static final double LONGEST_SECONDS = 120;
    // PRISM stops iterating when little changes, which leaves it this far off at times.
    private static final double TOLERANCE = 1e-3;

    private Peers() {}

    static void print() throws IOException, InterruptedException {
        System.out.println(
                "\n| Model | Playcount, exact, s | PRISM, floats, s | Its fastest engine | No slower |\n|---|--:|--:|---|---|");
        for (Peer peer : PEERS) {
            Path file =
                    Files.writeString(Files.createTempFile("model", ".ia"), Timed.program(Timed.modelOf(peer.problem)));
            try {
                compare(peer, file);
            } finally {
                Files.delete(file);
            }
        }
    }

    private static void compare(Peer peer, Path file) throws IOException, InterruptedException {
        String engine = fastestEngine(peer);
        List<String> ours = new ArrayList<>(
                List.of(System.getenv("PLAYCOUNT_COMMAND"), "reliability", "--json", "--plays", "0", file.toString()));
        Timed.constantsOf(peer.problem).forEach((name, value) -> ours.addAll(List.of("--set", name + "=" + value)));
        double[] exact = new double[RUNS];
        double[] floating = new double[RUNS];
        for (int i = 0; i < RUNS; i++) {
            Timing playcount = time(ours, LONGEST_SECONDS).orElseThrow();
            Timing prism = time(prism(peer, engine), LONGEST_SECONDS).orElseThrow();
            double ratio = Rational.parse(found(playcount, "\"" + peer.key + "\":\"([^\"]*)"))
                            .orElseThrow()
                            .approximate()
                    / Double.parseDouble(found(prism, "Result: (\\S+)"));
            if (!found(playcount, "\"grey\":\"([^\"]*)").equals("0") || Math.abs(ratio - 1) > TOLERANCE) {
                throw new IllegalStateException(peer.problem + " is not exact, or not what PRISM finds");
            }
            exact[i] = playcount.seconds;
            floating[i] = prism.seconds;
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %.2f | %.2f | %s | %s |%n",
                peer.problem,
                median(exact),
                median(floating),
                engine,
                median(exact) <= median(floating) ? "yes" : "no");
    }

    /** An engine is ended once it is slower than one before it. */
    private static String fastestEngine(Peer peer) throws IOException, InterruptedException {
        String fastest = "";
        double least = LONGEST_SECONDS;
        for (String engine : ENGINES) {
            Optional<Timing> timing = time(prism(peer, engine), least).filter(done -> done.output.contains("Result: "));
            if (timing.isPresent()) {
                fastest = engine;
                least = timing.get().seconds;
            }
        }
        return fastest;
    }

    private static List<String> prism(Peer peer, String engine) {
        List<String> command = new ArrayList<>(List.of(
                System.getenv(PRISM),
                Path.of(System.getenv(MODELS), "benchmarks", "dtmc", peer.model).toString(),
                "-pf",
                peer.property,
                "-" + engine,
                "-javamaxmem",
                "4g"));
        if (!peer.constants.isEmpty()) {
            command.addAll(List.of("-const", peer.constants));
        }
        return command;
    }

    /** Nothing if it fails, or takes longer. */
    private static Optional<Timing> time(List<String> command, double mostSeconds)
            throws IOException, InterruptedException {
        Path output = Files.createTempFile("output", ".txt");
        try {
            long start = System.nanoTime();
            Process process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(output.toFile())
                    .start();
            if (!process.waitFor((long) (1000 * mostSeconds), TimeUnit.MILLISECONDS)) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly().waitFor();
                return Optional.empty();
            }
            return process.exitValue() == 0
                    ? Optional.of(new Timing((System.nanoTime() - start) / 1e9, Files.readString(output)))
                    : Optional.empty();
        } finally {
            Files.delete(output);
        }
    }

    private static String found(Timing timing, String pattern) {
        return Pattern.compile(pattern)
                .matcher(timing.output)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    private static double median(double[] values) {
        return DoubleStream.of(values).sorted().toArray()[values.length / 2];
    }
}
