package org.playcount.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.playcount.base.numbers.Rational;

/** Times whole commands of Playcount beside PRISM's. */
final class Peers {
    private record Peer(String problem, String key, Prism prism) {}

    private static final String NAND = "P=? [ F s=4 & z/N<0.1 ]";
    private static final String CROWDS = "P=? [ F observe0>1 ]";
    private static final List<Peer> PEERS = List.of(
            new Peer("brp N=64 MAX=5", "failure", new Prism("dtmc/brp/brp.prism", "N=64,MAX=5", "P=? [ F s=5 ]")),
            new Peer(
                    "crowds TotalRuns=5 CrowdSize=10",
                    "failure",
                    new Prism("dtmc/crowds/crowds.prism", "TotalRuns=5,CrowdSize=10", CROWDS)),
            new Peer(
                    "crowds TotalRuns=6 CrowdSize=20",
                    "failure",
                    new Prism("dtmc/crowds/crowds.prism", "TotalRuns=6,CrowdSize=20", CROWDS)),
            new Peer("nand N=20 K=1", "success", new Prism("dtmc/nand/nand.prism", "N=20,K=1", NAND)),
            new Peer("nand N=40 K=1", "success", new Prism("dtmc/nand/nand.prism", "N=40,K=1", NAND)),
            new Peer(
                    "haddad-monmege N=100",
                    "success",
                    new Prism("dtmc/haddad-monmege/haddad-monmege.pm", "N=100,p=0.7", "P=? [ F \"Target\" ]")),
            new Peer(
                    "egl N=10 L=2",
                    "failure",
                    new Prism("dtmc/egl/egl.prism", "N=10,L=2", "P=? [ F !\"knowA\" & \"knowB\" ]")),
            new Peer(
                    "herman-bounded N=13 horizon=10",
                    "success",
                    new Prism(
                            "dtmc/herman/herman.13.prism", "", "filter(max, P=? [ F<=10 \"stable\" ], num_tokens=13)")),
            new Peer(
                    "herman-steps N=11",
                    "expectation",
                    new Prism("dtmc/herman/herman.11.prism", "", "filter(max, R=? [ F \"stable\" ], \"init\")")));

    private static final List<String> RELIABILITY = List.of("reliability", "--plays", "0");
    private static final List<String> EXTREMES = List.of("extremes");
    private static final int RUNS = 5;
    private static final double LONGEST_SECONDS = 30;

    private Peers() {}

    static void print() throws IOException, InterruptedException {
        System.out.println(
                "\n| Model | Playcount, exact, s | PRISM, s | Its fastest engine | No slower |\n|---|--:|--:|---|---|");
        for (Peer peer : PEERS) {
            // Where its floats are wrong or do not converge, PRISM gets to use fractions.
            compare(peer, RELIABILITY, List.of(Prism.FLOATS, List.of(Prism.EXACT)));
        }
        System.out.println(
                "\n| Best and worst case | Playcount, s | PRISM, s | Its engine | No slower |\n|---|--:|--:|---|---|");
        compare(sharedCoin(16), EXTREMES, List.of(List.of(Prism.EXACT)));
        compare(sharedCoin(16), EXTREMES, List.of(Prism.FLOATS));
        // This has 100,000 states in PRISM.
        compare(sharedCoin(782), List.of("extremes", "--digits", "6"), List.of(Prism.FLOATS));
    }

    private static Peer sharedCoin(int k) {
        return new Peer(
                "shared-coin n=2 k=" + k,
                "greatest\":\\{[^}]*\"failure",
                new Prism("mdp/consensus/consensus.2.prism", "K=" + k, "Pmax=? [ F \"finished\" & !\"agree\" ]"));
    }

    /** Against the fastest engine of the first group that has one which answers. */
    private static void compare(Peer peer, List<String> command, List<List<String>> engines)
            throws IOException, InterruptedException {
        Path file = Files.writeString(Files.createTempFile("model", ".ia"), Timed.program(Timed.modelOf(peer.problem)));
        file.toFile().deleteOnExit();
        List<String> ours = new ArrayList<>(List.of(Timing.playcount()));
        ours.addAll(command);
        ours.addAll(List.of("--json", file.toString()));
        Timed.constantsOf(peer.problem).forEach((name, value) -> ours.addAll(List.of("--set", name + "=" + value)));
        Timing first = Timing.of(ours, 2 * LONGEST_SECONDS).orElseThrow();
        boolean exact = !command.contains("--digits");
        if (exact && !first.find("\"grey\":\"([^\"]*)").equals(Optional.of("0"))) {
            throw new IllegalStateException(peer.problem + " is not exact");
        }
        double value = first.find("\"" + peer.key + "\":\"([^\"]*)")
                .flatMap(Rational::parse)
                .orElseThrow()
                .approximate();
        Optional<String> engine = Optional.empty();
        for (List<String> group : engines) {
            engine = engine.isPresent() ? engine : peer.prism.fastestOf(group, value, LONGEST_SECONDS);
        }
        List<Timing> playcount = new ArrayList<>();
        List<Timing> prism = new ArrayList<>();
        for (int i = 0; i < RUNS; i++) {
            playcount.add(Timing.of(ours, 2 * LONGEST_SECONDS).orElseThrow());
            if (engine.isPresent()) {
                prism.add(peer.prism
                        .time(engine.get(), value, 4 * LONGEST_SECONDS)
                        .orElseThrow());
            }
        }
        double theirs = engine.isPresent() ? Timing.median(prism) : LONGEST_SECONDS;
        System.out.printf(
                Locale.ROOT,
                "| %s | %.2f | %s | %s | %s |%n",
                peer.problem
                        + (exact ? "" : ", six digits")
                        + (engines.equals(List.of(List.of(Prism.EXACT))) ? ", against fractions" : ""),
                Timing.median(playcount),
                String.format(Locale.ROOT, engine.isPresent() ? "%.2f" : "no right answer in %.0f", theirs),
                engine.orElse("none"),
                Timing.median(playcount) <= theirs ? "yes" : "no");
    }
}
