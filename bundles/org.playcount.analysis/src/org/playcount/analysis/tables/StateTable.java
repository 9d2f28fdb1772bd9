package org.playcount.analysis.tables;

import org.playcount.base.IntList;
import org.playcount.base.Progress;
import org.playcount.base.Stopped;

/** Numbers packed states in the order in which they come, with no object for any of them. */
final class StateTable {
    private static final int MOST_SLOTS = 1 << 30;
    private static final int STATES_PER_POLL = 1 << 16;

    // Two ints for each state.
    private final IntList states = new IntList();
    // Open addressing: a state's number plus 1, or 0.
    private int[] slots = new int[64];
    private int size;

    int size() {
        return size;
    }

    long get(int number) {
        return ((long) states.get(2 * number) << Integer.SIZE) | Integer.toUnsignedLong(states.get(2 * number + 1));
    }

    int numberOf(long state) {
        int slot = firstSlot(state);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            if (get(slots[slot] - 1) == state) {
                return slots[slot] - 1;
            }
        }
        states.add((int) (state >> Integer.SIZE));
        states.add((int) state);
        slots[slot] = ++size;
        if (size > slots.length / 3 * 2) {
            grow();
        }
        return size - 1;
    }

    private int firstSlot(long state) {
        long mixed = state * 0x9E3779B97F4A7C15L;
        return (int)
                (((mixed ^ (mixed >>> 32)) * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(slots.length - 1L));
    }

    private void grow() {
        if (slots.length == MOST_SLOTS) {
            throw new Stopped(Stopped.Reason.MEMORY_LIMIT);
        }
        slots = new int[2 * slots.length];
        for (int number = 0; number < size; number++) {
            if (number % STATES_PER_POLL == STATES_PER_POLL - 1) {
                Progress.pollGoverning();
            }
            int slot = firstSlot(get(number));
            while (slots[slot] != 0) {
                slot = (slot + 1) & (slots.length - 1);
            }
            slots[slot] = number + 1;
        }
    }
}
