package org.playcount.games.symbolic;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Budget;
import org.playcount.base.SelfCheck;
import org.playcount.base.Stopped;

/**
 * Simultaneous substitution of atoms, with simplification. Shared parts are memoised. A number that is too long to work
 * out throws {@link Stopped}, unless the substitution is {@link #deferring}.
 */
public final class Substitution {
    private final Function<Atom, @Nullable Value> replacements;
    private final boolean defers;
    private final Map<Atom, Sum> done = new HashMap<>();

    /** @param replacements gives null for an atom that stays, though its parts may still change */
    public Substitution(Function<Atom, @Nullable Value> replacements) {
        this(replacements, false);
    }

    private Substitution(Function<Atom, @Nullable Value> replacements, boolean defers) {
        this.replacements = replacements;
        this.defers = defers;
    }

    public static Substitution of(Map<? extends Atom, ? extends Value> replacements) {
        return new Substitution(replacements::get);
    }

    /** A substitution that leaves too long an operation unevaluated, for expressions that perhaps no run evaluates. */
    public Substitution deferring() {
        return new Substitution(replacements, true);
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
            Budget.pollGoverning();
            value = rebuild(atom);
            if (!defers && value.hasTooLongNumber()) {
                throw new Stopped(Stopped.Reason.NUMBER_LIMIT);
            }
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
        } else if (atom instanceof Variable) {
            return Sum.of(atom);
        }
        throw SelfCheck.unhandled(atom);
    }
}
