package org.playcount.analysis.machine;

import java.util.Arrays;
import org.playcount.base.Budget;

/** Hash-conses sequences of words: equal sequences get the same number. Number 0 is a single zero. */
final class SequenceTable {
    private long[][] sequences = new long[16][];
    private int size;
    // Open addressing: a sequence's number plus 1, or 0.
    private int[] slots = new int[32];

    SequenceTable() {
        numberOf(new long[1], 1);
    }

    /** The number of the sequence of the given length at the start of the array, which is copied if it is new. */
    int numberOf(long[] words, int length) {
        int slot = firstSlot(words, length);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            long[] known = sequences[slots[slot] - 1];
            if (Arrays.equals(known, 0, known.length, words, 0, length)) {
                return slots[slot] - 1;
            }
        }
        sequences[size++] = Arrays.copyOf(words, length);
        slots[slot] = size;
        if (size == sequences.length) {
            grow();
        }
        return size - 1;
    }

    /** The stored sequence, which must not be changed. */
    long[] get(int number) {
        return sequences[number];
    }

    private int firstSlot(long[] words, int length) {
        long hash = length;
        for (int i = 0; i < length; i++) {
            hash = Long.rotateLeft(hash * 0x9E3779B97F4A7C15L, 29) + words[i];
        }
        return (int) ((hash * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(slots.length - 1L));
    }

    private void grow() {
        sequences = Arrays.copyOf(sequences, 2 * size);
        slots = new int[4 * size];
        for (int number = 0; number < size; number++) {
            if ((number & 0xFFFF) == 0xFFFF) {
                Budget.pollGoverning();
            }
            int slot = firstSlot(sequences[number], sequences[number].length);
            while (slots[slot] != 0) {
                slot = (slot + 1) & (slots.length - 1);
            }
            slots[slot] = number + 1;
        }
    }
}
