package org.playcount.base;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a task may spend: time, memory, and units of work. Work reports to its budget every few milliseconds, and is
 * stopped there by a {@link Stopped} that gives the reason. Units do not depend on the machine, so choices of method
 * go by them, and the same input gives the same output. A budget serves one thread; {@link #fork} makes one for another.
 */
public final class Budget {
    /**
     * How far the work has got.
     *
     * @param confidence the share of the probability, from 0 to 1, whose outcome is known
     * @param states how many are stored, by work that stores them, with so many transitions
     * @param figures the bounds that are known so far, in words; empty if there are none
     * @param stage what is being done, as {@code the table engine}; empty if that is not told
     */
    public record Status(double confidence, long states, long transitions, String figures, String stage) {
        public Status(double confidence, long states, long transitions, String figures) {
            this(confidence, states, transitions, figures, "");
        }

        public Status(double confidence, long states, long transitions) {
            this(confidence, states, transitions, "");
        }

        /** The further of two engines, in each respect. */
        public Status or(Status other) {
            return new Status(
                    Math.max(confidence, other.confidence),
                    Math.max(states, other.states),
                    Math.max(transitions, other.transitions),
                    other.figures.isEmpty() ? figures : other.figures,
                    other.stage.isEmpty() ? stage : other.stage);
        }
    }

    private static final long LOOK_NANOS = Duration.ofMillis(50).toNanos();
    private static final Duration FOREVER = Duration.ofDays(36_500);

    // Snapshots take at most one part in so many of the time.
    private static final int SNAPSHOT_SHARE = 100;
    private static final ThreadLocal<@Nullable Budget> GOVERNING = new ThreadLocal<>();

    private final Clock clock;
    private final long started;
    private final long allowedNanos;
    private final BooleanSupplier cancelled;
    private final Consumer<Status> listener;
    private final Thresholds thresholds;
    private LongPredicate unwanted = units -> false;
    private Status status = new Status(0, 0, 0);
    // A part passes on only what is new, so that its old stage does not replace a later one.
    private boolean isPart;
    private Stalls stalls;
    private long nextLook = LOOK_NANOS;
    private Runnable snapshot = () -> {};
    private long nextSnapshot;
    private long spent;
    private long allowedUnits = Long.MAX_VALUE;

    /** Starts the clock. Any thread may ask whether the work is cancelled; the listener is told on one at a time. */
    public Budget(Duration timeLimit, BooleanSupplier cancelled, Consumer<Status> listener) {
        this(timeLimit, cancelled, listener, Thresholds.USUAL);
    }

    public Budget(Duration timeLimit, BooleanSupplier cancelled, Consumer<Status> listener, Thresholds thresholds) {
        this(Clock.SYSTEM, timeLimit, cancelled, listener, thresholds);
    }

    public Budget(
            Clock clock,
            Duration timeLimit,
            BooleanSupplier cancelled,
            Consumer<Status> listener,
            Thresholds thresholds) {
        this(
                clock,
                clock.nanos(),
                (timeLimit.compareTo(FOREVER) < 0 ? timeLimit : FOREVER).toNanos(),
                cancelled,
                listener,
                thresholds);
    }

    private Budget(
            Clock clock,
            long started,
            long allowedNanos,
            BooleanSupplier cancelled,
            Consumer<Status> listener,
            Thresholds thresholds) {
        this.clock = clock;
        this.stalls = new Stalls(clock);
        this.started = started;
        this.allowedNanos = allowedNanos;
        this.cancelled = cancelled;
        this.listener = listener;
        this.thresholds = thresholds;
    }

    public static Budget within(Duration timeLimit) {
        return new Budget(timeLimit, () -> false, confidence -> {});
    }

    public static Budget unlimited() {
        return unlimited(Thresholds.USUAL);
    }

    public static Budget unlimited(Thresholds thresholds) {
        return new Budget(FOREVER, () -> false, confidence -> {}, thresholds);
    }

    /**
     * For a part of the work, which may run on another thread. It counts its own units, until it is {@link #join joined}.
     *
     * @param spared the time that it has to leave before the limit
     * @param unwanted cancels only the part; it is asked with the units that the part has spent
     */
    public Budget fork(Duration spared, LongPredicate unwanted) {
        Budget part = new Budget(clock, started, allowedNanos - spared.toNanos(), cancelled, this::report, thresholds);
        part.isPart = true;
        part.unwanted = unwanted;
        part.allowedUnits = allowedUnits - spent;
        return part;
    }

    public void join(Budget part) {
        spent += part.spent;
        stalls.skipGap();
    }

    /** Counts work that has been done already, and so never stops it. */
    public void account(long units) {
        spent += units;
    }

    public Duration timeLimit() {
        return Duration.ofNanos(allowedNanos);
    }

    public Duration timeLeft() {
        return Duration.ofNanos(allowedNanos - elapsed());
    }

    public Duration timeSpent() {
        return Duration.ofNanos(elapsed());
    }

    private long elapsed() {
        return clock.nanos() - started;
    }

    public Thresholds thresholds() {
        return thresholds;
    }

    /** Runs work in which {@link #pollGoverning} polls this. */
    public void govern(Runnable work) {
        Budget outer = GOVERNING.get();
        GOVERNING.set(this);
        try {
            work.run();
        } finally {
            GOVERNING.set(outer);
        }
    }

    /** For the loops of arithmetic on values, which are handed no budget, but take long if the values are huge. */
    public static void pollGoverning() {
        Budget governing = GOVERNING.get();
        if (governing != null) {
            governing.poll();
        }
    }

    /** For values that put themselves into a normal form, and are handed no budget. */
    public static Thresholds governingThresholds() {
        Budget governing = GOVERNING.get();
        return governing == null ? Thresholds.USUAL : governing.thresholds;
    }

    /** Whether the work should have stopped. Any thread may ask. */
    public boolean isOver() {
        return cancelled.getAsBoolean() || elapsed() >= allowedNanos;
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
     * Runs work that is stopped at the work limit once it has spent so many more units.
     *
     * @throws Stopped if it does
     */
    public void runWithin(long units, Runnable work) {
        long outer = allowedUnits;
        allowedUnits = units < outer - spent ? spent + units : outer;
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
            if (stopped.reason() != Stopped.Reason.WORK_LIMIT) {
                throw stopped;
            }
            check();
            return false;
        }
    }

    /** Like {@link #tryWithin}, for work that has a result. */
    public <T> Optional<T> attempt(long units, Supplier<T> work) {
        List<T> result = new ArrayList<>(1);
        return tryWithin(units, () -> result.add(work.get())) ? Optional.of(result.get(0)) : Optional.empty();
    }

    /** Like {@link #check}, for work of the given size. */
    public void spend(BigInteger units) {
        spend(units.bitLength() < Long.SIZE - 1 ? units.longValue() : Long.MAX_VALUE / 2);
    }

    /** Work may be paid for in advance, so what exceeds the work limit is not done, and is not counted. */
    public void spend(long units) {
        long left = allowedUnits - spent;
        spent += units > left ? Math.max(0, left + 1) : Math.min(units, Integer.MAX_VALUE);

        if (cancelled.getAsBoolean() || unwanted.test(spent)) {
            throw new Stopped(Stopped.Reason.CANCELLED);
        }
        long elapsed = elapsed();
        boolean looks = elapsed >= nextLook;
        if (looks) {
            stalls.look(elapsed);
        }
        if (elapsed + stalls.marginNanos() >= allowedNanos) {
            throw new Stopped(Stopped.Reason.TIME_LIMIT);
        } else if (spent > allowedUnits) {
            throw new Stopped(Stopped.Reason.WORK_LIMIT);
        }
        if (looks) {
            if (Heap.isNearlyFull()) {
                throw new Stopped(Stopped.Reason.MEMORY_LIMIT);
            }
            nextLook = elapsed() + LOOK_NANOS;
            if (elapsed >= nextSnapshot) {
                takeSnapshot();
            }
        }
    }

    /**
     * Runs work, and now and then the snapshot: on the work's thread, and only where the work could also be stopped. So
     * whatever is sound after a stop is sound in a snapshot.
     */
    public void runWithSnapshots(Runnable work, Runnable snapshot) {
        Runnable outer = this.snapshot;
        this.snapshot = snapshot;
        try {
            work.run();
        } finally {
            this.snapshot = outer;
        }
    }

    private void takeSnapshot() {
        long start = elapsed();
        // The snapshot's own arithmetic polls this budget.
        nextSnapshot = Long.MAX_VALUE;
        try {
            snapshot.run();
        } finally {
            nextSnapshot = start + SNAPSHOT_SHARE * (elapsed() - start);
        }
    }

    /** Tells the share of the probability, from 0 to 1, whose outcome is known so far. */
    public void report(double confidence) {
        report(new Status(confidence, 0, 0));
    }

    /** Tells what is being done from now on. */
    public void announce(String stage) {
        report(new Status(0, 0, 0, "", stage));
    }

    /** The listener hears of the furthest that any part has got. */
    public synchronized void report(Status reached) {
        status = status.or(reached);
        listener.accept(isPart ? reached : status);
    }

    /** For work that starts anew within the same limits. */
    public synchronized void startOver() {
        status = new Status(0, 0, 0);
        stalls = new Stalls(clock);
    }
}
