package org.playcount.analysis.factors;

import org.jspecify.annotations.Nullable;

/** The decisions that lead to a place. Most places have no exit, so their conjunction gets its gates only on demand. */
final class Condition {
    private final Circuit circuit;
    private final @Nullable Condition outer;
    private final Signal last;
    private @Nullable Signal conjunction;

    /** One that always holds. */
    Condition(Circuit circuit) {
        this(circuit, null, Signal.TRUE);
    }

    private Condition(Circuit circuit, @Nullable Condition outer, Signal last) {
        this.circuit = circuit;
        this.outer = outer;
        this.last = last;
    }

    Condition and(Signal decision) {
        return decision.isTrue() ? this : new Condition(circuit, this, decision);
    }

    Signal signal() {
        if (conjunction == null) {
            conjunction = outer == null ? last : circuit.and(outer.signal(), last);
        }
        return conjunction;
    }
}
