package org.playcount.base;

/** Checks that are always on. One that fails shows a fault in Playcount, and then no figure may be reported. */
public final class SelfCheck {
    /** The message says what did not hold. */
    public static final class Failed extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Failed(String fault) {
            super(fault);
        }
    }

    private SelfCheck() {}

    public static void require(boolean holds, String fault) {
        if (!holds) {
            throw new Failed(fault);
        }
    }

    /** For the end of a case distinction that the compiler cannot check: the fault of meeting a kind that it lacks. */
    public static Failed unhandled(Object kind) {
        return new Failed("no case for "
                + (kind instanceof Enum<?> ? kind : kind.getClass().getSimpleName()));
    }
}
