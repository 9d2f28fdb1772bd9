package org.playcount.games.passes;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.playcount.base.Budget;
import org.playcount.games.automaton.Step;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.flow.Liveness;
import org.playcount.games.symbolic.Atom;
import org.playcount.games.symbolic.Cells;
import org.playcount.games.symbolic.Choice;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Expression;
import org.playcount.games.symbolic.Lookup;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;

/**
 * The classes of a value that is only moved, between registers and cells, and compared with constants. Two values that every
 * such comparison treats alike give the same runs. The comparisons are found by following the value forwards from its edge.
 */
final class ValueClasses {
    /** At the node, the value can be in the register, or in a cell of it. */
    private record Holder(FlowGraph.Node node, Variable register) {}

    private final Set<Comparison> tests = new LinkedHashSet<>();
    private final Set<FlowGraph.Edge> copies = new HashSet<>();
    private boolean stored;
    private boolean readOtherwise;

    private ValueClasses() {}

    /** Nothing if the value that the edge writes has any other use. */
    static Optional<ValueClasses> writtenBy(FlowGraph.Edge source, Liveness liveness, Budget budget) {
        ValueClasses classes = new ValueClasses();
        Map<Variable, BitSet> seen = new HashMap<>();
        Deque<Holder> open =
                new ArrayDeque<>(List.of(new Holder(source.to, source.written().orElseThrow())));
        while (!open.isEmpty() && !classes.readOtherwise) {
            budget.check();
            Holder holder = open.remove();
            BitSet visited = seen.computeIfAbsent(holder.register, absent -> new BitSet());
            if (!visited.get(holder.node.serial) && liveness.isLive(holder.register, holder.node)) {
                visited.set(holder.node.serial);
                for (FlowGraph.Edge edge : holder.node.out) {
                    classes.follow(edge, holder.register, open);
                }
            }
        }
        return Optional.of(classes).filter(found -> !found.readOtherwise);
    }

    private void follow(FlowGraph.Edge edge, Variable register, Deque<Holder> open) {
        Reader reader = new Reader(register);
        boolean survives = !edge.written().equals(Optional.of(register));
        if (edge.step instanceof Step.Assign assign) {
            Sum moved = movedBy(assign);
            if (assign.value() instanceof Cells cells && !cells.writes().isEmpty()) {
                reader.read(cells.writes().get(0).index());
                survives = true;
            }
            if (reader.passesOn(moved)) {
                copies.add(edge);
                open.add(new Holder(edge.to, assign.register()));
            }
        } else {
            edge.operands().forEach(reader::read);
        }
        if (survives) {
            stored |= edge.drawn().isPresent() || edge.step instanceof Step.Nesting;
            open.add(new Holder(edge.to, register));
        }
    }

    /** What an assignment puts into its register, into one cell, or into all cells. */
    static Sum movedBy(Step.Assign assign) {
        return !(assign.value() instanceof Cells cells)
                ? (Sum) assign.value()
                : cells.writes().isEmpty()
                        ? (Sum) cells.base()
                        : cells.writes().get(0).value();
    }

    /** The assignments that move the value on. */
    Set<FlowGraph.Edge> copies() {
        return copies;
    }

    /** Whether the value outlives a draw or a loop's head, and so can be part of a state. */
    boolean isStored() {
        return stored;
    }

    /** The values at which some comparison changes its truth, coming from below. */
    NavigableSet<BigInteger> starts() {
        NavigableSet<BigInteger> starts = new TreeSet<>();
        for (Comparison test : tests) {
            if (test.relation() != Comparison.Relation.AT_MOST) {
                starts.add(test.bound());
            }
            if (test.relation() != Comparison.Relation.AT_LEAST) {
                starts.add(test.bound().add(BigInteger.ONE));
            }
        }
        return starts;
    }

    /** Gives each value of a class the same one of them: the first that it is asked for. */
    UnaryOperator<BigInteger> representatives() {
        Set<BigInteger> named = new HashSet<>();
        NavigableSet<BigInteger> steps = new TreeSet<>();
        for (Comparison test : tests) {
            switch (test.relation()) {
                case EQUAL, UNEQUAL -> named.add(test.bound());
                case AT_LEAST -> steps.add(test.bound());
                case AT_MOST -> steps.add(test.bound().add(BigInteger.ONE));
            }
        }
        Map<Optional<BigInteger>, BigInteger> byStep = new HashMap<>();
        return value -> named.contains(value)
                ? value
                : byStep.computeIfAbsent(Optional.ofNullable(steps.floor(value)), absent -> value);
    }

    /** Notes how the expressions of one edge use a register. */
    private final class Reader {
        private final Variable register;
        private final Set<Expression> seen = new HashSet<>();
        private final Map<Sum, Boolean> passed = new HashMap<>();

        Reader(Variable register) {
            this.register = register;
        }

        /** Whether the sum can evaluate to the register's value, or to that of one of its cells. */
        boolean passesOn(Sum sum) {
            Boolean known = passed.get(sum);
            if (known != null || !sum.variables().contains(register)) {
                return known != null && known;
            }
            Atom atom = sum.asAtom();
            boolean passes = register.equals(atom);
            if (atom instanceof Lookup lookup && lookup.array().equals(register)) {
                read(lookup.index());
                passes = true;
            } else if (atom instanceof Choice choice) {
                read(choice.condition());
                passes = passesOn(choice.whenTrue());
                passes |= passesOn(choice.whenFalse());
            } else if (!passes) {
                read(sum);
            }
            passed.put(sum, passes);
            return passes;
        }

        void read(Expression expression) {
            if (!expression.variables().contains(register) || !seen.add(expression)) {
                return;
            } else if (expression instanceof Comparison test) {
                if (passesOn(test.form())) {
                    tests.add(test);
                }
                return;
            }
            readOtherwise |= expression.equals(register);
            expression.parts().forEach(this::read);
        }
    }
}
