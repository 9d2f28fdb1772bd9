package org.playcount.games.tails;

/** Unwinds the search for a {@link ResultTail}, when some part of it has no proof. */
final class NoBound extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NoBound() {
        super(null, null, false, false);
    }
}
