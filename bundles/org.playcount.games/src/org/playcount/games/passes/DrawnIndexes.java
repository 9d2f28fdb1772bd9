package org.playcount.games.passes;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Range;
import org.playcount.games.automaton.Step;
import org.playcount.games.flow.Definitions;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.flow.Liveness;
import org.playcount.games.symbolic.Atom;
import org.playcount.games.symbolic.Cells;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Expression;
import org.playcount.games.symbolic.Lookup;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;

/**
 * Follows the uniform draws that index an array, as the values of a scalarset (Ip and Dill). Such a value may be copied, with
 * a constant added, be compared for equality with another, and index the array. Any other use would tell the cells apart.
 */
final class DrawnIndexes {
    /** A draw, and what has to be added to its value to give an index. */
    record Source(FlowGraph.Edge draw, BigInteger offset) {
        Range cells() {
            Range values = draw.drawn().orElseThrow().input().bands().get(0).values();
            return new Range(values.first().add(offset), values.last().add(offset));
        }
    }

    /** At the node, the index is a register plus a constant. */
    private record Holder(FlowGraph.Node node, Sum index) {}

    private final Variable array;
    private final Liveness liveness;
    private final Budget budget;
    private final Deque<Source> open = new ArrayDeque<>();
    private final Set<Source> sources = new HashSet<>();
    private final Set<FlowGraph.Node> holding = new HashSet<>();

    DrawnIndexes(Variable array, Liveness liveness, Budget budget) {
        this.array = array;
        this.liveness = liveness;
        this.budget = budget;
    }

    /** The draws that an index can come from, which are then followed; nothing if it can come from anything else. */
    Optional<List<Source>> trace(FlowGraph.Node node, Sum index) {
        List<Source> found = new ArrayList<>();
        if (!trace(node, index, new HashMap<>(), found) || found.isEmpty()) {
            return Optional.empty();
        }
        found.stream().filter(sources::add).forEach(open::add);
        return Optional.of(found);
    }

    private boolean trace(FlowGraph.Node node, Sum index, Map<FlowGraph.Edge, BigInteger> offsets, List<Source> found) {
        if (!(index.withConstant(BigInteger.ZERO).asAtom() instanceof Variable register)) {
            return false;
        }
        for (FlowGraph.Edge edge : Definitions.reaching(node, register, budget)) {
            BigInteger known = offsets.putIfAbsent(edge, index.constant());
            if (known != null) {
                if (!known.equals(index.constant())) {
                    return false;
                }
            } else if (edge.drawn()
                    .filter(drawn -> drawn.input().domain() != null
                            && drawn.input().bands().size() == 1)
                    .isPresent()) {
                found.add(new Source(edge, index.constant()));
            } else if (!(edge.step instanceof Step.Assign assign
                    && assign.value() instanceof Sum value
                    && trace(edge.from, value.plus(Sum.of(index.constant())), offsets, found))) {
                return false;
            }
        }
        return true;
    }

    /** Follows all that has been traced, and gives the draws that do not treat the cells alike. */
    Set<FlowGraph.Edge> asymmetric(Range cells) {
        Set<FlowGraph.Edge> found = new HashSet<>();
        while (!open.isEmpty()) {
            Source source = open.remove();
            if (!follow(source) || !source.cells().equals(cells)) {
                found.add(source.draw);
            }
        }
        return found;
    }

    /** Whether a register can hold one of the followed values at the node. */
    boolean isHeldAt(FlowGraph.Node node) {
        return holding.contains(node);
    }

    boolean drawsIndex(FlowGraph.Edge edge) {
        return sources.stream().anyMatch(source -> source.draw.equals(edge));
    }

    /** Marks all nodes that the value reaches as an index, and tells whether it has no other use. */
    private boolean follow(Source source) {
        boolean proper = true;
        Set<Holder> seen = new HashSet<>();
        Map<FlowGraph.Edge, Sum> copied = new HashMap<>();
        Deque<Holder> holders = new ArrayDeque<>(List.of(new Holder(
                source.draw.to, Sum.of(source.draw.written().orElseThrow()).withConstant(source.offset))));
        while (!holders.isEmpty()) {
            budget.check();
            Holder holder = holders.pop();
            Variable register = (Variable) holder.index.atoms().get(0);
            if (!liveness.isLive(register, holder.node) || !seen.add(holder)) {
                continue;
            }
            holding.add(holder.node);
            for (FlowGraph.Edge edge : holder.node.out) {
                if (edge.step instanceof Step.Assign assign
                        && assign.value() instanceof Sum value
                        && value.minus(holder.index).isConstant()) {
                    Sum index = Sum.of(assign.register()).plus(holder.index.minus(value));
                    // A cycle that shifts the value would give endlessly many holders.
                    if (index.equals(copied.computeIfAbsent(edge, absent -> index))) {
                        holders.push(new Holder(edge.to, index));
                    } else {
                        proper = false;
                    }
                } else {
                    Set<Expression> checked = new HashSet<>();
                    proper &= edge.operands().stream().allMatch(operand -> isProper(operand, holder, checked));
                }
                if (!edge.written().equals(Optional.of(register))) {
                    holders.push(new Holder(edge.to, holder.index));
                }
            }
        }
        return proper;
    }

    private boolean isProper(Expression expression, Holder holder, Set<Expression> checked) {
        Atom register = holder.index.atoms().get(0);
        if (!expression.variables().contains(register) || !checked.add(expression)) {
            return true;
        } else if (expression instanceof Lookup lookup && lookup.array().equals(array)) {
            return lookup.index().equals(holder.index);
        } else if (expression instanceof Cells cells && cells.base().equals(array)) {
            return cells.writes().stream()
                    .allMatch(write -> (write.index().equals(holder.index) || isProper(write.index(), holder, checked))
                            && isProper(write.value(), holder, checked));
        } else if (expression instanceof Comparison test
                && (test.relation() == Comparison.Relation.EQUAL || test.relation() == Comparison.Relation.UNEQUAL)
                && test.form().atoms().contains(register)) {
            Sum difference = test.form().minus(Sum.of(test.bound()));
            return Stream.of(holder.index.minus(difference), holder.index.plus(difference))
                    .filter(other -> !other.variables().contains(register))
                    .anyMatch(other -> trace(holder.node, other).isPresent());
        }
        return !expression.equals(register)
                && expression.parts().stream().allMatch(part -> isProper(part, holder, checked));
    }
}
