package org.playcount.base;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Function;

/** A deterministic budget, for trying a method that may turn out too slow. */
public final class Effort {
    /** Unwinds work whose budget is spent. */
    private static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Exhausted() {
            super(null, null, false, false);
        }
    }

    private final Progress progress;
    private long left;

    private Effort(long units, Progress progress) {
        this.left = units;
        this.progress = progress;
    }

    public static Effort unlimited(Progress progress) {
        return new Effort(Long.MAX_VALUE, progress);
    }

    /** The result of the work, or nothing if it needs more units. A unit is about one operation on big integers. */
    public static <T> Optional<T> attempt(long units, Progress progress, Function<Effort, T> work) {
        try {
            return Optional.of(work.apply(new Effort(units, progress)));
        } catch (Exhausted tooSlow) {
            return Optional.empty();
        }
    }

    public Thresholds thresholds() {
        return progress.thresholds();
    }

    /** See {@link Progress#poll}. */
    public void poll() {
        progress.poll();
    }

    public void spend(long units) {
        left -= units;
        if (left < 0) {
            throw new Exhausted();
        }
        progress.spend(units);
    }

    public void spend(BigInteger units) {
        spend(units.bitLength() < Long.SIZE - 1 ? units.longValue() : Long.MAX_VALUE / 2);
    }
}
