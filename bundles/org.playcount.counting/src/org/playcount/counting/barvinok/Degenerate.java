package org.playcount.counting.barvinok;

/** A random choice that had to be generic was not. The count starts again with new choices. */
final class Degenerate extends RuntimeException {
    private static final long serialVersionUID = 1L;
}
