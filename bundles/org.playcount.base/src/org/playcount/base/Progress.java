package org.playcount.base;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/** The link between long work and whoever waits for it: limits and cancellation one way, confidence the other. */
public final class Progress {
    /**
     * How far the work has got.
     *
     * @param confidence the share of the probability, from 0 to 1, whose outcome is known
     * @param states how many are stored, by work that stores them, with so many transitions
     */
    public record Status(double confidence, long states, long transitions) {
        /** The further of two engines, in each respect. */
        public Status or(Status other) {
            return new Status(
                    Math.max(confidence, other.confidence),
                    Math.max(states, other.states),
                    Math.max(transitions, other.transitions));
        }
    }

    private static final long MEMORY_CHECK_NANOS = Duration.ofMillis(50).toNanos();
    private static final Duration FOREVER = Duration.ofDays(36_500);

    // By how much a run may end after its limit, and how much longer than the longest so far a stall may be.
    private static final long TOLERATED_NANOS = Duration.ofSeconds(2).toNanos();
    private static final int STALL_GROWTH = 2;
    private static final ThreadLocal<@Nullable Progress> GOVERNING = new ThreadLocal<>();

    private final long started;
    private final long allowedNanos;
    private final BooleanSupplier cancelled;
    private final Consumer<Status> listener;
    private final Thresholds thresholds;
    private LongPredicate unwanted = units -> false;
    private Status status = new Status(0, 0, 0);
    private long lastCheck;
    private long longestStall;
    private long nextMemoryCheck = MEMORY_CHECK_NANOS;
    private long spent;
    private long allowedUnits = Long.MAX_VALUE;

    /** Starts the clock. Any thread may ask whether the work is cancelled; the listener is told on one at a time. */
    public Progress(Duration timeLimit, BooleanSupplier cancelled, Consumer<Status> listener) {
        this(timeLimit, cancelled, listener, Thresholds.USUAL);
    }

    public Progress(Duration timeLimit, BooleanSupplier cancelled, Consumer<Status> listener, Thresholds thresholds) {
        this(
                System.nanoTime(),
                (timeLimit.compareTo(FOREVER) < 0 ? timeLimit : FOREVER).toNanos(),
                cancelled,
                listener,
                thresholds);
    }

    private Progress(
            long started,
            long allowedNanos,
            BooleanSupplier cancelled,
            Consumer<Status> listener,
            Thresholds thresholds) {
        this.started = started;
        this.allowedNanos = allowedNanos;
        this.cancelled = cancelled;
        this.listener = listener;
        this.thresholds = thresholds;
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

    /**
     * For a part of the work, which may run on another thread. It counts its own units, until it is {@link #join joined}.
     *
     * @param spared the time that it has to leave before the limit
     * @param unwanted cancels only the part; it is asked with the units that the part has spent
     */
    public Progress fork(Duration spared, LongPredicate unwanted) {
        Progress part = new Progress(started, allowedNanos - spared.toNanos(), cancelled, this::report, thresholds);
        part.unwanted = unwanted;
        part.allowedUnits = allowedUnits - spent;
        return part;
    }

    public void join(Progress part) {
        spent += part.spent;
    }

    public Duration timeLimit() {
        return Duration.ofNanos(allowedNanos);
    }

    public Duration timeLeft() {
        return Duration.ofNanos(allowedNanos - (System.nanoTime() - started));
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

    /**
     * Runs work that may be given up after so many more units, and tells whether it was done.
     *
     * @throws Stopped if all work has to end
     */
    public boolean tryWithin(long units, Runnable work) {
        try {
            runWithin(units, work);
            return true;
        } catch (Stopped stopped) {
            if (stopped.reason() != Stopped.Reason.TIME_LIMIT) {
                throw stopped;
            }
            check();
            return false;
        }
    }

    /** Like {@link #check}, for work of the given size. */
    public void spend(long units) {
        spent += Math.min(units, Integer.MAX_VALUE);
        if (cancelled.getAsBoolean() || unwanted.test(spent)) {
            throw new Stopped(Stopped.Reason.CANCELLED);
        }
        long elapsed = System.nanoTime() - started;
        // Collecting a large heap stalls all work, so after a long stall it stops early enough for a longer one.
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
        report(new Status(confidence, 0, 0));
    }

    /** The listener hears of the furthest that any part has got. */
    public synchronized void report(Status reached) {
        status = status.or(reached);
        listener.accept(status);
    }

    /** For work that starts anew within the same limits. */
    public synchronized void startOver() {
        status = new Status(0, 0, 0);
    }
}
