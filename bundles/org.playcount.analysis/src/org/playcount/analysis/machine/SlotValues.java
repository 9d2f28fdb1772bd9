package org.playcount.analysis.machine;

/**
 * The values that a slot may hold on a trace: those between two ends, but for some small ones.
 *
 * @param excluded a bit for each value from 0 to 63
 */
record SlotValues(long low, long high, long excluded) {
    static final SlotValues ANY = new SlotValues(Long.MIN_VALUE, Long.MAX_VALUE, 0);

    /** A larger word may be a handle, or overflow in a sum, so nothing is known of it. */
    static SlotValues only(long word) {
        return word == (int) word ? new SlotValues(word, word, 0) : ANY;
    }

    boolean isKnown() {
        return low == high;
    }

    boolean isEmpty() {
        return low > high;
    }

    /** Those with which a test goes the given way, if its other operand is known. */
    SlotValues where(int test, boolean isLeft, SlotValues other, boolean holds) {
        long bound = other.low;
        if (!other.isKnown()) {
            return this;
        } else if (test == Code.IF_LESS) {
            return isLeft == holds
                    ? within(low, Math.min(high, holds ? bound - 1 : bound), excluded)
                    : within(Math.max(low, holds ? bound + 1 : bound), high, excluded);
        }
        return holds
                ? within(Math.max(low, bound), Math.min(high, bound), excluded)
                : within(low == bound ? low + 1 : low, high == bound ? high - 1 : high, excluded | bitOf(bound));
    }

    private static SlotValues within(long first, long last, long excluded) {
        long low = first;
        long high = last;
        while ((excluded & bitOf(low)) != 0) {
            low++;
        }
        while ((excluded & bitOf(high)) != 0) {
            high--;
        }
        return new SlotValues(low, high, excluded);
    }

    private static long bitOf(long value) {
        return value >= 0 && value < Long.SIZE ? 1L << value : 0;
    }
}
