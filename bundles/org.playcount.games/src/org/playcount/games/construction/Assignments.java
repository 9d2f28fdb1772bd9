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

/** Emits assignments, and preserves left-to-right evaluation: an operand is copied if a later operand overwrites it. */
final class Assignments {
    /** The value that an operand had, and the result of the work after it. */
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

    /**
     * Emits the work, and copies the operand beforehand if the work turns out to assign one of the operand's registers.
     * A non-linear operand is also copied before further draws, so that a maximum of many draws holds one value and not all.
     */
    <T> Kept<T> keeping(Move.Given operand, SourceRange range, Supplier<T> work) {
        FlowGraph.Edge spare = graph.step(null);
        int before = written;
        int drawsBefore = graph.draws();
        Set<Variable> held = new HashSet<>(operand.value().variables());
        Variable copy = registers.holding(held, () -> registers.temporary(operand.sort()));
        held.add(copy);
        T later = registers.holding(held, work);
        Set<Variable> read = operand.value().variables();
        boolean folds = graph.draws() > drawsBefore
                && read.size() > 1
                && !operand.value().atoms().stream().allMatch(Variable.class::isInstance);
        if (!folds && read.stream().allMatch(register -> lastAssigned.getOrDefault(register, 0) <= before)) {

            return new Kept<>(operand.value(), later);
        }
        spare.step = new Step.Assign(copy, operand.value(), range);
        return new Kept<>(Sum.of(copy), later);
    }
}
