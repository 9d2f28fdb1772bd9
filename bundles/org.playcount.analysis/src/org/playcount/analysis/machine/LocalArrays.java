package org.playcount.analysis.machine;

import java.util.Arrays;
import org.playcount.base.Meter;

/**
 * The contents of arrays, hash-consed and copied on write. An array's slot numbers a sequence: the fill value, then the
 * cells up to the last that differs. A write makes a draft, which is numbered only when a state is stored.
 */
final class LocalArrays {
    private static final long DRAFT = -1;

    private final long[] slots;
    private final SequenceTable contents = new SequenceTable();
    private final long[][] drafts;
    private final int[] lengths;
    private final Meter meter;

    LocalArrays(long[] slots, Meter meter) {
        this.meter = meter;
        this.slots = slots;
        this.drafts = new long[slots.length][];
        this.lengths = new int[slots.length];
    }

    long get(int array, int index) {
        boolean draft = slots[array] == DRAFT;
        long[] cells = draft ? drafts[array] : contents.get((int) slots[array]);
        return cells[index >= 0 && index < (draft ? lengths[array] : cells.length) - 1 ? index + 1 : 0];
    }

    private long[] stored(int array) {
        return contents.get((int) slots[array]);
    }

    void fill(int array, long value) {
        reserve(array, 1)[0] = value;
        lengths[array] = 1;
        slots[array] = DRAFT;
    }

    void set(int array, int index, long value) {
        if (slots[array] != DRAFT) {
            long[] stored = stored(array);
            System.arraycopy(stored, 0, reserve(array, stored.length), 0, stored.length);
            lengths[array] = stored.length;
            slots[array] = DRAFT;
            meter.defer(stored.length);
        }
        long[] cells = reserve(array, index + 2);
        if (lengths[array] < index + 2) {
            Arrays.fill(cells, lengths[array], index + 2, cells[0]);
            meter.defer(index + 2L - lengths[array]);
            lengths[array] = index + 2;
        }
        cells[index + 1] = value;
    }

    /** Cells that hold the fill value come last, so that the array gets as short as it can. */
    void sort(int array, int first, int last) {
        int end = (int) Math.min(last + 1L, written(array));
        if (end - first > 1) {
            set(array, first, get(array, first));
            long[] cells = drafts[array];
            int kept = first + 1;
            for (int at = first + 1; at <= end; at++) {
                if (cells[at] != cells[0]) {
                    cells[kept++] = cells[at];
                }
            }
            Arrays.sort(cells, first + 1, kept);
            Arrays.fill(cells, kept, end + 1, cells[0]);
            meter.defer(2L * (end - first));
        }
    }

    /** How many cells may differ from the fill value. */
    int written(int array) {
        return (slots[array] == DRAFT ? lengths[array] : stored(array).length) - 1;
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
            meter.defer(20L + length);
            while (length > 1 && cells[length - 1] == cells[0]) {
                length--;
            }
            slots[array] = contents.numberOf(cells, length);
        }
    }
}
