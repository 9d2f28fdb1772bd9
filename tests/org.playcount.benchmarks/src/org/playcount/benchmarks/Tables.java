package org.playcount.benchmarks;

import java.time.Duration;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Warmup;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.PlayRequest;
import org.playcount.analysis.results.Reliability;
import org.playcount.base.Budget;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.tasks.RunSettings;
import org.playcount.tasks.reliability.ReliabilityTask;

/** The table engine on one core, from a model's text to nine digits of its totals. */
@Warmup(iterations = 3)
@Measurement(iterations = 5)
@Fork(
        value = 1,
        jvmArgsAppend = {"-Xmx2g", "-XX:+UseSerialGC"})
public class Tables extends Timed {
    static final String SMALL = "nand N=20 K=4";
    static final String LARGE = "nand N=40 K=3";
    static final String LARGEST = "nand N=60 K=4";

    private static final int DIGITS = 9;
    private static final int FEWEST_WEIGHED = 500_000;

    /** @param bytesPerState the most that the heap held after a collection, once the table was large */
    record Size(long states, long transitions, double bytesPerState) {}

    @Param({SMALL, LARGE, LARGEST})
    public String problem;

    @Benchmark
    public Reliability digits() {
        return solve(problem, status -> {});
    }

    private static Reliability solve(String problem, Consumer<Budget.Status> listener) {
        return analyse(
                problem,
                new ReliabilityTask(
                        new RunSettings(
                                constantsOf(problem), OptionalInt.empty(), OptionalInt.empty(), OptionalInt.of(DIGITS)),
                        EngineChoice.TABLES,
                        PlayRequest.any(0),
                        BuiltinCounter::new),
                new Budget(Duration.ofHours(1), () -> false, listener));
    }

    static Size sizeOf(String problem) {
        solve("nand N=3 K=1", status -> {});
        long before = liveBytes();
        Size[] size = {new Size(0, 0, 0)};
        solve(
                problem,
                status -> size[0] = new Size(
                        status.states(),
                        status.transitions(),
                        Math.max(
                                size[0].bytesPerState,
                                status.states() < FEWEST_WEIGHED
                                        ? 0
                                        : (double) (liveBytes() - before) / status.states())));
        return size[0];
    }

    private static long liveBytes() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
