package org.playcount.base;

/** Unwinds work that must end early. */
public final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public enum Reason {
        CANCELLED,
        TIME_LIMIT,
        MEMORY_LIMIT
    }

    private final Reason reason;

    public Stopped(Reason reason) {
        super(reason.name(), null, false, false);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
