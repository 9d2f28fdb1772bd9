package org.playcount.analysis.factors;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** A random variable of a network, with values from 0. Its number is greater than those of its parents. */
final class Wire {
    /** Its chances in each case, that is for each combination of its parents' values; the first parent changes fastest. */
    interface Table {
        /** Gives each value that can occur in the case its weight, and so the same total in every case. */
        void forCase(int number, ObjIntConsumer<BigInteger> values);
    }

    static final Comparator<Wire> BY_NUMBER = Comparator.comparingInt(wire -> wire.number);

    final int number;
    final int size;
    final List<Wire> parents;
    final Table table;
    final BigInteger total;

    Wire(int number, int size, List<Wire> parents, Table table, BigInteger total) {
        this.number = number;
        this.size = size;
        this.parents = parents;
        this.table = table;
        this.total = total;
    }

    int bits() {
        return Integer.SIZE - Integer.numberOfLeadingZeros(size - 1);
    }

    /** With its parents. */
    List<Wire> family() {
        List<Wire> family = new ArrayList<>(parents);
        family.add(this);
        return family;
    }

    /** The given wires and all that they depend on, by number. No other has any bearing on them. */
    static List<Wire> ancestry(Collection<Wire> wires) {
        Set<Wire> found = new HashSet<>(wires);
        Deque<Wire> open = new ArrayDeque<>(found);
        while (!open.isEmpty()) {
            for (Wire parent : open.pop().parents) {
                if (found.add(parent)) {
                    open.push(parent);
                }
            }
        }
        return found.stream().sorted(BY_NUMBER).toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    // So that sets of wires have the same order in every run.
    @Override
    public int hashCode() {
        return number;
    }
}
