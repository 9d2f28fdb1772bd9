package org.playcount.games.construction;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Value;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.SourceRange;

/** Writes assignments, and keeps an operand safe from those that the operands after it make. */
final class Assignments {
    /** An operand as it was, and what was evaluated after it. */
    record Kept<T>(Sum operand, T later) {}

    private final FlowGraph graph;
    private final Registers registers;
    // When each register was last assigned, measured in assignments.
    private final Map<Variable, Integer> lastAssigned = new HashMap<>();
    private int written;

    Assignments(FlowGraph graph, Registers registers) {
        this.graph = graph;
        this.registers = registers;
    }

    void assign(Variable register, Value value, SourceRange range) {
        lastAssigned.put(register, ++written);
        graph.step(new Step.Assign(register, value, range));
    }

    /** The operand is copied only if the work turns out to assign one of its registers. */
    <T> Kept<T> keeping(Move.Given operand, SourceRange range, Supplier<T> work) {
        FlowGraph.Edge spare = graph.step(null);
        int before = written;
        Set<Variable> held = new HashSet<>(operand.value().variables());
        Variable copy = registers.holding(held, () -> registers.temporary(operand.sort()));
        held.add(copy);
        T later = registers.holding(held, work);
        if (operand.value().variables().stream()
                .allMatch(register -> lastAssigned.getOrDefault(register, 0) <= before)) {
            return new Kept<>(operand.value(), later);
        }
        spare.step = new Step.Assign(copy, operand.value(), range);
        return new Kept<>(Sum.of(copy), later);
    }
}
