package org.playcount.analysis.circuits;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** An and-inverter graph over independent coins. A literal is twice a node's number, plus 1 if it is negated. */
public final class Circuit {
    public static final int TRUE = 0;
    public static final int FALSE = 1;

    // A gate has operands, which come before it, and a coin has a label. Node 0 is the empty conjunction.
    private final List<int[]> operands = new ArrayList<>();
    private final Map<Integer, Integer> labels = new HashMap<>();
    private final Map<List<Integer>, Integer> gates = new HashMap<>();

    public Circuit() {
        operands.add(new int[0]);
    }

    public static int not(int literal) {
        return literal ^ 1;
    }

    static int nodeOf(int literal) {
        return literal >> 1;
    }

    static boolean isNegated(int literal) {
        return (literal & 1) != 0;
    }

    /** The label is the number by which the coin's chance will be asked for. */
    public int coin(int label) {
        labels.put(operands.size(), label);
        operands.add(new int[0]);
        return 2 * (operands.size() - 1);
    }

    /** Equal conjunctions are one gate, which keeps the order in which its operands were first given. */
    public int and(IntStream literals) {
        Set<Integer> distinct = new LinkedHashSet<>();
        literals.forEachOrdered(distinct::add);
        distinct.remove(TRUE);
        for (int literal : distinct) {
            if (literal == FALSE || distinct.contains(not(literal))) {
                return FALSE;
            }
        }
        if (distinct.size() <= 1) {
            return distinct.isEmpty() ? TRUE : distinct.iterator().next();
        }
        List<Integer> sorted = new ArrayList<>(distinct);
        Collections.sort(sorted);
        return gates.computeIfAbsent(sorted, absent -> {
            operands.add(distinct.stream().mapToInt(Integer::intValue).toArray());
            return 2 * (operands.size() - 1);
        });
    }

    public int or(IntStream literals) {
        return not(and(literals.map(Circuit::not)));
    }

    int size() {
        return operands.size();
    }

    boolean isGate(int node) {
        return operands.get(node).length > 0;
    }

    int[] operandsOf(int node) {
        return operands.get(node);
    }

    int labelOf(int coin) {
        return requireNonNull(labels.get(coin));
    }

    /** For each node, how many gates of the literal's cone read it. */
    int[] readers(int literal) {
        int[] readers = new int[size()];
        for (int node = nodeOf(literal); node > 0; node--) {
            if (readers[node] > 0 || node == nodeOf(literal)) {
                for (int operand : operandsOf(node)) {
                    readers[nodeOf(operand)]++;
                }
            }
        }
        return readers;
    }
}
