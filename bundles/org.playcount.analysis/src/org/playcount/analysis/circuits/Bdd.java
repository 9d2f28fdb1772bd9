package org.playcount.analysis.circuits;

import java.util.Arrays;
import org.playcount.analysis.engine.Declined;
import org.playcount.base.Budget;
import org.playcount.base.Meter;
import org.playcount.base.Threshold;

/**
 * Reduced ordered binary decision diagrams with complement edges (Brace, Rudell and Bryant). An edge is written like a literal of
 * a {@link Circuit}. Every step pays the budget, so one long conjunction can be stopped.
 */
final class Bdd {
    /** A diagram with more nodes is given up. */
    private static final Threshold BDD_NODES = new Threshold("BDD_NODES", 40, 30_000_000);

    private static final int STEPS_PER_UNIT = 12;
    private static final int UNITS_PER_PAYMENT = 16;
    private static final int FIRST_CAPACITY = 64;
    // A node is its level, its two edges and the next node of its bucket; a cached conjunction is its two operands and
    // its result.
    private static final int WIDTH = 4;

    private final Meter meter;
    private final long mostNodes;
    private int[] nodes = new int[WIDTH * FIRST_CAPACITY];
    private int[] buckets = new int[FIRST_CAPACITY];
    private int[] cache = new int[WIDTH * FIRST_CAPACITY];
    private int size = 1;

    Bdd(Budget budget) {
        this.meter = new Meter(budget, STEPS_PER_UNIT, UNITS_PER_PAYMENT);
        this.mostNodes = budget.thresholds().of(BDD_NODES);
        nodes[0] = Integer.MAX_VALUE;
    }

    int size() {
        return size;
    }

    /** The constant's level comes after all others. */
    int levelOf(int edge) {
        return nodes[WIDTH * (edge >> 1)];
    }

    int whenFalse(int edge) {
        return nodes[WIDTH * (edge >> 1) + 1] ^ (edge & 1);
    }

    int whenTrue(int edge) {
        return nodes[WIDTH * (edge >> 1) + 2] ^ (edge & 1);
    }

    int variable(int level) {
        return node(level, Circuit.FALSE, Circuit.TRUE);
    }

    /** Recurses once for each level. */
    int and(int one, int other) {
        int first = Math.min(one, other);
        int second = Math.max(one, other);
        if (first == Circuit.TRUE || first == second) {
            return second;
        }
        if (first == Circuit.FALSE || first == Circuit.not(second)) {
            return Circuit.FALSE;
        }
        int entry = entryOf(first, second);
        if (cache[entry] == first && cache[entry + 1] == second) {
            return cache[entry + 2];
        }
        meter.charge(1);
        int level = Math.min(levelOf(first), levelOf(second));
        boolean splitsFirst = levelOf(first) == level;
        boolean splitsSecond = levelOf(second) == level;
        int low = and(splitsFirst ? whenFalse(first) : first, splitsSecond ? whenFalse(second) : second);
        int result =
                node(level, low, and(splitsFirst ? whenTrue(first) : first, splitsSecond ? whenTrue(second) : second));
        entry = entryOf(first, second);
        cache[entry] = first;
        cache[entry + 1] = second;
        cache[entry + 2] = result;
        return result;
    }

    private int entryOf(int first, int second) {
        return WIDTH * (hash(0, first, second) & (cache.length / WIDTH - 1));
    }

    private static int hash(int level, int first, int second) {
        return (int) (((((long) first << Integer.SIZE) + second + level * 0x2545F4914F6CDD1DL) * 0x9E3779B97F4A7C15L)
                >>> (Integer.SIZE + 2));
    }

    /** The edge for true is never complemented, which makes a function's diagram unique. */
    private int node(int level, int low, int high) {
        if (low == high) {
            return low;
        }
        if (Circuit.isNegated(high)) {
            return Circuit.not(node(level, Circuit.not(low), Circuit.not(high)));
        }
        int bucket = hash(level, low, high) & (buckets.length - 1);
        for (int node = buckets[bucket]; node != 0; node = nodes[WIDTH * node + 3]) {
            if (nodes[WIDTH * node + 1] == low && nodes[WIDTH * node + 2] == high && nodes[WIDTH * node] == level) {
                return 2 * node;
            }
        }
        if (size >= mostNodes) {
            throw new Declined("a decision diagram has too many nodes");
        }
        int at = WIDTH * size;
        nodes[at] = level;
        nodes[at + 1] = low;
        nodes[at + 2] = high;
        nodes[at + 3] = buckets[bucket];
        buckets[bucket] = size++;
        if (size == buckets.length) {
            grow();
        }
        return 2 * (size - 1);
    }

    private void grow() {
        nodes = Arrays.copyOf(nodes, 2 * nodes.length);
        buckets = new int[2 * buckets.length];
        int[] old = cache;
        cache = new int[Math.max(old.length, nodes.length / 2)];
        for (int entry = 0; entry < old.length; entry += WIDTH) {
            System.arraycopy(old, entry, cache, entryOf(old[entry], old[entry + 1]), WIDTH);
        }
        for (int node = 1; node < size; node++) {
            int bucket =
                    hash(nodes[WIDTH * node], nodes[WIDTH * node + 1], nodes[WIDTH * node + 2]) & (buckets.length - 1);
            nodes[WIDTH * node + 3] = buckets[bucket];
            buckets[bucket] = node;
        }
    }
}
