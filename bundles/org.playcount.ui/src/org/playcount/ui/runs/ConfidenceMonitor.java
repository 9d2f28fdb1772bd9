package org.playcount.ui.runs;

import java.time.Duration;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.playcount.base.Progress;
import org.playcount.ia.IaStandaloneSetup;
import org.playcount.render.StatusText;

/** Shows an analysis's rising confidence, and its states, as a job's progress. */
public final class ConfidenceMonitor implements Consumer<Progress.Status> {
    private static final int TICKS = 1000;

    private final String subject;
    private final SubMonitor monitor;
    private int reported;
    private long states;

    private ConfidenceMonitor(String subject, SubMonitor monitor) {
        this.subject = subject;
        this.monitor = monitor;
    }

    /** Starts the clock. */
    public static Progress start(String subject, Duration timeLimit, IProgressMonitor monitor) {
        monitor.subTask(subject);
        // Setting the language up should not count against the time limit.
        IaStandaloneSetup.injector();
        return new Progress(
                timeLimit, monitor::isCanceled, new ConfidenceMonitor(subject, SubMonitor.convert(monitor, TICKS)));
    }

    @Override
    public void accept(Progress.Status status) {
        int ticks = (int) (status.confidence() * TICKS);
        if (ticks > reported || status.states() > states) {
            monitor.worked(Math.max(0, ticks - reported));
            monitor.subTask(subject + ": " + StatusText.of(status));
            reported = Math.max(reported, ticks);
            states = status.states();
        }
    }
}
