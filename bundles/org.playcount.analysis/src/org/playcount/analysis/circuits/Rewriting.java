package org.playcount.analysis.circuits;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.playcount.base.Budget;

/** Rewrites a literal's cone into a smaller circuit of the same probability, until that gains little. */
final class Rewriting {
    /** A literal of a circuit. */
    record Output(Circuit circuit, int literal) {}

    private final Circuit before;
    private final Circuit after = new Circuit();
    private final int[] readers;
    private final int[] literals;

    private Rewriting(Output output) {
        this.before = output.circuit;
        this.readers = before.readers(output.literal);
        this.literals = new int[before.size()];
    }

    static Output of(Output original, Budget budget) {
        Output output = original;
        for (int size = Integer.MAX_VALUE; output.circuit.size() < size; ) {
            size = output.circuit.size();
            budget.spend(size);
            output = new Rewriting(output).run(output.literal);
        }
        return output;
    }

    private Output run(int root) {
        readers[Circuit.nodeOf(root)] += 2;
        List<List<Integer>> conjuncts = new ArrayList<>();
        Map<Integer, List<Integer>> uses = new HashMap<>();
        BitSet absorbed = new BitSet();
        for (int node = 0; node < before.size(); node++) {
            for (int operand : readers[node] == 0 ? new int[0] : before.operandsOf(node)) {
                absorbed.set(
                        Circuit.nodeOf(operand),
                        !Circuit.isNegated(operand)
                                && readers[Circuit.nodeOf(operand)] == 1
                                && before.isGate(Circuit.nodeOf(operand)));
            }
        }
        for (int node = 0; node < before.size(); node++) {
            List<Integer> own = readers[node] == 0 || absorbed.get(node) ? List.of() : conjunctsOf(node, absorbed);
            conjuncts.add(own);
            for (int operand : own) {
                uses.computeIfAbsent(Circuit.nodeOf(operand), absent -> new ArrayList<>())
                        .add(2 * node + (operand & 1));
            }
        }
        for (int node = 1; node < before.size(); node++) {
            if (readers[node] > 0 && !absorbed.get(node)) {
                literals[node] =
                        before.isGate(node) ? gate(conjuncts.get(node), uses) : after.coin(before.labelOf(node));
            }
        }
        return new Output(after, translated(root));
    }

    /** A conjunction that only one other reads is merged into that. */
    private List<Integer> conjunctsOf(int gate, BitSet absorbed) {
        List<Integer> conjuncts = new ArrayList<>();
        Deque<Integer> open =
                new ArrayDeque<>(IntStream.of(before.operandsOf(gate)).boxed().toList());
        while (!open.isEmpty()) {
            int operand = open.pop();
            if (absorbed.get(Circuit.nodeOf(operand))) {
                int[] inner = before.operandsOf(Circuit.nodeOf(operand));
                for (int i = inner.length - 1; i >= 0; i--) {
                    open.push(inner[i]);
                }
            } else {
                conjuncts.add(operand);
            }
        }
        return conjuncts;
    }

    /** Operands that are only ever read together become a gate of their own, which may be a module. */
    private int gate(List<Integer> conjuncts, Map<Integer, List<Integer>> uses) {
        Map<List<Integer>, List<Integer>> together = new LinkedHashMap<>();
        for (int operand : conjuncts) {
            int node = Circuit.nodeOf(operand);
            List<Integer> key = requireNonNull(uses.get(node)).stream()
                    .map(use -> use ^ (operand & 1))
                    .toList();
            boolean joins = key.stream().noneMatch(Circuit::isNegated) && (key.size() > 1 || !before.isGate(node));
            together.computeIfAbsent(joins ? key : List.of(-1, operand), absent -> new ArrayList<>())
                    .add(translated(operand));
        }
        return after.and(together.values().stream()
                .mapToInt(group -> after.and(group.stream().mapToInt(Integer::intValue))));
    }

    private int translated(int literal) {
        return literals[Circuit.nodeOf(literal)] ^ (literal & 1);
    }
}
