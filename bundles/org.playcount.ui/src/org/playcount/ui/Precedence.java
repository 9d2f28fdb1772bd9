package org.playcount.ui;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;

/**
 * Lets what a user waits for go first: an analysis has the processor and the memory before work that only adds to a view,
 * and a save has the workspace before the builder.
 */
public final class Precedence {
    private static final long PAUSE_NANOS = 50_000_000;
    private static final AtomicInteger AWAITED = new AtomicInteger();

    private static final AtomicInteger SAVES = new AtomicInteger();

    private Precedence() {}

    public static void save(Runnable saving) {
        SAVES.incrementAndGet();
        try {
            saving.run();
        } finally {
            SAVES.decrementAndGet();
        }
    }

    public static boolean isSaving() {
        return SAVES.get() > 0;
    }

    public static <T> T take(Supplier<T> analysis) {
        AWAITED.incrementAndGet();
        try {
            return analysis.get();
        } finally {
            AWAITED.decrementAndGet();
        }
    }

    public static boolean isTaken() {
        return AWAITED.get() > 0;
    }

    /** Returns when no such analysis is under way, or on a cancel. */
    public static void await(IProgressMonitor monitor) {
        while (isTaken() && !monitor.isCanceled()) {
            LockSupport.parkNanos(PAUSE_NANOS);
        }
    }
}
