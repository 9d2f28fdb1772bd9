package org.playcount.ui.automaton;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.Program;
import org.playcount.tasks.reliability.ReliabilityResult;
import org.playcount.ui.Playcount;
import org.playcount.ui.workspace.Source;

/** The runs whose figures the editors show, for the graph to show theirs too. For the UI thread. */
public final class LastRuns {
    private static final Map<Source, LastRun> RUNS = new HashMap<>();
    private static final List<Consumer<Source>> LISTENERS = new CopyOnWriteArrayList<>();

    /** Equal only to itself. */
    static final class LastRun {
        final Origin origin;
        final ReliabilityResult result;
        final Duration timeLimit;
        final Consumer<List<Problem>> onFault;

        LastRun(Source source, ReliabilityResult result, Duration timeLimit, Consumer<List<Problem>> onFault) {
            this.origin = new Origin(source, result.compiled().program(), result.automaton(), result.overrides());
            this.result = result;
            this.timeLimit = timeLimit;
            this.onFault = onFault;
        }
    }

    private LastRuns() {}

    /**
     * In place of the file's last one.
     *
     * @param timeLimit for the chances of the edges
     * @param onFault hears of a self-check that fails while they are computed
     */
    public static void put(
            Source source, ReliabilityResult result, Duration timeLimit, Consumer<List<Problem>> onFault) {
        RUNS.put(source, new LastRun(source, result, timeLimit, onFault));
        tell(source);
    }

    public static void remove(Source source) {
        if (RUNS.remove(source) != null) {
            tell(source);
        }
    }

    static Optional<LastRun> of(Source source, Program program) {
        return Optional.ofNullable(RUNS.get(source))
                .filter(run -> run.origin.program().equals(program));
    }

    static List<Consumer<Source>> listeners() {
        return LISTENERS;
    }

    /** Has the graphs look at the file's run again: later, so that the run's own result is shown first. */
    public static void tell(Source source) {
        Playcount.later(() -> LISTENERS.forEach(listener -> listener.accept(source)));
    }
}
