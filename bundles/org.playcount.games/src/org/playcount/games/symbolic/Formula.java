package org.playcount.games.symbolic;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;

/** A condition in negation normal form. True is the empty conjunction, and false the empty disjunction. */
public abstract sealed class Formula extends Expression permits Comparison, Junction {
    Formula(Object label, List<? extends Expression> parts) {
        super(label, parts);
    }

    public static Formula of(boolean truth) {
        return truth ? Junction.TRUE : Junction.FALSE;
    }

    public abstract Formula negate();

    /** Rebuilds the formula with each comparison replaced. */
    public abstract Formula map(Function<Comparison, Formula> replacement);

    public final boolean isTrue() {
        return equals(Junction.TRUE);
    }

    public final boolean isFalse() {
        return equals(Junction.FALSE);
    }

    /** The formulas whose conjunction this is. */
    public final List<Formula> conjuncts() {
        return this instanceof Junction junction && junction.isConjunction() ? junction.operands() : List.of(this);
    }

    /** The truth value, as 0 or 1. */
    public final Sum asSum() {
        if (this instanceof Comparison comparison
                && comparison.bound().equals(BigInteger.ONE)
                && comparison.form().range().equals(Interval.TRUTH)) {
            return comparison.form();
        }
        return Choice.of(this, Sum.ONE, Sum.ZERO);
    }
}
