package org.playcount.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Warmup;
import org.playcount.analysis.results.Reliability;
import org.playcount.counting.builtin.BuiltinCounter;

/** Linear search by the engine, and by the paper's method of listing all plays and starting LattE for each polytope. */
public class Method extends Timed {
    private static final String PROBLEM = "search k=7 n=65536";
    private static final int ALL_PLAYS = 1 << 7;

    @Benchmark
    @Warmup(iterations = 500)
    @Measurement(iterations = 100)
    public Reliability engine() {
        return analyse(PROBLEM, 0, new BuiltinCounter());
    }

    @Benchmark
    @Warmup(iterations = 0)
    @Measurement(iterations = 1)
    public Reliability byLatte() {
        return analyse(PROBLEM, ALL_PLAYS, latte());
    }
}
