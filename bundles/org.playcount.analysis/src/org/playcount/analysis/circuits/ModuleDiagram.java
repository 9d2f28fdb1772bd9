package org.playcount.analysis.circuits;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.playcount.base.Budget;

/** The decision diagram of one module, whose inner modules are its variables. They are ordered by a depth-first search. */
final class ModuleDiagram {
    /** Which operand of a gate the search takes next. */
    enum Order {
        MOST_READ_FIRST,
        FEWEST_NEW_COINS_FIRST
    }

    private final Circuit circuit;
    private final int module;
    private final BitSet modules;
    private final Budget budget;
    final Bdd bdd;
    /** The inner module or the coin of each level. */
    final List<Integer> variables = new ArrayList<>();

    private final Map<Integer, Integer> diagrams = new HashMap<>();
    private final Map<Integer, BitSet> supports = new HashMap<>();
    private final BitSet visited = new BitSet();
    // Each gate comes after its operands.
    private final List<Integer> gates = new ArrayList<>();
    private int built;

    /**
     * @param modules the nodes that are modules or coins
     * @param readers how many gates read each node
     */
    ModuleDiagram(Circuit circuit, int module, BitSet modules, int[] readers, Order order, Budget budget) {
        this.circuit = circuit;
        this.module = module;
        this.modules = modules;
        this.budget = budget;
        this.bdd = new Bdd(budget);
        visit(module, order == Order.MOST_READ_FIRST ? node -> -readers[node] : this::newCoinsIn);
    }

    private void visit(int node, ToIntFunction<Integer> rank) {
        visited.set(node);
        if (isVariable(node)) {
            diagrams.put(node, bdd.variable(variables.size()));
            variables.add(node);
            return;
        }
        List<Integer> open = IntStream.of(circuit.operandsOf(node))
                .map(Circuit::nodeOf)
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        for (open.removeIf(visited::get); !open.isEmpty(); open.removeIf(visited::get)) {
            budget.spend(1 + open.size() / 16);
            visit(Collections.min(open, Comparator.comparingInt(rank)), rank);
        }
        gates.add(node);
    }

    private boolean isVariable(int node) {
        return node != module && modules.get(node);
    }

    private int newCoinsIn(int node) {
        BitSet coins = (BitSet) supportOf(node).clone();
        coins.andNot(visited);
        return coins.cardinality();
    }

    private BitSet supportOf(int node) {
        BitSet support = supports.get(node);
        if (support == null) {
            support = new BitSet();
            if (isVariable(node)) {
                support.set(node);
            } else {
                for (int operand : circuit.operandsOf(node)) {
                    support.or(supportOf(Circuit.nodeOf(operand)));
                }
            }
            supports.put(node, support);
        }
        return support;
    }

    /** Can be stopped, and then goes on where it was. The lowest operands are joined first, so that few nodes are copied. */
    void build() {
        for (; built < gates.size(); built++) {
            int gate = gates.get(built);
            diagrams.put(
                    gate,
                    IntStream.of(circuit.operandsOf(gate))
                            .mapToObj(this::diagramOf)
                            .sorted(Comparator.comparing(edge -> -bdd.levelOf(edge)))
                            .reduce(Circuit.TRUE, bdd::and));
        }
    }

    /** Once it is built. */
    int root() {
        return diagramOf(2 * module);
    }

    private int diagramOf(int literal) {
        return requireNonNull(diagrams.get(Circuit.nodeOf(literal))) ^ (literal & 1);
    }
}
