package org.playcount.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.playcount.analysis.results.Reliability;
import org.playcount.counting.builtin.BuiltinCounter;

/** Models that only a pass or the planner brings within reach, from their text to their exact figures. */
public class Models extends Timed {
    @Param({"bloom", "reservoir", "herd-count", "strong-liars"})
    public String problem;

    @Benchmark
    public Reliability exactly() {
        return analyse(problem, 0, new BuiltinCounter());
    }
}
