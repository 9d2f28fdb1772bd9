package org.playcount.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.playcount.analysis.results.Reliability;
import org.playcount.base.Budget;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.ia.source.Program;

/** Bayesian networks of one width and several sizes, from the text to the exact totals and one posterior, or all. */
@Warmup(iterations = 3)
@Measurement(iterations = 5)
@Fork(
        value = 1,
        jvmArgsAppend = {"-Xmx2g", "-XX:+UseSerialGC"})
public class Networks extends Timed {
    private static final int REACH = 3;
    private static final int PARENTS = 2;

    @Param({"400", "400 all", "4000", "4000 shuffled"})
    public String network;

    private String text;

    /** The nodes lie on a line, and each has its parents near it. A third of them are observed. */
    @Setup
    public void write() {
        int nodes = Integer.parseInt(modelOf(network));
        Random random = new Random(1);
        List<Integer> alongTheLine = IntStream.range(0, nodes).boxed().toList();
        List<Integer> shuffled = new ArrayList<>(alongTheLine);
        Collections.shuffle(shuffled, random);
        Map<Integer, List<Integer>> parents = new HashMap<>();
        Map<Integer, String> lines = new HashMap<>();
        for (int node : shuffled) {
            List<Integer> near = new ArrayList<>(IntStream.rangeClosed(node - REACH, node + REACH)
                    .filter(parents::containsKey)
                    .boxed()
                    .toList());
            Collections.shuffle(near, random);
            parents.put(node, near.subList(0, Math.min(PARENTS, near.size())));
            lines.put(node, "new bool x" + node + " := " + table(parents.get(node), random) + " in\n");
        }
        Set<Integer> order = new LinkedHashSet<>();
        (network.endsWith("shuffled") ? shuffled : alongTheLine).forEach(node -> declare(node, parents, order));
        text = "|-\n" + order.stream().map(lines::get).collect(Collectors.joining())
                + order.stream()
                        .filter(node -> node % 3 == 1)
                        .map(node -> "assume x" + node + ";\n")
                        .collect(Collectors.joining())
                + (network.endsWith("all")
                        ? alongTheLine.stream().map(node -> "x" + node).collect(Collectors.joining(", ", "(", ")"))
                        : "x0");
    }

    private static String table(List<Integer> parents, Random random) {
        if (parents.isEmpty()) {
            return "coin(0." + (1 + random.nextInt(9)) + ")";
        }
        List<Integer> rest = parents.subList(1, parents.size());
        return "(if x" + parents.get(0) + " then " + table(rest, random) + " else " + table(rest, random) + ")";
    }

    private static void declare(int node, Map<Integer, List<Integer>> parents, Set<Integer> order) {
        if (!order.contains(node)) {
            parents.get(node).forEach(parent -> declare(parent, parents, order));
            order.add(node);
        }
    }

    @Benchmark
    public Reliability posterior() {
        Reliability result = Timed.task(Map.of(), 0, new BuiltinCounter())
                .run(Program.of(text), Budget.unlimited())
                .result()
                .orElseThrow()
                .reliability();
        if (result.totals().grey().signum() != 0) {
            throw new IllegalStateException(network + " left grey");
        }
        return result;
    }
}
