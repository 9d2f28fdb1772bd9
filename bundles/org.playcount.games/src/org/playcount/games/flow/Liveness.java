package org.playcount.games.flow;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.playcount.base.Progress;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.symbolic.Expression;
import org.playcount.games.symbolic.Variable;

/** Finds the registers whose values can reach a condition or a move. One that only feeds itself is not live. */
public final class Liveness {
    private final FlowGraph graph;
    private final Predicate<FlowGraph.Edge> testing;
    private final Set<Variable> constants;
    private final Map<Integer, Variable> registers = new HashMap<>();
    private final Map<FlowGraph.Node, BitSet> live = new HashMap<>();

    /**
     * For a graph without unreachable nodes.
     *
     * @param testing the branches whose conditions count
     * @param constants the variables that are not registers
     */
    public Liveness(FlowGraph graph, Predicate<FlowGraph.Edge> testing, Set<Variable> constants, Progress progress) {
        this.graph = graph;
        this.testing = testing;
        this.constants = constants;
        Map<FlowGraph.Node, Integer> ranks = new HashMap<>();
        graph.postOrder().forEach(node -> ranks.put(node, ranks.size()));
        NavigableSet<FlowGraph.Node> open = new TreeSet<>(Comparator.comparing(ranks::get));
        open.addAll(graph.nodes());
        while (!open.isEmpty()) {
            progress.check();
            FlowGraph.Node node = requireNonNull(open.pollFirst());
            BitSet found = new BitSet();
            node.out.forEach(edge -> found.or(before(edge)));
            if (!found.equals(bitsAt(node))) {
                live.put(node, found);
                node.in.forEach(edge -> open.add(edge.from));
            }
        }
    }

    List<Variable> at(FlowGraph.Node node) {
        return bitsAt(node).stream().mapToObj(registers::get).toList();
    }

    public boolean isLive(Variable register, FlowGraph.Node node) {
        return bitsAt(node).get(register.number());
    }

    public void removeDeadAssignments() {
        for (FlowGraph.Edge edge : graph.edges()) {
            if (edge.step instanceof Step.Assign assign && !isLive(assign.register(), edge.to)) {
                edge.step = null;
            }
        }
    }

    private BitSet before(FlowGraph.Edge edge) {
        BitSet bits = (BitSet) bitsAt(edge.to).clone();
        if (edge.move != null) {
            if (edge.move.data() instanceof Move.Drawn drawn) {
                bits.clear(drawn.register().number());
            }
            edge.move.operands().forEach(operand -> use(operand, bits));
        }
        if (edge.step instanceof Step.Branch branch && testing.test(edge)) {
            use(branch.condition(), bits);
        } else if (edge.step instanceof Step.Assign assign
                && bits.get(assign.register().number())) {
            bits.clear(assign.register().number());
            use(assign.value(), bits);
        }
        return bits;
    }

    private void use(Expression expression, BitSet bits) {
        for (Variable variable : expression.variables()) {
            if (!constants.contains(variable)) {
                registers.putIfAbsent(variable.number(), variable);
                bits.set(variable.number());
            }
        }
    }

    private BitSet bitsAt(FlowGraph.Node node) {
        return live.computeIfAbsent(node, absent -> new BitSet());
    }
}
