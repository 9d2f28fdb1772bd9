package org.playcount.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.playcount.analysis.results.Reliability;
import org.playcount.counting.builtin.BuiltinCounter;

/** Means, long loops and large cycles, from a model's text to its totals and its mean. */
public class Loops extends Timed {
    @Param({"herman-steps N=11", "coupon-mean N=15 D=4", "ruin goal=200000 start=60000"})
    public String problem;

    @Benchmark
    public Reliability exactly() {
        return analyse(problem, 0, new BuiltinCounter());
    }
}
