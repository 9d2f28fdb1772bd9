package org.playcount.games.symbolic;

import java.util.List;

/** What a register holds: a number, a truth value as 0 or 1, or an array. */
public abstract sealed class Value extends Expression permits Sum, Cells {
    Value(Object label, List<? extends Expression> parts) {
        super(label, parts);
    }
}
