package org.playcount.benchmarks;

import java.util.Map;
import java.util.OptionalInt;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.PlayRequest;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.results.Sampling;
import org.playcount.base.Budget;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.tasks.RunSettings;
import org.playcount.tasks.reliability.ReliabilityTask;

/** The sampling engine on one core, with games of craps, which take about seven draws each. */
@Fork(
        value = 1,
        jvmArgsAppend = {"-Xmx1g", "-XX:ActiveProcessorCount=1"})
public class RandomRuns extends Timed {
    static final int RUNS = 2_000_000;

    @Benchmark
    public Reliability craps() {
        RunSettings settings = new RunSettings(Map.of(), OptionalInt.empty(), OptionalInt.empty(), OptionalInt.empty());
        return analyse(
                "craps",
                new ReliabilityTask(
                        settings,
                        EngineChoice.SAMPLING,
                        PlayRequest.any(0),
                        BuiltinCounter::new,
                        new Sampling(RUNS, 1),
                        ReliabilityTask.DEFAULT_ROWS),
                Budget.unlimited());
    }
}
