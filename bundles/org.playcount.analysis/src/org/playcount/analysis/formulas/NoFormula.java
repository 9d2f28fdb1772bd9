package org.playcount.analysis.formulas;

import org.playcount.games.term.SourceRange;

/** There is no formula that could be given, for a reason that the user can act on. */
public final class NoFormula extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient SourceRange range;
    private final boolean tooLarge;

    NoFormula(String reason, SourceRange range, boolean tooLarge) {
        super(reason);
        this.range = range;
        this.tooLarge = tooLarge;
    }

    public SourceRange range() {
        return range;
    }

    public boolean isTooLarge() {
        return tooLarge;
    }
}
