package org.playcount.ui;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;

/** Lets the analyses that a user waits for have the processor and the memory before work that only adds to a view. */
public final class Precedence {
    private static final long PAUSE_NANOS = 50_000_000;
    private static final AtomicInteger AWAITED = new AtomicInteger();

    private Precedence() {}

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
