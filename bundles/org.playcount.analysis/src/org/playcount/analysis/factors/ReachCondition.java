package org.playcount.analysis.factors;

import org.jspecify.annotations.Nullable;

/** The conjunction of the decisions that lead to a place. Its gates are made on demand: most places have no exit. */
final class ReachCondition {
    private final NetworkBuilder builder;
    private final @Nullable ReachCondition outer;
    private final Quantity last;
    private @Nullable Quantity conjunction;

    /** The condition that always holds. */
    ReachCondition(NetworkBuilder builder) {
        this(builder, null, Quantity.TRUE);
    }

    private ReachCondition(NetworkBuilder builder, @Nullable ReachCondition outer, Quantity last) {
        this.builder = builder;
        this.outer = outer;
        this.last = last;
    }

    ReachCondition and(Quantity decision) {
        return decision.isTrue() ? this : new ReachCondition(builder, this, decision);
    }

    Quantity quantity() {
        if (conjunction == null) {
            conjunction = outer == null ? last : builder.and(outer.quantity(), last);
        }
        return conjunction;
    }
}
