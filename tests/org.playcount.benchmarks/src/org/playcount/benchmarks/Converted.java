package org.playcount.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.playcount.base.numbers.Rational;

/** Times models of the Quantitative Verification Benchmark Set, converted without any tuning, beside PRISM on the same files. */
final class Converted {
    /** @param isLarge whether PRISM builds 100,000 states or more */
    private record Row(boolean isLarge, Prism prism) {}

    private static final List<Row> ROWS = List.of(
            row(false, "dtmc/brp/brp.prism", "N=64,MAX=5", "P=? [ F s=5 ]"),
            row(true, "dtmc/crowds/crowds.prism", "TotalRuns=6,CrowdSize=15", "P=? [ F observe0>1 ]"),
            row(true, "dtmc/nand/nand.prism", "N=40,K=1", "P=? [ F s=4 & z/N<0.1 ]"),
            row(true, "dtmc/egl/egl.prism", "N=5,L=8", "P=? [ F !\"knowA\" & \"knowB\" ]"),
            row(false, "dtmc/leader_sync/leader_sync.5-4.prism", "", "R{\"num_rounds\"}=? [ F \"elected\" ]"),
            row(false, "dtmc/haddad-monmege/haddad-monmege.pm", "N=100,p=0.7", "P=? [ F \"Target\" ]"),
            row(false, "mdp/consensus/consensus.4.prism", "K=4", "Pmax=? [ F \"finished\"&!\"agree\" ]"),
            row(false, "mdp/consensus/consensus.4.prism", "K=4", "R{\"steps\"}max=? [ F \"finished\" ]"),
            row(true, "mdp/csma/csma.3-4.prism", "", "Pmin=? [ !\"collision_max_backoff\" U \"all_delivered\" ]"),
            row(false, "mdp/csma/csma.2-6.prism", "", "R{\"time\"}max=? [ F \"all_delivered\" ]"),
            row(true, "mdp/firewire_dl/firewire_dl.prism", "delay=36,deadline=400", "Pmin=? [ F s=9 ]"),
            row(true, "mdp/firewire/firewire.false.prism", "delay=36,deadline=200", "R{\"time\"}min=? [ F \"done\" ]"),
            row(true, "mdp/wlan/wlan.4.prism", "COL=0", "R{\"cost\"}min=? [ F s1=12 & s2=12 ]"),
            row(true, "mdp/wlan_dl/wlan_dl.1.prism", "deadline=80", "Pmin=? [ F s1=12 & s2=12 ]"),
            row(true, "mdp/zeroconf/zeroconf.prism", "N=1000,K=4,reset=false", "Pmax=? [ F (l=4 & ip=1) ]"),
            row(true, "mdp/rabin/rabin.5.prism", "", "Pmax=? [ F (p1=2|p2=2|p3=2|p4=2|p5=2) ]"));
    private static final int RUNS = 3;
    private static final double LONGEST_SECONDS = 30;
    private static final double LEVEL = 1.1;

    private Converted() {}

    private static Row row(boolean isLarge, String model, String constants, String property) {
        return new Row(isLarge, new Prism(model, constants, property));
    }

    static void print() throws IOException, InterruptedException {
        System.out.println(
                "\n| Model | Converting, s | Playcount, six digits, s | PRISM, s | Its fastest engine |\n|---|--:|--:|--:|---|");
        int level = 0;
        List<Double> leads = new ArrayList<>();
        for (Row row : ROWS) {
            double lead = compare(row.prism);
            level += lead * LEVEL >= 1 ? 1 : 0;
            if (row.isLarge) {
                leads.add(Math.log(lead));
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%nAt most a tenth slower than PRISM: %d of %d (goal: 13). Faster on the large models, in the geometric mean: %.1f× (goal: 2).%n",
                level,
                ROWS.size(),
                Math.exp(leads.stream()
                        .mapToDouble(Double::doubleValue)
                        .average()
                        .orElseThrow()));
    }

    /** Prints the row, and gives how many times faster Playcount is. */
    private static double compare(Prism prism) throws IOException, InterruptedException {
        List<String> converting = new ArrayList<>(
                List.of(Timing.playcount(), "convert", prism.file().toString(), "--property", prism.property()));
        Stream.of(prism.constants().split(",", -1))
                .filter(setting -> !setting.isEmpty())
                .forEach(setting -> converting.addAll(List.of("--set", setting)));
        Timing conversion = Timing.of(converting, LONGEST_SECONDS).orElseThrow();
        Optional<String> goal = conversion.find("--goal (\\w+\\.\\w+)");
        List<String> ours = new ArrayList<>(List.of(Timing.playcount()));
        ours.addAll(goal.map(key -> List.of("extremes", "--goal", key)).orElse(List.of("reliability", "--plays", "0")));
        ours.addAll(List.of("--digits", "6", "--json", conversion.asProgram().toString()));
        List<Timing> playcount =
                new ArrayList<>(List.of(Timing.of(ours, LONGEST_SECONDS).orElseThrow()));
        double value = playcount
                .get(0)
                .find(
                        prism.property().startsWith("R")
                                ? "\"(?:mean\":\\{\"low|expectation)\":\"([^\"]*)"
                                : "\"success\":\"([^\"]*)")
                .flatMap(Rational::parse)
                .orElseThrow()
                .approximate();
        Optional<String> floating = prism.fastestOf(Prism.FLOATS, value, LONGEST_SECONDS);
        // PRISM answers every row, so no answer means a wrong set-up, which must not count as a lead.
        String engine = (floating.isPresent()
                        ? floating
                        : prism.fastestOf(List.of(Prism.EXACT), value, LONGEST_SECONDS))
                .orElseThrow(() -> new IllegalStateException("no engine of PRISM agrees on " + prism));
        List<Timing> theirs = new ArrayList<>();
        for (int i = 0; i < RUNS; i++) {
            playcount.add(Timing.of(ours, LONGEST_SECONDS).orElseThrow());
            theirs.add(prism.time(engine, value, 4 * LONGEST_SECONDS).orElseThrow());
        }
        double seconds = Timing.median(playcount.subList(1, playcount.size()));
        double peer = Timing.median(theirs);
        System.out.printf(
                Locale.ROOT,
                "| %s %s, %s | %.1f | %.2f | %.2f | %s |%n",
                prism.file().getFileName(),
                prism.constants(),
                goal.orElse("reliability"),
                conversion.seconds(),
                seconds,
                peer,
                engine);
        return peer / seconds;
    }
}
