package org.playcount.tasks;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.playcount.analysis.results.Interruption;
import org.playcount.base.DeepStack;
import org.playcount.base.Progress;
import org.playcount.base.SelfCheck;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.SourceText;

/** Sees to it that a task ends soon after its limit, and that a fault in it gives an error and no figure. */
final class Supervision {
    private static final long LOOK_MILLIS = 100;
    private static final Duration GRACE = Duration.ofSeconds(2);
    // After a pause of the whole virtual machine the grace is over at once, but the task is about to answer.
    private static final int LEAST_LOOKS = 3;

    private Supervision() {}

    /**
     * Tasks look for their limits themselves, and then report what they know. One that is stuck in a library is left
     * behind, and ends when it next looks.
     */
    static <T> Report<T> run(String text, Progress progress, Supplier<Report<T>> task) {
        CompletableFuture<Report<T>> report = DeepStack.start(() -> {
            try {
                return task.get();
            } catch (SelfCheck.Failed failure) {
                return without(text, fault("a self-check failed: " + failure.getMessage()));
            }
        });
        long lastInTime = System.nanoTime();
        for (int lateLooks = 0; !endsSoon(report); lateLooks++) {
            if (!progress.isOver()) {
                lastInTime = System.nanoTime();
                lateLooks = 0;
            } else if (lateLooks >= LEAST_LOOKS && System.nanoTime() - lastInTime > GRACE.toNanos()) {
                return without(
                        text, Tasks.problem(Interruption.of(progress.reasonToStop()), " before there was a result"));
            }
        }
        return DeepStack.resultOf(report);
    }

    private static boolean endsSoon(CompletableFuture<?> work) {
        return work.handle((result, failure) -> true)
                .completeOnTimeout(false, LOOK_MILLIS, TimeUnit.MILLISECONDS)
                .join();
    }

    private static Problem fault(String what) {
        return Problem.error(
                Code.INTERNAL_ERROR,
                what + ". This is a fault in Playcount, so no figure is given. Please send this file and the settings"
                        + " of the run to Playcount's maintainers",
                new SourceRange(0, 0, 1));
    }

    private static <T> Report<T> without(String text, Problem problem) {
        return new Report<>(new SourceText(text), List.of(problem), Optional.empty());
    }
}
