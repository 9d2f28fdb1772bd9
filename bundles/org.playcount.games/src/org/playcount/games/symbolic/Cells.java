package org.playcount.games.symbolic;

import java.util.ArrayList;
import java.util.List;

/**
 * The contents of a local array, as in the theory of arrays: a base, and the writes since. The length plays no part.
 */
public final class Cells extends Value {
    public record Write(Sum index, Sum value) {}

    // An array register, or the Sum that fills all cells.
    private final Expression base;
    // Oldest first, with distinct indexes. A run of constant indexes is sorted, so that equal arrays look equal.
    private final List<Write> writes;

    private Cells(Expression base, List<Write> writes) {
        super("cells", partsOf(base, writes));
        this.base = base;
        this.writes = List.copyOf(writes);
    }

    private static List<Expression> partsOf(Expression base, List<Write> writes) {
        List<Expression> parts = new ArrayList<>(List.of(base));
        for (Write write : writes) {
            parts.add(write.index);
            parts.add(write.value);
        }
        return parts;
    }

    public static Cells filled(Sum value) {
        return new Cells(value, List.of());
    }

    public static Cells in(Variable register) {
        return new Cells(register, List.of());
    }

    /** A {@link Variable} for the contents of a register, or the {@link Sum} in all cells. */
    public Expression base() {
        return base;
    }

    public List<Write> writes() {
        return writes;
    }

    public Cells with(List<Write> more) {
        List<Write> all = new ArrayList<>(writes);
        for (Write write : more) {
            int position = all.size();
            while (position > 0 && comesBefore(write, all.get(position - 1))) {
                position--;
            }
            all.add(position, write);
            all.subList(0, position).removeIf(old -> old.index.equals(write.index));
        }
        return new Cells(base, all);
    }

    private static boolean comesBefore(Write first, Write second) {
        return first.index.isConstant()
                && second.index.isConstant()
                && first.index.constant().compareTo(second.index.constant()) < 0;
    }

    public Sum get(Sum index) {
        Sum value = base instanceof Variable register ? Sum.of(new Lookup(register, index)) : (Sum) base;
        for (Write write : writes) {
            if (!index.isConstant() || !write.index.isConstant()) {
                value = Choice.of(Comparison.equal(index, write.index), write.value, value);
            } else if (index.equals(write.index)) {
                value = write.value;
            }
        }
        return value;
    }
}
