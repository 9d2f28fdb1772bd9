package org.playcount.analysis.tables;

import org.playcount.base.IntList;
import org.playcount.base.Stopped;

/** Numbers the states that do not fit into a long. Their words lie side by side, so a look-up mostly waits for memory once. */
final class WideStates {
    private static final int MOST_SLOTS = 1 << 30;

    // Each state is its length and then its words, as pairs of ints. Its position here is its number.
    private final IntList pool = new IntList();
    // Open addressing: 0, or 32 bits of a state's hash above its number plus 1.
    private long[] slots = new long[64];
    private int size;

    int numberOf(long[] words, int length) {
        long mixed = length;
        for (int i = 0; i < length; i++) {
            mixed = (Long.rotateLeft(mixed, 29) + words[i]) * 0x9E3779B97F4A7C15L;
        }
        long hash = ((mixed ^ (mixed >>> Integer.SIZE)) * 0x9E3779B97F4A7C15L) >>> Integer.SIZE;
        int slot = firstSlot(hash);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            if (slots[slot] >>> Integer.SIZE == hash && holds((int) slots[slot] - 1, words, length)) {
                return (int) slots[slot] - 1;
            }
        }
        int number = pool.size();
        pool.add(length);
        for (int i = 0; i < length; i++) {
            pool.add((int) (words[i] >>> Integer.SIZE));
            pool.add((int) words[i]);
        }
        slots[slot] = (hash << Integer.SIZE) | (number + 1L);
        if (++size > slots.length / 3 * 2) {
            grow();
        }
        return number;
    }

    long wordOf(int number, int index) {
        return ((long) pool.get(number + 1 + 2 * index) << Integer.SIZE)
                | Integer.toUnsignedLong(pool.get(number + 2 + 2 * index));
    }

    private boolean holds(int number, long[] words, int length) {
        boolean same = pool.get(number) == length;
        for (int i = 0; same && i < length; i++) {
            same = wordOf(number, i) == words[i];
        }
        return same;
    }

    private int firstSlot(long hash) {
        return (int) (hash >>> Integer.numberOfLeadingZeros(slots.length - 1));
    }

    private void grow() {
        if (slots.length == MOST_SLOTS) {
            throw new Stopped(Stopped.Reason.SIZE_LIMIT);
        }
        long[] old = slots;
        slots = new long[2 * old.length];
        for (long entry : old) {
            if (entry != 0) {
                int slot = firstSlot(entry >>> Integer.SIZE);
                while (slots[slot] != 0) {
                    slot = (slot + 1) & (slots.length - 1);
                }
                slots[slot] = entry;
            }
        }
    }
}
