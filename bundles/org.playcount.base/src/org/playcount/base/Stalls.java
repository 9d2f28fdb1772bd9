package org.playcount.base;

import java.time.Duration;

/**
 * Collecting a large heap stalls all work, so after a long stall the work has to stop early enough for a longer one. A
 * stall is a gap between two looks that the collector mostly took; a gap spent waiting, or in a library, is none.
 */
final class Stalls {
    // By how much a run may end after its limit, and how much longer than the longest so far a stall may be.
    private static final long TOLERATED_NANOS = Duration.ofSeconds(2).toNanos();
    private static final int GROWTH = 2;
    // Asking the collector loads classes, for which short runs should not pay.
    private static final long FIRST_LOOK_NANOS = Duration.ofSeconds(1).toNanos();

    private final Clock clock;
    private long lastLook;
    private long collectedAtLastLook;
    private long longest;

    Stalls(Clock clock) {
        this.clock = clock;
    }

    /** @param elapsed since the work started */
    void look(long elapsed) {
        if (elapsed < FIRST_LOOK_NANOS) {
            return;
        }
        long collected = clock.collectingNanos();
        long gap = elapsed - lastLook;
        long stalled = Math.min(gap, collected - collectedAtLastLook);
        if (lastLook > 0 && 2 * stalled >= gap) {
            longest = Math.max(longest, stalled);
        }
        lastLook = elapsed;
        collectedAtLastLook = collected;
    }

    /** For when other work has run since the last look. The stalls of that work's heap say nothing about this work's. */
    void skipGap() {
        lastLook = 0;
    }

    /** How long before its limit the work has to stop. */
    long marginNanos() {
        return Math.max(0, GROWTH * longest - TOLERATED_NANOS);
    }
}
