package org.playcount.ui.reliability;

import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.playcount.counting.Progress;
import org.playcount.ia.IaStandaloneSetup;
import org.playcount.ia.source.SourceFiles;
import org.playcount.ia.tasks.Analysed;
import org.playcount.ia.tasks.Report;
import org.playcount.ia.tasks.RunSettings;
import org.playcount.ia.tasks.Tasks;
import org.playcount.ui.preferences.Preferences;
import org.playcount.ui.workspace.Source;

/** Analyses files one after the other. Cancelling it still gives what is known of the one in hand. */
public final class ReliabilityJob extends Job {
    private static final int TICKS = 1000;

    private final Map<Source, RunSettings> requests;
    private final Duration timeLimit;
    private final Consumer<Run> receiver;
    private int reported;

    /** The receiver is called on the job's thread. */
    public ReliabilityJob(Map<Source, RunSettings> requests, Duration timeLimit, Consumer<Run> receiver) {
        super("Computing reliability");
        this.requests = requests;
        this.timeLimit = timeLimit;
        this.receiver = receiver;
    }

    @Override
    public boolean belongsTo(Object family) {
        return ReliabilityJob.class.equals(family);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        SubMonitor all = SubMonitor.convert(monitor, requests.size());
        requests.forEach((source, settings) -> {
            if (!monitor.isCanceled()) {
                receiver.accept(new Run(
                        source,
                        settings,
                        analyse(source, settings, all.newChild(1).setWorkRemaining(TICKS))));
            }
        });
        return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
    }

    private Report<Analysed> analyse(Source source, RunSettings settings, SubMonitor monitor) {
        monitor.subTask(source.name());
        reported = 0;
        try {
            String text = source.text();
            IaStandaloneSetup.injector();
            return Tasks.reliability(
                    text,
                    settings,
                    Preferences.newCounter(),
                    new Progress(timeLimit, monitor::isCanceled, confidence -> show(source, confidence, monitor)));
        } catch (SourceFiles.UnreadableException unreadable) {
            return Report.unreadable(unreadable);
        }
    }

    private void show(Source source, double confidence, SubMonitor monitor) {
        int ticks = (int) (confidence * TICKS);
        if (ticks > reported) {
            monitor.worked(ticks - reported);
            monitor.subTask(String.format(Locale.ROOT, "%s: confidence %.1f %%", source.name(), 100.0 * ticks / TICKS));
            reported = ticks;
        }
    }
}
