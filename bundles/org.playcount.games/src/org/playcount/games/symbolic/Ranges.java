package org.playcount.games.symbolic;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Evaluates expressions in interval arithmetic, given tighter intervals for variables than their own ranges. Shared parts are evaluated once. */
public final class Ranges {
    private final Function<Variable, Interval> ofVariable;
    private final Map<Atom, Interval> known = new HashMap<>();

    /** @param ofVariable for an array, an interval that holds all its cells */
    public Ranges(Function<Variable, Interval> ofVariable) {
        this.ofVariable = ofVariable;
    }

    public Interval of(Sum sum) {
        return sum.range(this::of);
    }

    /** For an array, an interval that holds all its cells. */
    public Interval of(Value value) {
        if (!(value instanceof Cells cells)) {
            return of((Sum) value);
        }
        Interval base = cells.base() instanceof Sum fill ? of(fill) : ofVariable.apply((Variable) cells.base());
        return cells.writes().stream().map(write -> of(write.value())).reduce(base, Interval::join);
    }

    /** Replaces each comparison that the ranges decide by its truth. */
    public Formula simplify(Formula formula) {
        return formula.map(comparison ->
                comparison.decide(of(comparison.form())).map(Formula::of).orElse(comparison));
    }

    private Interval of(Atom atom) {
        if (atom instanceof Variable variable) {
            return ofVariable.apply(variable);
        }
        Interval range = known.get(atom);
        if (range == null) {
            range = atom instanceof Operation operation
                    ? Operation.range(operation.operator(), of(operation.left()), of(operation.right()))
                    : atom instanceof Choice choice ? of(choice) : ofVariable.apply(((Lookup) atom).array());
            known.put(atom, range);
        }
        return range;
    }

    private Interval of(Choice choice) {
        Interval first = of(choice.whenTrue());
        Interval second = of(choice.whenFalse());
        Interval both = first.meet(second);
        Interval either = first.join(second);
        return choice.isMaximum()
                ? new Interval(both.least(), either.greatest())
                : choice.isMinimum() ? new Interval(either.least(), both.greatest()) : either;
    }
}
