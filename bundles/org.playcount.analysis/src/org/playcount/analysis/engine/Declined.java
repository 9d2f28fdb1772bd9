package org.playcount.analysis.engine;

/** Unwinds an engine that does not suit its query. The message is the reason, as a clause for the user. */
public final class Declined extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Declined(String reason) {
        super(reason, null, false, false);
    }
}
