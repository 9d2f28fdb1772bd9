package org.playcount.safety;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Global;
import com.microsoft.z3.Native;
import com.microsoft.z3.Params;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import com.microsoft.z3.Z3Exception;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import org.playcount.base.Budget;
import org.playcount.base.Stopped;

/** A Z3 context whose checks can be cancelled. Closing it releases its native memory. Serves one thread. */
final class Session implements AutoCloseable {
    // Z3's own limit is a last resort, since it leaks what it holds when it strikes.
    private static final long MOST_BYTES = 1536L << 20;
    private static final String HARD_LIMIT_MEGABYTES = "4000";
    private static final long POLL_MILLIS = 10;
    private static final long CLOSE_MILLIS = 150;
    private static final long STACK_BYTES = 256L << 20;

    private final Context context;
    private final Budget budget;
    private final ExecutorService worker = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(null, work, "Playcount Z3", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    });

    Session(Budget budget) {
        Global.setParameter("memory_max_size", HARD_LIMIT_MEGABYTES);
        this.context = new Context();
        this.budget = budget;
    }

    Context context() {
        return context;
    }

    /**
     * Unknown if it takes longer than the patience.
     *
     * @throws Stopped once the solver has been interrupted; the session can then only be closed
     */
    Status check(Solver solver, Duration patience, BoolExpr... assumptions) {
        Params limit = context.mkParams();
        limit.add("timeout", (int) Math.max(1, Math.min(patience.toMillis(), Integer.MAX_VALUE)));
        // Otherwise Z3 takes Ctrl-C for itself, and only ends this check.
        limit.add("ctrl_c", false);
        solver.setParameters(limit);
        Future<Status> answer = worker.submit(() -> solver.check(assumptions));
        try {
            while (true) {
                budget.check();
                if (Native.getEstimatedAllocSize() > MOST_BYTES) {
                    throw new Stopped(Stopped.Reason.MEMORY_LIMIT);
                }
                try {
                    Status status = answer.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                    if (status == Status.UNKNOWN && solver.getReasonUnknown().contains("mem")) {
                        throw new Stopped(Stopped.Reason.MEMORY_LIMIT);
                    }
                    return status;
                } catch (TimeoutException stillRunning) {
                    // Time to see whether the work is still wanted.
                }
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new Stopped(Stopped.Reason.CANCELLED);
        } catch (ExecutionException failure) {
            throw failure.getCause() instanceof Z3Exception cause ? cause : new IllegalStateException(failure);
        }
    }

    /** Whether a formula should stop growing, to leave the solver room. */
    static boolean isCrowded() {
        return Native.getEstimatedAllocSize() > MOST_BYTES / 2;
    }

    /** Whether a check that gave no answer could give one with more patience. */
    static boolean ranOutOfTime(Solver solver) {
        return solver.getReasonUnknown().matches("(?s).*(timeout|cancel).*");
    }

    /** Does not wait long for a solver that is slow to stop; the context is then released when it does. */
    @Override
    public void close() {
        Future<?> idle = worker.submit(() -> {});
        worker.shutdown();
        Thread release = new Thread(
                null,
                () -> {
                    // An interrupt that comes just before the check begins is lost, so it is repeated.
                    while (!idle.isDone()) {
                        interrupt();
                        LockSupport.parkNanos(Duration.ofMillis(1).toNanos());
                    }
                    context.close();
                },
                "Playcount Z3 release",
                STACK_BYTES);
        release.setDaemon(true);
        release.start();
        try {
            release.join(CLOSE_MILLIS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void interrupt() {
        try {
            context.interrupt();
        } catch (Z3Exception earlier) {
            // The interrupt has been sent. Z3 reports the error of an earlier call again.
        }
    }
}
