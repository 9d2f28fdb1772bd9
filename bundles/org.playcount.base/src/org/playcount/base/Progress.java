package org.playcount.base;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** The link between long work and whoever waits for it: limits and cancellation one way, confidence the other. */
public final class Progress {
    private static final long MEMORY_CHECK_NANOS = Duration.ofMillis(50).toNanos();
    private static final Duration FOREVER = Duration.ofDays(36_500);

    // By how much a run may end after its limit, and how much longer than the longest so far a stall may be.
    private static final long TOLERATED_NANOS = Duration.ofSeconds(2).toNanos();
    private static final int STALL_GROWTH = 2;
    private static final ThreadLocal<@Nullable Progress> GOVERNING = new ThreadLocal<>();

    private final long started = System.nanoTime();
    private final long allowedNanos;
    private final BooleanSupplier cancelled;
    private final DoubleConsumer listener;
    private final Thresholds thresholds;
    private long lastCheck;
    private long longestStall;
    private long nextMemoryCheck = MEMORY_CHECK_NANOS;
    private long spent;
    private long allowedUnits = Long.MAX_VALUE;

    /** Starts the clock. Any thread may ask whether the work is cancelled; the listener is told on the working one. */
    public Progress(Duration timeLimit, BooleanSupplier cancelled, DoubleConsumer confidenceListener) {
        this(timeLimit, cancelled, confidenceListener, Thresholds.USUAL);
    }

    public Progress(
            Duration timeLimit, BooleanSupplier cancelled, DoubleConsumer confidenceListener, Thresholds thresholds) {
        this.thresholds = thresholds;
        this.allowedNanos = (timeLimit.compareTo(FOREVER) < 0 ? timeLimit : FOREVER).toNanos();
        this.cancelled = cancelled;
        this.listener = confidenceListener;
    }

    public static Progress within(Duration timeLimit) {
        return new Progress(timeLimit, () -> false, confidence -> {});
    }

    public static Progress unlimited() {
        return unlimited(Thresholds.USUAL);
    }

    public static Progress unlimited(Thresholds thresholds) {
        return new Progress(FOREVER, () -> false, confidence -> {}, thresholds);
    }

    public Thresholds thresholds() {
        return thresholds;
    }

    /** Runs work in which {@link #pollGoverning} polls this. */
    public void govern(Runnable work) {
        Progress outer = GOVERNING.get();
        GOVERNING.set(this);
        try {
            work.run();
        } finally {
            GOVERNING.set(outer);
        }
    }

    /** For the loops of arithmetic on values, which are handed no progress, but take long if the values are huge. */
    public static void pollGoverning() {
        Progress governing = GOVERNING.get();
        if (governing != null) {
            governing.poll();
        }
    }

    /** Whether the work should have stopped. Any thread may ask. */
    public boolean isOver() {
        return cancelled.getAsBoolean() || System.nanoTime() - started >= allowedNanos;
    }

    /** Why work that {@link #isOver} should have stopped. */
    public Stopped.Reason reasonToStop() {
        return cancelled.getAsBoolean() ? Stopped.Reason.CANCELLED : Stopped.Reason.TIME_LIMIT;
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
        // Collecting a large heap stalls everything, so after a long stall the work stops early enough for a longer
        // one.
        longestStall = Math.max(longestStall, lastCheck == 0 ? 0 : elapsed - lastCheck);
        lastCheck = elapsed;
        if (elapsed + Math.max(0, STALL_GROWTH * longestStall - TOLERATED_NANOS) >= allowedNanos
                || spent > allowedUnits) {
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
