package org.playcount.counting;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;

/** The link between long work and whoever waits for it: limits and cancellation one way, confidence the other. */
public final class Progress {
    private static final long MEMORY_CHECK_NANOS = Duration.ofMillis(50).toNanos();
    private static final Duration FOREVER = Duration.ofDays(36_500);

    private final long started = System.nanoTime();
    private final long allowedNanos;
    private final BooleanSupplier cancelled;
    private final DoubleConsumer listener;
    private long nextMemoryCheck = MEMORY_CHECK_NANOS;
    private long spent;
    private long allowedUnits = Long.MAX_VALUE;

    /** Starts the clock. Both callbacks run on the working thread. */
    public Progress(Duration timeLimit, BooleanSupplier cancelled, DoubleConsumer confidenceListener) {
        this.allowedNanos = (timeLimit.compareTo(FOREVER) < 0 ? timeLimit : FOREVER).toNanos();
        this.cancelled = cancelled;
        this.listener = confidenceListener;
    }

    public static Progress within(Duration timeLimit) {
        return new Progress(timeLimit, () -> false, confidence -> {});
    }

    public static Progress unlimited() {
        return within(FOREVER);
    }

    /**
     * To be called every few milliseconds of work.
     *
     * @throws Stopped if the work is cancelled, or out of time or memory
     */
    public void check() {
        spend(1);
    }

    /** Like {@link #check}, inside work that has been counted as a whole. */
    public void poll() {
        spend(0);
    }

    /** The work so far, in units of about a microsecond. Unlike time, it is the same in every run. */
    public long spent() {
        return spent;
    }

    /**
     * Runs work that ends as if by the time limit once it has spent so many more units.
     *
     * @throws Stopped if it does
     */
    public void runWithin(long units, Runnable work) {
        long outer = allowedUnits;
        allowedUnits = Math.min(outer, spent + units);
        try {
            work.run();
        } finally {
            allowedUnits = outer;
        }
    }

    /** Like {@link #check}, for work of the given size. */
    public void spend(long units) {
        spent += Math.min(units, Integer.MAX_VALUE);
        if (cancelled.getAsBoolean()) {
            throw new Stopped(Stopped.Reason.CANCELLED);
        }
        long elapsed = System.nanoTime() - started;
        if (elapsed >= allowedNanos || spent > allowedUnits) {
            throw new Stopped(Stopped.Reason.TIME_LIMIT);
        }
        if (elapsed >= nextMemoryCheck) {
            if (Heap.isNearlyFull()) {
                throw new Stopped(Stopped.Reason.MEMORY_LIMIT);
            }
            nextMemoryCheck = System.nanoTime() - started + MEMORY_CHECK_NANOS;
        }
    }

    /** Tells the share of the probability, from 0 to 1, whose outcome is known so far. */
    public void report(double confidence) {
        listener.accept(confidence);
    }
}
