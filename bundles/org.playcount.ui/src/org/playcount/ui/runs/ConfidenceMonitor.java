package org.playcount.ui.runs;

import java.time.Duration;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.playcount.base.Progress;
import org.playcount.ia.IaStandaloneSetup;

/** Shows an analysis's rising confidence as a job's progress. */
public final class ConfidenceMonitor implements DoubleConsumer {
    private static final int TICKS = 1000;

    private final String subject;
    private final SubMonitor monitor;
    private int reported;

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
    public void accept(double confidence) {
        int ticks = (int) (confidence * TICKS);
        if (ticks > reported) {
            monitor.worked(ticks - reported);
            monitor.subTask(String.format(Locale.ROOT, "%s: confidence %.1f %%", subject, 100.0 * ticks / TICKS));
            reported = ticks;
        }
    }
}
