package org.playcount.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Warmup;
import org.playcount.analysis.results.Reliability;
import org.playcount.counting.builtin.BuiltinCounter;

/** How the time for the totals grows with an array's length and with the width of inputs. */
@Warmup(iterations = 10)
@Measurement(iterations = 10)
public class Growth extends Timed {
    @Param({
        "search k=500 n=4294967296",
        "search k=5000 n=4294967296",
        "search k=5000 n=256",
        "sorted k=60 n=256",
        "sorted k=60 n=4294967296"
    })
    public String problem;

    @Benchmark
    public Reliability totals() {
        return analyse(problem, 0, new BuiltinCounter());
    }
}
