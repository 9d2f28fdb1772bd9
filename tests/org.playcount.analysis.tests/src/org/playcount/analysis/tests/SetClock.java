package org.playcount.analysis.tests;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.playcount.base.Budget;
import org.playcount.base.Clock;
import org.playcount.base.Thresholds;

/** A clock that moves only when a test moves it. */
final class SetClock implements Clock {
    private final AtomicLong nanos = new AtomicLong();
    private final AtomicLong collecting = new AtomicLong();

    private long tick;

    /** A clock that goes on by so many microseconds each time that it is read, so that time follows the work. */
    static SetClock ticking(int micros) {
        SetClock clock = new SetClock();
        clock.tick = 1000L * micros;
        return clock;
    }

    Budget limit(int seconds) {
        return new Budget(this, Duration.ofSeconds(seconds), () -> false, status -> {}, Thresholds.USUAL);
    }

    void pass(int seconds) {
        nanos.addAndGet(Duration.ofSeconds(seconds).toNanos());
    }

    void collect(int seconds) {
        pass(seconds);
        collecting.addAndGet(Duration.ofSeconds(seconds).toNanos());
    }

    @Override
    public long nanos() {
        return nanos.addAndGet(tick);
    }

    @Override
    public long collectingNanos() {
        return collecting.get();
    }
}
