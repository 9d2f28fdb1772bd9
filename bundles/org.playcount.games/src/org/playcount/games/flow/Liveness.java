package org.playcount.games.flow;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.symbolic.Expression;
import org.playcount.games.symbolic.Variable;

/**
 * Strong liveness, by a backward data-flow analysis: finds the registers whose values can reach a condition or a move.
 * A register that only feeds itself is not live.
 */
public final class Liveness {
    /** The size of the blocks that sets of live registers share. */
    private static final Threshold REGISTERS_PER_BLOCK = new Threshold("REGISTERS_PER_BLOCK", 2, 1024);

    private final FlowGraph graph;
    private final Budget budget;
    private final List<FlowGraph.Node> order;
    private final int[] ranks;
    private final Predicate<FlowGraph.Edge> testing;
    private final Set<Variable> constants;
    private final Map<Integer, Variable> registers = new HashMap<>();
    private final NumberSet[] live;
    private final NumberSet none;

    /**
     * The graph must have no unreachable nodes.
     *
     * @param testing the branches whose conditions count
     * @param constants the variables that are not registers
     */
    public Liveness(FlowGraph graph, Predicate<FlowGraph.Edge> testing, Set<Variable> constants, Budget budget) {
        this.graph = graph;
        this.testing = testing;
        this.constants = constants;
        this.none = new NumberSet((int) budget.thresholds().of(REGISTERS_PER_BLOCK));
        this.budget = budget;
        this.order = graph.postOrder();
        this.ranks = new int[graph.nodesMade()];
        this.live = new NumberSet[ranks.length];
        Arrays.fill(live, none);
        for (int rank = 0; rank < order.size(); rank++) {
            ranks[order.get(rank).serial] = rank;
        }
        update(order);
    }

    /** Goes on after the branches out of some nodes have come to count. */
    public void update(List<FlowGraph.Node> changed) {
        BitSet open = new BitSet();
        changed.forEach(node -> open.set(ranks[node.serial]));
        // Sweeps in postorder, so that a loop is gone through once for all the registers that became live at its head.
        for (int rank = open.nextSetBit(0); rank >= 0; rank = open.nextSetBit(open.length() > rank ? rank : 0)) {
            budget.check();
            open.clear(rank);
            FlowGraph.Node node = order.get(rank);
            NumberSet found = none;
            for (int i = 0; i < node.out.size(); i++) {
                found = found.union(before(node.out.get(i)));
            }
            // Live sets only grow, so sizes tell a change.
            if (found.size() > live[node.serial].size()) {
                live[node.serial] = found;
                for (int i = 0; i < node.in.size(); i++) {
                    open.set(ranks[node.in.get(i).from.serial]);
                }
            }
        }
    }

    /** The liveness of a term whose result does not count. */
    public static Liveness ofDecisions(FlowGraph graph, Budget budget) {
        Map<FlowGraph.Edge, Move> answers = graph.dropAnswers();
        try {
            return new Liveness(graph, branch -> true, Set.of(), budget);
        } finally {
            answers.forEach((edge, move) -> edge.move = move);
        }
    }

    List<Variable> at(FlowGraph.Node node) {
        return new LiveList(numbersAt(node), registers);
    }

    public boolean isLive(Variable register, FlowGraph.Node node) {
        return numbersAt(node).contains(register.number());
    }

    public void removeDeadAssignments() {
        for (FlowGraph.Edge edge : graph.edges()) {
            if (edge.step instanceof Step.Assign assign && !isLive(assign.register(), edge.to)) {
                edge.step = null;
            }
        }
    }

    private NumberSet before(FlowGraph.Edge edge) {
        NumberSet numbers = numbersAt(edge.to);
        if (edge.move != null) {
            if (edge.move.data() instanceof Move.Drawn drawn) {
                numbers = numbers.with(drawn.register().number(), false);
            }
            for (Expression operand : edge.move.operands()) {
                numbers = using(operand, numbers);
            }
        }
        if (edge.step instanceof Step.Assign assign) {
            int written = assign.register().number();
            return numbers.contains(written) ? using(assign.value(), numbers.with(written, false)) : numbers;
        } else if (edge.step != null && (!(edge.step instanceof Step.Branch) || testing.test(edge))) {
            for (Expression operand : edge.step.operands()) {
                numbers = using(operand, numbers);
            }
        }
        return numbers;
    }

    private NumberSet using(Expression expression, NumberSet after) {
        NumberSet numbers = after;
        for (Variable variable : expression.variables()) {
            if (!numbers.contains(variable.number()) && !constants.contains(variable)) {
                registers.putIfAbsent(variable.number(), variable);
                numbers = numbers.with(variable.number(), true);
            }
        }
        return numbers;
    }

    private NumberSet numbersAt(FlowGraph.Node node) {
        return node.serial < live.length ? live[node.serial] : none;
    }

    /** A lazy list, since eager lists would take the number of states times the number of registers. */
    private static final class LiveList extends AbstractList<Variable> implements RandomAccess {
        private final NumberSet numbers;
        private final Map<Integer, Variable> registers;
        private final int size;
        private volatile @Nullable List<Variable> written;

        LiveList(NumberSet numbers, Map<Integer, Variable> registers) {
            this.numbers = numbers;
            this.registers = registers;
            this.size = numbers.size();
        }

        @Override
        public Variable get(int index) {
            List<Variable> list = written;
            if (list == null) {
                list = numbers.stream().mapToObj(registers::get).toList();
                written = list;
            }
            return list.get(index);
        }

        @Override
        public int size() {
            return size;
        }
    }
}
