package org.playcount.ui.extremes;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.PlayRequest;
import org.playcount.analysis.results.Reliability;
import org.playcount.base.Budget;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.tasks.Report;
import org.playcount.tasks.extremes.ExtremesResult;
import org.playcount.tasks.reliability.ReliabilityResult;
import org.playcount.tasks.reliability.ReliabilityTask;
import org.playcount.ui.Precedence;
import org.playcount.ui.SingleJob;
import org.playcount.ui.preferences.Preferences;
import org.playcount.ui.runs.Run;

/** Finds the totals of the random context once the extremes are shown. It gives way to any analysis that a user waits for. */
final class RandomContext {
    private final SingleJob job = new SingleJob();

    /** The listener hears on the UI thread, unless nothing is found out. */
    void find(Run<ExtremesResult> run, Consumer<Reliability> listener) {
        Duration timeLimit = Preferences.timeLimit();
        job.start(
                "Computing the random context of " + run.source().name(),
                (monitor, ui) -> totalsOf(run, timeLimit, monitor)
                        .filter(found -> found.totals().confidence().signum() > 0)
                        .ifPresent(found -> ui.execute(() -> listener.accept(found))),
                () -> {});
    }

    void abandon() {
        job.abandon();
    }

    private static Optional<Reliability> totalsOf(
            Run<ExtremesResult> run, Duration timeLimit, IProgressMonitor monitor) {
        while (!monitor.isCanceled()) {
            Precedence.await(monitor);
            AtomicBoolean gaveWay = new AtomicBoolean();
            Budget budget = new Budget(
                    timeLimit,
                    () -> {
                        gaveWay.compareAndSet(false, Precedence.isTaken());
                        return gaveWay.get() || monitor.isCanceled();
                    },
                    status -> {});
            ReliabilityTask task = new ReliabilityTask(
                    run.settings().runSettings(), EngineChoice.AUTO, PlayRequest.any(0), BuiltinCounter::new);
            Report<ReliabilityResult> report = task.run(run.report().program(), budget);
            if (!gaveWay.get()) {
                return report.result().map(ReliabilityResult::reliability);
            }
        }
        return Optional.empty();
    }
}
