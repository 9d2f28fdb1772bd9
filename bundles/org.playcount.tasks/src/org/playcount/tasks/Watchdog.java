package org.playcount.tasks;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.playcount.analysis.results.Interim;
import org.playcount.analysis.results.Interruption;
import org.playcount.base.Budget;
import org.playcount.base.DeepStack;
import org.playcount.base.SelfCheck;
import org.playcount.games.term.SourceRange;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Program;

/** Ends a task soon after its budget is spent, and turns a fault in the task into an error without a figure. */
public final class Watchdog {

    private static final long POLL_MILLIS = 100;
    private static final Duration GRACE = Duration.ofSeconds(2);
    // After a pause of the whole virtual machine the grace is over at once, but the task is about to answer.
    private static final int LEAST_POLLS = 3;

    private Watchdog() {}

    /**
     * Runs the task on a deep stack. A task polls its budget, and reports what it knows once that is spent. A task that
     * is stuck in a library is abandoned after a grace period, and its last offer to the interim is reported.
     */
    public static <T> Report<T> run(Program program, Budget budget, Function<Interim<Report<T>>, Report<T>> task) {
        AtomicReference<Function<Interruption, Report<T>>> known =
                new AtomicReference<>(stop -> stopped(program, stop));
        CompletableFuture<Report<T>> report = DeepStack.start(() -> guarded(program, () -> task.apply(known::set)));
        long lastInTime = System.nanoTime();
        for (int latePolls = 0; !endsSoon(report); latePolls++) {
            if (!budget.isOver()) {
                lastInTime = System.nanoTime();
                latePolls = 0;
            } else if (latePolls >= LEAST_POLLS && System.nanoTime() - lastInTime > GRACE.toNanos()) {
                return guarded(
                        program, () -> requireNonNull(known.get()).apply(Interruption.of(budget.reasonToStop())));
            }
        }
        return DeepStack.resultOf(report);
    }

    /** Whatever the work throws becomes a problem of this program alone. */
    public static <T> Report<T> guarded(Program program, Supplier<Report<T>> work) {
        try {
            return work.get();
        } catch (SelfCheck.Failed failure) {
            return fault(program, "a self-check failed: " + failure.getMessage());
        } catch (RuntimeException | Error failure) {
            Optional<Interruption> stop = Interruption.behind(failure);
            return stop.isPresent() ? stopped(program, stop.get()) : fault(program, describe(failure));
        }
    }

    /** Does one stage of a task under the budget. The goal completes the message "stopped … before". */
    public static <T> Report<T> stage(Program program, Budget budget, String goal, Supplier<T> work) {
        List<T> result = new ArrayList<>();
        Optional<Interruption> interruption = Interruption.during(budget, () -> result.add(work.get()));
        return new Report<>(program, List.of(), result.stream().findFirst())
                .with(interruption.map(stop -> Interruptions.problem(stop, " before " + goal)).stream());
    }

    /** Names the innermost stack frame in Playcount's own code, which maintainers need. */
    private static String describe(Throwable failure) {
        return "unexpected " + failure.toString().lines().findFirst().orElse("")
                + Stream.of(failure.getStackTrace())
                        .filter(frame -> frame.getClassName().startsWith("org.playcount."))
                        .findFirst()
                        .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                        .orElse("");
    }

    private static boolean endsSoon(CompletableFuture<?> work) {
        return work.handle((result, failure) -> true)
                .completeOnTimeout(false, POLL_MILLIS, TimeUnit.MILLISECONDS)
                .join();
    }

    private static <T> Report<T> fault(Program program, String what) {
        String message =
                what + ". This is a fault in Playcount, so no figure is given. Please send this file and the settings"
                        + " of the run to Playcount's maintainers";
        return Report.error(program, Code.INTERNAL_ERROR, message, SourceRange.NOWHERE);
    }

    private static <T> Report<T> stopped(Program program, Interruption stop) {
        return Report.without(program, List.of(Interruptions.problem(stop, " before there was a result")));
    }
}
