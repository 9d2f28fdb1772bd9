package org.playcount.analysis.factors;

/** Unwinds work on a term that does not suit this engine. Its message is a clause for the user. */
public final class Unfactorable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unfactorable(String reason) {
        super(reason, null, false, false);
    }
}
