package org.playcount.base;

import java.util.Arrays;

/** A long list of ints. It grows by pages, so it never holds much more than it needs, and never copies much. */
public final class IntList {
    private static final int PAGE_BITS = 14;
    private static final int PAGE = 1 << PAGE_BITS;
    private static final int FIRST_CAPACITY = 64;

    private int[][] pages = {new int[FIRST_CAPACITY]};
    private int capacity = FIRST_CAPACITY;
    private int size;

    public int size() {
        return size;
    }

    public int get(int index) {
        return pages[index >>> PAGE_BITS][index & (PAGE - 1)];
    }

    public void set(int index, int value) {
        pages[index >>> PAGE_BITS][index & (PAGE - 1)] = value;
    }

    public void add(int value) {
        if (size == capacity) {
            grow();
        }
        set(size++, value);
    }

    public int removeLast() {
        return get(--size);
    }

    private void grow() {
        if (capacity < PAGE) {
            capacity *= 2;
            pages[0] = Arrays.copyOf(pages[0], capacity);
            return;
        } else if (capacity > Integer.MAX_VALUE - PAGE) {
            throw new Stopped(Stopped.Reason.SIZE_LIMIT);
        }
        int page = capacity >>> PAGE_BITS;
        pages = page < pages.length ? pages : Arrays.copyOf(pages, 2 * page);
        pages[page] = new int[PAGE];
        capacity += PAGE;
    }
}
