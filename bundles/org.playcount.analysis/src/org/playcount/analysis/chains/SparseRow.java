package org.playcount.analysis.chains;

import java.util.BitSet;

/** A row of a sparse matrix: an open-addressed hash table from columns to entries. */
final class SparseRow {
    // A column plus 1, or 0.
    private int[] keys = new int[4];
    private long[] values = new long[4];
    private int used;

    /** Adds to an entry, and tells whether the column is new. */
    boolean add(int column, long value, Elimination.Arithmetic arithmetic) {
        int slot = slotOf(column);
        if (keys[slot] != 0) {
            values[slot] = arithmetic.plus(values[slot], value);
            return false;
        }
        keys[slot] = column + 1;
        values[slot] = value;
        if (++used > keys.length / 4 * 3) {
            grow();
        }
        return true;
    }

    /** The entry in a column that the row has. */
    long get(int column) {
        return values[slotOf(column)];
    }

    /** Writes out the columns that are not dropped, with their numbers. */
    void copyInto(int[] columns, long[] entries, BitSet dropped) {
        int next = 0;
        for (int slot = 0; slot < keys.length; slot++) {
            if (keys[slot] != 0 && !dropped.get(keys[slot] - 1)) {
                columns[next] = keys[slot] - 1;
                entries[next++] = values[slot];
            }
        }
    }

    private int slotOf(int column) {
        int mask = keys.length - 1;
        int slot = (column * 0x9E3779B1) >>> Integer.numberOfLeadingZeros(mask);
        while (keys[slot] != 0 && keys[slot] != column + 1) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        int[] oldKeys = keys;
        long[] oldValues = values;
        keys = new int[2 * oldKeys.length];
        values = new long[keys.length];
        for (int old = 0; old < oldKeys.length; old++) {
            if (oldKeys[old] != 0) {
                int slot = slotOf(oldKeys[old] - 1);
                keys[slot] = oldKeys[old];
                values[slot] = oldValues[old];
            }
        }
    }
}
