package org.playcount.games.symbolic;

import java.util.function.Function;

/** Interval arithmetic on small expressions, for variables known more closely than their own ranges say. */
public record Ranges(Function<Variable, Interval> ofVariable) {
    public Interval of(Sum sum) {
        return sum.range(this::of);
    }

    /** Replaces each comparison that the ranges decide by its truth. */
    public Formula simplify(Formula formula) {
        return formula.map(comparison ->
                comparison.decide(of(comparison.form())).map(Formula::of).orElse(comparison));
    }

    private Interval of(Atom atom) {
        if (atom instanceof Variable variable) {
            return ofVariable.apply(variable);
        } else if (atom instanceof Operation operation) {
            return Operation.range(operation.operator(), of(operation.left()), of(operation.right()));
        }
        return atom.range();
    }
}
