package org.playcount.ui.runs;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPart;
import org.playcount.ui.SingleJob;
import org.playcount.ui.preferences.Preferences;

/** The runs of one analysis that are under way in the Results view, with their progress. For the UI thread. */
final class AnalysisJob {
    private final SingleJob job;
    private final ProgressStrip strip;
    // The number of the job that counts.
    private final AtomicLong latest = new AtomicLong();
    private List<Request<?>> requests = List.of();

    AnalysisJob(Composite parent, IWorkbenchPart view) {
        job = new SingleJob(view);
        strip = new ProgressStrip(parent, job::cancel);
    }

    /** Those of the job that is under way. */
    Stream<Request<?>> requests() {
        return requests.stream();
    }

    /**
     * Replaces whatever is still being computed.
     *
     * @param partial gets a run that is still growing
     * @param done gets each run, once the history has it
     */
    void start(List<? extends Request<?>> next, Consumer<Run<?>> partial, Consumer<Run<?>> done, Runnable ending) {
        Duration timeLimit = Preferences.timeLimit();
        String activity = next.get(0).analysis().activity();
        AtomicReference<Progress> progress = new AtomicReference<>();
        long number = latest.incrementAndGet();
        requests = List.copyOf(next);
        job.start(
                activity,
                (monitor, ui) -> {
                    Progress own = new Progress(monitor);
                    progress.set(own);
                    AtomicReference<Run<?>> unseen = new AtomicReference<>();
                    next.stream().takeWhile(any -> !monitor.isCanceled()).forEach(request -> {
                        Run<?> run = request.run(timeLimit, own, part -> {
                            // Parts can come faster than they are drawn.
                            if (unseen.getAndSet(part) == null) {
                                ui.execute(() -> partial.accept(requireNonNull(unseen.getAndSet(null))));
                            }
                        });
                        // A run that another has replaced is of no use to anyone.
                        Run<?> kept = latest.get() == number ? run.recorded() : run;
                        ui.execute(() -> done.accept(kept));
                    });
                },
                () -> {
                    requests = List.of();
                    strip.hide();
                    ending.run();
                });
        strip.show(activity, () -> Optional.ofNullable(progress.get()));
    }

    void abandon() {
        latest.incrementAndGet();
        job.abandon();
    }
}
