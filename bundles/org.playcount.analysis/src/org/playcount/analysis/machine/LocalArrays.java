package org.playcount.analysis.machine;

import java.util.Arrays;

/**
 * The contents of arrays. An array's slot holds the number of a sequence: the value that filled it, then its cells up to
 * the last that differs. A write makes a draft, which gets a number only when a state is stored.
 */
final class LocalArrays {
    private static final long DRAFT = -1;

    private final long[] slots;
    private final Sequences contents = new Sequences();
    private final long[][] drafts;
    private final int[] lengths;
    private long copied;

    LocalArrays(long[] slots) {
        this.slots = slots;
        this.drafts = new long[slots.length][];
        this.lengths = new int[slots.length];
    }

    long get(int array, int index) {
        boolean draft = slots[array] == DRAFT;
        long[] cells = draft ? drafts[array] : contents.get((int) slots[array]);
        return cells[index >= 0 && index < (draft ? lengths[array] : cells.length) - 1 ? index + 1 : 0];
    }

    long[] stored(int array) {
        return contents.get((int) slots[array]);
    }

    void fill(int array, long value) {
        reserve(array, 1)[0] = value;
        lengths[array] = 1;
        slots[array] = DRAFT;
    }

    void set(int array, int index, long value) {
        if (slots[array] != DRAFT) {
            long[] stored = contents.get((int) slots[array]);
            System.arraycopy(stored, 0, reserve(array, stored.length), 0, stored.length);
            lengths[array] = stored.length;
            slots[array] = DRAFT;
            copied += stored.length;
        }
        long[] cells = reserve(array, index + 2);
        if (lengths[array] < index + 2) {
            Arrays.fill(cells, lengths[array], index + 2, cells[0]);
            copied += index + 2 - lengths[array];
            lengths[array] = index + 2;
        }
        cells[index + 1] = value;
    }

    private long[] reserve(int array, int length) {
        long[] cells = drafts[array];
        if (cells == null || cells.length < length) {
            drafts[array] = cells == null ? new long[length] : Arrays.copyOf(cells, 2 * length);
        }
        return drafts[array];
    }

    void store(int array) {
        if (slots[array] == DRAFT) {
            long[] cells = drafts[array];
            int length = lengths[array];
            copied += 20 + length;
            while (length > 1 && cells[length - 1] == cells[0]) {
                length--;
            }
            slots[array] = contents.numberOf(cells, length);
        }
    }

    /** What copying has cost since this was last asked, in instructions. */
    long takeWork() {
        long taken = copied;
        copied = 0;
        return taken;
    }
}
