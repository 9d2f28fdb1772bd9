package org.playcount.ui.runs;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Budget;
import org.playcount.base.Thresholds;
import org.playcount.ia.IaStandaloneSetup;
import org.playcount.render.StatusText;

/** How far a job's analyses have got. The job tells it, and any thread may ask. */
public final class Progress {
    private static final int TICKS = 1000;

    private record Moment(String subject, Budget budget, Budget.Status status) {}

    private final IProgressMonitor monitor;
    private volatile @Nullable Moment latest;

    public Progress(IProgressMonitor monitor) {
        this.monitor = monitor;
    }

    /** Starts the clock of the next analysis. */
    Budget start(String subject, Duration timeLimit, Thresholds thresholds) {
        monitor.subTask(subject);
        // Setting the language up should not count against the time limit.
        IaStandaloneSetup.injector();
        Budget budget = new Budget(timeLimit, monitor::isCanceled, this::accept, thresholds);
        latest = new Moment(subject, budget, new Budget.Status(0, 0, 0));
        return budget;
    }

    private void accept(Budget.Status status) {
        Moment before = requireNonNull(latest);
        latest = new Moment(before.subject, before.budget, status);
        if (status.states() > before.status.states()
                || !status.figures().equals(before.status.figures())
                || (int) (TICKS * status.confidence()) > (int) (TICKS * before.status.confidence())) {
            monitor.subTask(before.subject + ": " + StatusText.of(status));
        }
    }

    /** From 0 to 1. */
    double confidence() {
        Moment now = latest;
        return now == null ? 0 : now.status.confidence();
    }

    /** As {@code a.ia: the table engine, 1,024 states, failure 2 % to 9 %; 3 s of at most 60 s}. */
    Optional<String> text() {
        Moment now = latest;
        if (now == null) {
            return Optional.empty();
        }
        return Optional.of(now.subject + ": "
                + Stream.of(
                                now.status.stage().isEmpty() ? "checking the program" : now.status.stage(),
                                StatusText.known(now.status))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(", "))
                + "; " + now.budget.timeSpent().toSeconds() + " s of at most "
                + now.budget.timeLimit().toSeconds() + " s");
    }
}
