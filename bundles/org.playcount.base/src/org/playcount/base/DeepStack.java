package org.playcount.base;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Runs work that recurses as deeply as a program nests, on a thread whose stack can take it. */
public final class DeepStack {
    // Reserved, not used, until the recursion gets there.
    private static final long STACK_BYTES = 256L << 20;

    private static final class Worker extends Thread {
        Worker(Runnable work) {
            super(null, work, "Playcount", STACK_BYTES);
            setDaemon(true);
        }
    }

    private DeepStack() {}

    /** Starts the work, and does not wait for it. */
    public static <T> CompletableFuture<T> start(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, task -> new Worker(task).start());
    }

    /** Waits for the result; whatever the work throws is thrown here. */
    public static <T> T call(Supplier<T> work) {
        return Thread.currentThread() instanceof Worker ? work.get() : resultOf(start(work));
    }

    /** Waits for work that has been started; whatever it throws is thrown here. */
    public static <T> T resultOf(CompletableFuture<T> started) {
        try {
            return started.join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }
}
