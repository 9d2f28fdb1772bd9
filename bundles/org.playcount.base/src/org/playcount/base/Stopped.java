package org.playcount.base;

/** Unwinds work that must end early. */
public final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public enum Reason {
        CANCELLED,
        TIME_LIMIT,
        /** The units that one part of a task was allowed are spent. */
        WORK_LIMIT,
        MEMORY_LIMIT,
        /** A table cannot grow any further, however much memory there is. */
        SIZE_LIMIT,
        /** A product or a power is too long to work out. */
        NUMBER_LIMIT
    }

    private final Reason reason;

    public Stopped(Reason reason) {
        super(reason.name(), null, false, false);
        this.reason = reason;
    }

    /** Runs work that is given up if it needs too long a number, and tells whether it was done. */
    public static boolean withinNumberLimit(Runnable work) {
        try {
            work.run();
            return true;
        } catch (Stopped stopped) {
            if (stopped.reason != Reason.NUMBER_LIMIT) {
                throw stopped;
            }
            return false;
        }
    }

    public Reason reason() {
        return reason;
    }
}
