package org.playcount.games.passes;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Budget;
import org.playcount.base.SelfCheck;
import org.playcount.base.Threshold;
import org.playcount.games.automaton.Step;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.flow.Liveness;
import org.playcount.games.symbolic.Cells;
import org.playcount.games.symbolic.Choice;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Expression;
import org.playcount.games.symbolic.Lookup;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;

/**
 * Scalar replacement of arrays: an array that is read only at constant indexes becomes a register for each cell that is
 * read. A write may also read the cell that it writes, as {@code a[i] := a[i] + 1} does, since that read matters only
 * for the cells that are kept.
 */
final class ArraySplitting {
    /** An array of which more cells are read stays whole. */
    private static final Threshold CELLS_SPLIT = new Threshold("CELLS_SPLIT", 0, 64);

    private final FlowGraph graph;
    private final Budget budget;
    private final Map<Variable, NavigableMap<BigInteger, Variable>> cells = new LinkedHashMap<>();
    private final Set<Variable> whole = new HashSet<>();

    ArraySplitting(FlowGraph graph, Budget budget) {
        this.graph = graph;
        this.budget = budget;
    }

    /** Tells whether any array was split. */
    boolean run() {
        for (FlowGraph.Edge edge : graph.edges()) {
            if (edge.step instanceof Step.Assign assign && assign.value() instanceof Cells) {
                cells.putIfAbsent(assign.register(), new TreeMap<>());
                edge.step = withValueInPlace(assign, edge.from);
            }
        }
        if (cells.isEmpty()) {
            return false;
        }
        new Liveness(graph, branch -> true, Set.of(), budget).removeDeadAssignments();
        graph.edges().forEach(this::noteReads);
        cells.entrySet()
                .removeIf(array -> whole.contains(array.getKey())
                        || array.getValue().size() > budget.thresholds().of(CELLS_SPLIT));
        graph.edges().forEach(this::rewrite);
        return !cells.isEmpty();
    }

    /**
     * Propagates the temporary that carries a value into a cell, since the temporary hides which cells the write reads.
     */
    private Step.Assign withValueInPlace(Step.Assign assign, FlowGraph.Node at) {
        List<Cells.Write> writes = ((Cells) assign.value()).writes();
        if (writes.size() != 1 || !(writes.get(0).value().asAtom() instanceof Variable temporary)) {
            return assign;
        }
        Set<Variable> changed = new HashSet<>(Set.of(temporary));
        for (FlowGraph.Node node = at; node.in.size() == 1; node = node.in.get(0).from) {
            budget.check();
            FlowGraph.Edge earlier = node.in.get(0);
            if (earlier.written().equals(Optional.of(temporary))) {
                return earlier.step instanceof Step.Assign copy
                                && Collections.disjoint(copy.value().variables(), changed)
                        ? new Step.Assign(
                                assign.register(),
                                Cells.in(assign.register())
                                        .with(List.of(
                                                new Cells.Write(writes.get(0).index(), (Sum) copy.value()))),
                                assign.range())
                        : assign;
            }
            earlier.written().ifPresent(changed::add);
        }
        return assign;
    }

    private void noteReads(FlowGraph.Edge edge) {
        Consumer<Lookup> read = lookup -> {
            if (lookup.index().isConstant()) {
                cells.computeIfAbsent(lookup.array(), absent -> new TreeMap<>())
                        .computeIfAbsent(lookup.index().constant(), index -> cell(lookup.array(), index));
            } else {
                whole.add(lookup.array());
            }
        };
        if (edge.move != null) {
            edge.move.operands().forEach(operand -> lookupsIn(operand).forEach(read));
        } else if (edge.step instanceof Step.Branch branch) {
            lookupsIn(branch.condition()).forEach(read);
        } else if (edge.step instanceof Step.Assign assign) {
            for (Lookup lookup : lookupsIn(assign.value()).toList()) {
                Optional<Sum> index = assign.value() instanceof Cells array
                        ? array.writes().stream().map(Cells.Write::index).findFirst()
                        : Optional.empty();
                if (!lookup.array().equals(assign.register())
                        || index.filter(Sum::isConstant).isPresent()) {
                    read.accept(lookup);
                } else if (!index.equals(Optional.of(lookup.index()))) {
                    // The cells are written one after the other, so none may depend on another.
                    whole.add(lookup.array());
                }
            }
        } else if (edge.step instanceof Step.Interchangeable symmetric) {
            whole.add(symmetric.array());
        } else if (edge.step != null && !edge.step.operands().isEmpty()) {
            throw SelfCheck.unhandled(edge.step);
        }
    }

    private Stream<Lookup> lookupsIn(Expression expression) {
        return expression.subexpressions().stream()
                .filter(Lookup.class::isInstance)
                .map(Lookup.class::cast);
    }

    private Variable cell(Variable array, BigInteger index) {
        Variable cell = graph.newRegister(array.name() + "[" + index + "]", array.sort(), array.range());
        return array.identifier()
                .map(name -> cell.holding(name + "[" + index + "]"))
                .orElse(cell);
    }

    private void rewrite(FlowGraph.Edge edge) {
        if (edge.move != null) {
            edge.move = edge.move.substitute(reading(null));
        } else if (edge.step instanceof Step.Assign assign && cells.containsKey(assign.register())) {
            edge.step = null;
            FlowGraph.Node after = graph.cut(edge);
            requireNonNull(cells.get(assign.register())).forEach((index, cell) -> {
                Sum value = valueOf(cell, Sum.of(index), (Cells) assign.value());
                if (!value.equals(Sum.of(cell))) {
                    graph.step(new Step.Assign(cell, value, assign.range()));
                }
            });
            graph.go(after, null, null);
        } else if (edge.step != null) {
            edge.step = edge.step.substitute(reading(null));
        }
    }

    private Sum valueOf(Variable cell, Sum index, Cells assigned) {
        if (assigned.base() instanceof Sum fill) {
            return reading(null).apply(fill);
        }
        Cells.Write write = assigned.writes().get(0);
        return Choice.of(
                Comparison.equal(reading(null).apply(write.index()), index),
                reading(cell).apply(write.value()),
                Sum.of(cell));
    }

    /** @param written the cell that a write to a variable index is taken to hit */
    private Substitution reading(@Nullable Variable written) {
        return new Substitution(atom -> atom instanceof Lookup lookup && cells.containsKey(lookup.array())
                        ? Sum.of(requireNonNull(
                                lookup.index().isConstant()
                                        ? requireNonNull(cells.get(lookup.array()))
                                                .get(lookup.index().constant())
                                        : written))
                        : null)
                .deferring();
    }
}
