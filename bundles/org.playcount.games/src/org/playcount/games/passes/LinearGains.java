package org.playcount.games.passes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.playcount.base.Budget;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Step;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.symbolic.Atom;
import org.playcount.games.symbolic.Expression;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Sort;

/**
 * Writes a result as a sum of gains along the run, by a backward data-flow analysis. At each node, a register that only
 * feeds the result does so with a fixed coefficient. An assignment to it then gains that coefficient times what it adds from
 * the other registers. A register whose coefficient depends on the way that is taken, or that is read otherwise, stays.
 */
final class LinearGains {
    private final FlowGraph graph;
    private final Budget budget;
    // The registers that are to go.
    private final Set<Variable> summed = new HashSet<>();

    LinearGains(FlowGraph graph, Budget budget) {
        this.graph = graph;
        this.budget = budget;
        for (FlowGraph.Edge edge : graph.edges()) {
            if (edge.step instanceof Step.Assign assign
                    && assign.value() instanceof Sum
                    && assign.register().sort() == Sort.INT) {
                summed.add(assign.register());
            }
        }
        graph.edges().forEach(edge -> edge.drawn().ifPresent(drawn -> summed.remove(drawn.register())));
    }

    /** The gain of each answer, and of each assignment to a register that can go. */
    Map<FlowGraph.Edge, Sum> find() {
        while (true) {
            int before = summed.size();
            graph.edges().forEach(this::keepWhatIsRead);
            if (summed.size() == before) {
                Map<FlowGraph.Edge, Sum> gains = propagate();
                if (summed.size() == before) {
                    return gains;
                }
            }
        }
    }

    private Optional<Sum> linearValueOf(FlowGraph.Edge edge) {
        return edge.step instanceof Step.Assign assign && summed.contains(assign.register())
                ? Optional.of((Sum) assign.value())
                : edge.answer();
    }

    private void keepWhatIsRead(FlowGraph.Edge edge) {
        budget.check();
        summed.removeAll(linearValueOf(edge)
                .map(value -> Expression.variablesOf(value.atoms().stream()
                        .filter(atom -> !(atom instanceof Variable))
                        .toList()))
                .orElseGet(() -> Expression.variablesOf(edge.operands())));
    }

    /** At each node, finds the sum of the registers that are to go which the result will have. Nodes that cannot answer have none. */
    private Map<FlowGraph.Edge, Sum> propagate() {
        Map<FlowGraph.Edge, Sum> gains = new LinkedHashMap<>();
        graph.edges().stream()
                .filter(edge -> linearValueOf(edge).isPresent())
                .forEach(edge -> gains.put(edge, Sum.ZERO));
        FlowGraph.Node end = graph.end(State.Kind.ACCEPTING);
        Map<FlowGraph.Node, Sum> shares = new HashMap<>(Map.of(end, Sum.ZERO));
        Deque<FlowGraph.Node> open = new ArrayDeque<>(List.of(end));
        Set<Atom> conflicting = new HashSet<>();
        while (!open.isEmpty()) {
            FlowGraph.Node node = open.remove();
            for (FlowGraph.Edge edge : node.in) {
                budget.check();
                Sum after = requireNonNull(shares.get(node));
                Sum whole = linearValueOf(edge)
                        .map(value -> edge.written()
                                .map(register -> Substitution.of(Map.of(register, value))
                                        .deferring()
                                        .apply(after))
                                .orElse(value))
                        .orElse(after);
                Sum share = summedPartOf(whole);
                gains.replace(edge, whole.minus(share));
                Sum known = shares.putIfAbsent(edge.from, share);
                if (known == null) {
                    open.add(edge.from);
                } else {
                    conflicting.addAll(known.minus(share).atoms());
                }
            }
        }
        summed.removeIf(conflicting::contains);
        return gains;
    }

    private Sum summedPartOf(Sum value) {
        Sum part = Sum.ZERO;
        for (int i = 0; i < value.atoms().size(); i++) {
            if (value.atoms().get(i) instanceof Variable register && summed.contains(register)) {
                part = part.plus(Sum.of(register).times(value.coefficientAt(i)));
            }
        }
        return part;
    }
}
