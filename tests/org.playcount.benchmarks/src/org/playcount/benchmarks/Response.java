package org.playcount.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.playcount.base.Budget;
import org.playcount.base.DeepStack;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.games.automaton.Automaton;
import org.playcount.ia.source.Program;
import org.playcount.render.graph.Diagram;
import org.playcount.render.graph.Drawing;
import org.playcount.render.graph.GraphLayout;
import org.playcount.tasks.Tasks;
import org.playcount.tasks.reliability.ReliabilityTask;

/** What a user waits for, apart from the analysis itself. */
public class Response extends Timed {
    private static final int STATES = 500;

    /** An analysis that has been under way for three seconds, and would not end for long. */
    @State(Scope.Benchmark)
    public static class Running {
        @Param({"birthday k=2000", "sorted k=5000", "budget k=5000", "majority k=100000"})
        public String problem;

        private volatile boolean cancelled;
        private Thread thread;

        @Setup(Level.Iteration)
        public void start() throws InterruptedException {
            cancelled = false;
            String[] words = problem.split("[ =]", -1);
            Map<String, String> constants = new HashMap<>(Map.of(words[1], words[2]));
            constants.put("n", Long.toString(1L << 32));
            if (words[0].equals("budget")) {
                constants.put("limit", Long.toString(1L << 43));
            }
            ReliabilityTask task = Timed.task(constants, ReliabilityTask.DEFAULT_PLAYS, new BuiltinCounter());
            thread = new Thread(() -> task.run(
                    Program.of(program(words[0])), new Budget(Duration.ofHours(1), () -> cancelled, confidence -> {})));
            thread.start();
            thread.join(3000);
            if (!thread.isAlive()) {
                throw new IllegalStateException(problem + " ended before it could be cancelled");
            }
        }
    }

    private Automaton large;
    private Path example;
    private Path transfer;

    @Setup
    public void prepare() throws IOException {
        large = IntStream.iterate(5, lines -> lines + 5)
                .mapToObj(lines -> Tasks.automaton(Program.of(LongProgram.ofLines(lines)), Map.of(), Budget.unlimited())
                        .result()
                        .orElseThrow())
                .filter(automaton -> automaton.states().size() >= STATES)
                .findFirst()
                .orElseThrow();
        example = Files.writeString(Files.createTempFile("search", ".ia"), program("search"));
        transfer = Files.writeString(Files.createTempFile("transfer", ".ia"), program("long-transfer"));
    }

    @TearDown
    public void cleanUp() throws IOException {
        Files.delete(example);
        Files.delete(transfer);
    }

    @Benchmark
    @Warmup(iterations = 0)
    public void cancel(Running running) throws InterruptedException {
        running.cancelled = true;
        running.thread.join();
    }

    @Benchmark
    public Drawing layOut() {
        return DeepStack.call(() -> GraphLayout.of(Diagram.full(large), Drawing.Flow.DOWN, Budget.unlimited()));
    }

    @Benchmark
    @Measurement(iterations = 9)
    public void command() throws IOException, InterruptedException {
        reliability(example.toString());
    }

    @Benchmark
    @Measurement(iterations = 9)
    public void trillionRounds() throws IOException, InterruptedException {
        reliability(
                transfer.toString(), "--set", "N=1000000000000", "--set", "tries=6", "--digits", "9", "--plays", "0");
    }

    private static void reliability(String... arguments) throws IOException, InterruptedException {
        int status = new ProcessBuilder(Stream.concat(
                                Stream.of(System.getenv("PLAYCOUNT_COMMAND"), "reliability"), Stream.of(arguments))
                        .toList())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start()
                .waitFor();
        if (status != 0) {
            throw new IllegalStateException("the command ended with status " + status);
        }
    }
}
