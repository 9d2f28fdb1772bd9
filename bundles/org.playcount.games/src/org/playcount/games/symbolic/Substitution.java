package org.playcount.games.symbolic;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Progress;

/** Replaces atoms, all at once, and simplifies. A part that is shared is visited once. */
public final class Substitution {
    private final Function<Atom, @Nullable Value> replacements;
    private final Map<Atom, Sum> done = new HashMap<>();

    /** @param replacements gives null for an atom that stays, though its parts may still change */
    public Substitution(Function<Atom, @Nullable Value> replacements) {
        this.replacements = replacements;
    }

    public static Substitution of(Map<? extends Atom, ? extends Value> replacements) {
        return new Substitution(replacements::get);
    }

    public Value apply(Value value) {
        return value instanceof Sum sum ? apply(sum) : apply((Cells) value);
    }

    public Formula apply(Formula formula) {
        return formula.map(comparison -> {
            Sum form = apply(comparison.form());
            return form.equals(comparison.form())
                    ? comparison
                    : Comparison.of(form, comparison.relation(), comparison.bound());
        });
    }

    public Sum apply(Sum sum) {
        if (sum.isConstant()) {
            return sum;
        }
        Sum result = Sum.of(sum.constant());
        for (int i = 0; i < sum.atoms().size(); i++) {
            result = result.plus(valueOf(sum.atoms().get(i)).times(sum.coefficientAt(i)));
        }
        return result;
    }

    private Cells apply(Cells cells) {
        Cells base = cells.base() instanceof Variable register
                ? contentsOf(register)
                : Cells.filled(apply((Sum) cells.base()));
        return base.with(cells.writes().stream()
                .map(write -> new Cells.Write(apply(write.index()), apply(write.value())))
                .toList());
    }

    private Cells contentsOf(Variable register) {
        return replacements.apply(register) instanceof Cells cells ? cells : Cells.in(register);
    }

    private Sum valueOf(Atom atom) {
        if (replacements.apply(atom) instanceof Sum replaced) {
            return replaced;
        }
        Sum value = done.get(atom);
        if (value == null) {
            Progress.pollGoverning();
            value = rebuild(atom);
            done.put(atom, value);
        }
        return value;
    }

    private Sum rebuild(Atom atom) {
        if (atom instanceof Operation operation) {
            return Operation.apply(operation.operator(), apply(operation.left()), apply(operation.right()));
        } else if (atom instanceof Choice choice) {
            return Choice.of(apply(choice.condition()), apply(choice.whenTrue()), apply(choice.whenFalse()));
        } else if (atom instanceof Lookup lookup) {
            return contentsOf(lookup.array()).get(apply(lookup.index()));
        }
        return Sum.of(atom);
    }
}
