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
import org.playcount.base.numbers.Weight;

/** The decision diagram of one module, whose inner modules are its variables. They are ordered by a depth-first search. */
final class ModuleDiagram {
    /** Which operand of a gate the search takes next. */
    enum Order {
        MOST_READ_FIRST,
        FEWEST_NEW_COINS_FIRST
    }

    private final Circuit circuit;
    private final int module;
    private final Map<Integer, Weight> solved;
    private final Budget budget;
    private final Bdd bdd;
    private final List<Weight> chances = new ArrayList<>();
    private final Map<Integer, Integer> diagrams = new HashMap<>();
    private final Map<Integer, BitSet> supports = new HashMap<>();
    private final BitSet visited = new BitSet();
    // Each gate comes after its operands.
    private final List<Integer> gates = new ArrayList<>();
    private int built;

    /**
     * @param solved the probability of each inner module
     * @param readers how many gates read each node
     */
    ModuleDiagram(Circuit circuit, int module, Map<Integer, Weight> solved, int[] readers, Order order, Budget budget) {
        this.circuit = circuit;
        this.module = module;
        this.solved = solved;
        this.budget = budget;
        this.bdd = new Bdd(budget);
        visit(module, order == Order.MOST_READ_FIRST ? node -> -readers[node] : this::newCoinsIn);
    }

    private void visit(int node, ToIntFunction<Integer> rank) {
        visited.set(node);
        Weight chance = solved.get(node);
        if (chance != null) {
            diagrams.put(node, bdd.variable(chances.size()));
            chances.add(chance);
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

    private int newCoinsIn(int node) {
        BitSet coins = (BitSet) supportOf(node).clone();
        coins.andNot(visited);
        return coins.cardinality();
    }

    private BitSet supportOf(int node) {
        BitSet support = supports.get(node);
        if (support == null) {
            support = new BitSet();
            if (solved.containsKey(node)) {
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
    Weight probability() {
        return WeightedCount.of(bdd, diagramOf(2 * module), chances, budget);
    }

    private int diagramOf(int literal) {
        return requireNonNull(diagrams.get(Circuit.nodeOf(literal))) ^ (literal & 1);
    }
}
