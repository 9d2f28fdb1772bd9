package org.playcount.ui.runs;

import java.time.Duration;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.playcount.base.Budget;
import org.playcount.ia.IaStandaloneSetup;
import org.playcount.render.StatusText;

/** Shows an analysis's rising confidence, its states and its bounds so far, as a job's progress. */
public final class ConfidenceMonitor implements Consumer<Budget.Status> {
    private static final int TICKS = 1000;

    private final String subject;
    private final SubMonitor monitor;
    private int reported;
    private Budget.Status shown = new Budget.Status(0, 0, 0);

    private ConfidenceMonitor(String subject, SubMonitor monitor) {
        this.subject = subject;
        this.monitor = monitor;
    }

    /** Starts the clock. */
    public static Budget start(String subject, Duration timeLimit, IProgressMonitor monitor) {
        monitor.subTask(subject);
        // Setting the language up should not count against the time limit.
        IaStandaloneSetup.injector();
        return new Budget(
                timeLimit, monitor::isCanceled, new ConfidenceMonitor(subject, SubMonitor.convert(monitor, TICKS)));
    }

    @Override
    public void accept(Budget.Status status) {
        int ticks = (int) (status.confidence() * TICKS);
        if (ticks > reported
                || status.states() > shown.states()
                || !status.figures().equals(shown.figures())) {
            monitor.worked(Math.max(0, ticks - reported));
            monitor.subTask(subject + ": " + StatusText.of(status));
            reported = Math.max(reported, ticks);
            shown = status;
        }
    }
}
