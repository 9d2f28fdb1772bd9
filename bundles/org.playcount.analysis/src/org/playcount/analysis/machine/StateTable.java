package org.playcount.analysis.machine;

import org.playcount.base.Budget;
import org.playcount.base.IntList;
import org.playcount.base.Stopped;

/** An open-addressed hash set that numbers packed states in the order of their arrival, with no object for a state. */
public final class StateTable {
    /** This many states are looked up together, so that the processor waits for memory once for all. */
    public static final int BATCH = 256;

    private static final int MOST_SLOTS = 1 << 30;
    private static final int STATES_PER_POLL = 1 << 16;

    // Two ints for each state.
    private final IntList states = new IntList();
    // Open addressing: 0, or a state's number plus 1, with bits of its hash above that to spare most comparisons.
    private int[] slots = new int[64];
    private int size;
    // Only keeps the compiler from dropping the reads that fill the cache.
    @SuppressWarnings("UnusedVariable")
    private int fetched;

    public int size() {
        return size;
    }

    public long get(int number) {
        return ((long) states.get(2 * number) << Integer.SIZE) | Integer.toUnsignedLong(states.get(2 * number + 1));
    }

    /** Loads the slots of the batch's first states into the processor's cache. */
    public void prefetch(long[] batch, int count) {
        int sum = 0;
        for (int i = 0; i < count; i++) {
            sum += slots[firstSlot(hash(batch[i]))];
        }
        fetched = sum;
    }

    public int numberOf(long state) {
        long hash = hash(state);
        int mask = slots.length - 1;
        int tag = (int) hash & ~mask;
        int slot = firstSlot(hash);
        for (int entry; (entry = slots[slot]) != 0; slot = (slot + 1) & mask) {
            if ((entry & ~mask) == tag && get((entry & mask) - 1) == state) {
                return (entry & mask) - 1;
            }
        }
        states.add((int) (state >> Integer.SIZE));
        states.add((int) state);
        slots[slot] = tag | ++size;
        if (size > slots.length / 3 * 2) {
            grow();
        }
        return size - 1;
    }

    private static long hash(long state) {
        long mixed = state * 0x9E3779B97F4A7C15L;
        return (mixed ^ (mixed >>> 32)) * 0x9E3779B97F4A7C15L;
    }

    private int firstSlot(long hash) {
        return (int) (hash >>> Long.numberOfLeadingZeros(slots.length - 1L));
    }

    private void grow() {
        if (slots.length == MOST_SLOTS) {
            throw new Stopped(Stopped.Reason.SIZE_LIMIT);
        }
        slots = new int[2 * slots.length];
        int mask = slots.length - 1;
        long[] batch = new long[BATCH];
        for (int first = 0; first < size; first += BATCH) {
            if ((first + BATCH) % STATES_PER_POLL == 0) {
                Budget.pollGoverning();
            }
            int count = Math.min(BATCH, size - first);
            for (int i = 0; i < count; i++) {
                batch[i] = get(first + i);
            }
            prefetch(batch, count);
            for (int i = 0; i < count; i++) {
                long hash = hash(batch[i]);
                int slot = firstSlot(hash);
                while (slots[slot] != 0) {
                    slot = (slot + 1) & mask;
                }
                slots[slot] = ((int) hash & ~mask) | (first + i + 1);
            }
        }
    }
}
