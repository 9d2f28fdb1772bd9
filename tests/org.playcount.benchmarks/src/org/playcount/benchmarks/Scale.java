package org.playcount.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.playcount.analysis.results.Reliability;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.tasks.reliability.ReliabilityTask;

/** From a program's text to its totals and its 20 most probable plays. */
public class Scale extends Timed {
    @Param({
        "search k=7 n=65536",
        "search k=10 n=10",
        "search k=1000 n=65536",
        "search k=5000 n=4294967296",
        "sorted k=10 n=65536",
        "sorted k=60 n=4294967296",
        "budget k=12 n=65536 limit=393210",
        "budget k=40 n=4294967296 limit=85899345900",
        "triangle n=1000000000",
        "birthday k=7 n=4294967296",
        "birthday k=23 n=365",
        "majority k=501 n=1000",
        "knapsack n=1000000",
        "record-high k=100 n=4294967296"
    })
    public String problem;

    @Benchmark
    public Reliability analyse() {
        return analyse(problem, ReliabilityTask.DEFAULT_PLAYS, new BuiltinCounter());
    }
}
