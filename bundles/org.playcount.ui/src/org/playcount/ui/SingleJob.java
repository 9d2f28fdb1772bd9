package org.playcount.ui;

import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.progress.IWorkbenchSiteProgressService;

/**
 * Background work of which only the latest counts: starting more cancels what is under way, and drops whatever that still
 * delivers. For the UI thread. Its jobs have this class as their family.
 */
public final class SingleJob {
    /** Runs in the background. */
    public interface Work {
        /** The executor runs things on the UI thread, unless the work has been replaced or abandoned by then. */
        void run(IProgressMonitor monitor, Executor ui);
    }

    private final Consumer<Job> scheduler;
    private Optional<Job> current = Optional.empty();

    public SingleJob() {
        scheduler = Job::schedule;
    }

    /** The view's tab shows when it is busy. */
    public SingleJob(IWorkbenchPart view) {
        scheduler = job ->
                view.getSite().getService(IWorkbenchSiteProgressService.class).schedule(job);
    }

    public boolean isBusy() {
        return current.isPresent();
    }

    /** The ending runs on the UI thread, also after a cancel. */
    public void start(String name, Work work, Runnable ending) {
        abandon();
        Job job = new Job(name) {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                work.run(monitor, task -> deliver(this, task));
                return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
            }

            @Override
            public boolean belongsTo(Object family) {
                return SingleJob.class.equals(family);
            }
        };
        job.addJobChangeListener(IJobChangeListener.onDone(event -> deliver(job, () -> {
            current = Optional.empty();
            ending.run();
        })));
        current = Optional.of(job);
        scheduler.accept(job);
    }

    /** The work may still deliver what it knows. */
    public void cancel() {
        current.ifPresent(Job::cancel);
    }

    /** Nothing more is heard of the work. */
    public void abandon() {
        cancel();
        current = Optional.empty();
    }

    private void deliver(Job from, Runnable task) {
        Playcount.later(() -> {
            if (current.equals(Optional.of(from))) {
                task.run();
            }
        });
    }
}
