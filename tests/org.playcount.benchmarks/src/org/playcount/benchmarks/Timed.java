package org.playcount.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.PlayRequest;
import org.playcount.analysis.results.Reliability;
import org.playcount.base.Budget;
import org.playcount.counting.ModelCounter;
import org.playcount.counting.latte.LatteCounter;
import org.playcount.ia.source.Program;
import org.playcount.tasks.RunSettings;
import org.playcount.tasks.reliability.ReliabilityTask;

/** The settings that all benchmarks share: whole runs, timed one by one in a warm JVM with a 1 GB heap. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2)
@Measurement(iterations = 3)
@Fork(value = 1, jvmArgsAppend = "-Xmx1g")
public abstract class Timed {
    static String program(String name) {
        try (InputStream content = Timed.class.getResourceAsStream("/" + name + ".ia")) {
            return new String(content.readAllBytes(), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** For a case such as {@code search k=7 n=65536}. It throws unless the answer is exact. */
    static Reliability analyse(String problem, int plays, ModelCounter counter) {
        Reliability result = analyse(problem, task(constantsOf(problem), plays, counter), Budget.unlimited());
        if (result.totals().grey().signum() != 0) {
            throw new IllegalStateException(problem + " left grey");
        }
        return result;
    }

    /** For exact figures, by the engine that the planner picks. */
    static ReliabilityTask task(Map<String, String> constants, int plays, ModelCounter counter) {
        RunSettings settings =
                new RunSettings(constants, OptionalInt.empty(), OptionalInt.empty(), OptionalInt.empty());
        return new ReliabilityTask(settings, EngineChoice.AUTO, PlayRequest.any(plays), () -> counter);
    }

    /** It throws if the work is interrupted. */
    static Reliability analyse(String problem, ReliabilityTask task, Budget budget) {
        Reliability result = task.run(Program.of(program(modelOf(problem))), budget)
                .result()
                .orElseThrow()
                .reliability();
        result.interruption().ifPresent(cause -> {
            throw new IllegalStateException(problem + " was " + cause.message());
        });
        return result;
    }

    static String modelOf(String problem) {
        return problem.split(" ", -1)[0];
    }

    static Map<String, String> constantsOf(String problem) {
        return Stream.of(problem.split(" ", -1))
                .skip(1)
                .map(word -> word.split("=", -1))
                .collect(Collectors.toMap(sides -> sides[0], sides -> sides[1]));
    }

    static ModelCounter latte() {
        return new LatteCounter(System.getenv(Benchmarks.LATTE));
    }
}
