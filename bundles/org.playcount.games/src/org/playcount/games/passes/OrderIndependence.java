package org.playcount.games.passes;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Budget;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Step;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.flow.Liveness;
import org.playcount.games.symbolic.Cells;
import org.playcount.games.symbolic.Choice;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Expression;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Lookup;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Sort;

/**
 * Proves that the rounds of a loop over an array commute: a round touches only its own cell, and passes nothing on but
 * contributions to reductions, such as sums, maxima and flags.
 */
final class OrderIndependence {
    /** Updates of one register commute if all have the same kind. */
    private enum Kind {
        SUM,
        MAXIMUM,
        MINIMUM
    }

    /** @param operands what the update reads besides the register */
    private record Update(Object kind, List<? extends Expression> operands) {}

    private final Variable array;
    private final BigInteger offset;
    private final GuardedLoop.Counter counter;
    private final Set<Variable> carried = new HashSet<>();
    private final Map<Variable, Object> kinds = new HashMap<>();

    private OrderIndependence(Variable array, BigInteger offset, GuardedLoop.Counter counter) {
        this.array = array;
        this.offset = offset;
        this.counter = counter;
    }

    /** @param offset the index of a round's cell, minus the value of the counter at the start of the round */
    static boolean holds(
            GuardedLoop loop, GuardedLoop.Counter counter, Variable array, BigInteger offset, Liveness liveness) {
        List<FlowGraph.Edge> edges = counter.progress().keySet().stream()
                .flatMap(node -> node.out.stream())
                .toList();
        OrderIndependence proof = new OrderIndependence(array, offset, counter);
        edges.stream()
                .flatMap(edge -> edge.written().stream())
                .filter(register -> !register.equals(array) && liveness.isLive(register, loop.head()))
                .forEach(proof.carried::add);
        return endsInOneWay(loop, edges) && proof.commute(edges);
    }

    /** Of two ways to end early, the order of the rounds would decide which comes first. An inner loop may diverge. */
    private static boolean endsInOneWay(GuardedLoop loop, List<FlowGraph.Edge> edges) {
        return edges.stream()
                        .map(edge -> edge.step)
                        .flatMap(step -> step instanceof Step.Fail
                                ? Stream.<Object>of(step)
                                : step instanceof Step.Reject
                                        ? Stream.of(State.Kind.REJECTED)
                                        : step instanceof Step.Diverge
                                                        || (step instanceof Step.Loop && !loop.owns(step))
                                                ? Stream.of(State.Kind.DIVERGENT)
                                                : Stream.empty())
                        .distinct()
                        .count()
                <= 1;
    }

    private boolean commute(List<FlowGraph.Edge> edges) {
        // A guarded assignment is one update, so its test and its other way are not looked at again.
        Map<FlowGraph.Edge, Update> guarded = new HashMap<>();
        Set<FlowGraph.Edge> tests = new HashSet<>();
        for (FlowGraph.Edge edge : edges) {
            guardedUpdate(edge).ifPresent(update -> {
                guarded.put(edge.to.out.get(0), update);
                tests.addAll(edge.from.out);
            });
        }
        for (FlowGraph.Edge edge : edges) {
            Budget.pollGoverning();
            Variable register = edge.written().filter(carried::contains).orElse(null);
            if (tests.contains(edge) || counter.register().equals(register)) {
                continue;
            }
            List<? extends Expression> read = edge.operands();
            if (register != null) {
                Update update = guarded.containsKey(edge) ? guarded.get(edge) : updateBy(edge, register);
                if (update == null || !update.kind.equals(kinds.computeIfAbsent(register, absent -> update.kind))) {
                    return false;
                }
                read = update.operands;
            }
            Sum own = Sum.of(counter.register())
                    .withConstant(
                            offset.subtract(requireNonNull(counter.progress().get(edge.from))));
            Set<Expression> seen = new HashSet<>();
            if (!read.stream().allMatch(operand -> isLocal(operand, own, seen))) {
                return false;
            }
        }
        return true;
    }

    /** Recognises the taken way of {@code if e > r then r := e}, and its variants. */
    private Optional<Update> guardedUpdate(FlowGraph.Edge way) {
        List<FlowGraph.Edge> ways = way.from.out;
        if (ways.size() == 2
                && way.step instanceof Step.Branch branch
                && way.to.in.size() == 1
                && way.to.out.size() == 1
                && way.to.out.get(0).to.equals(ways.get(1 - ways.indexOf(way)).to)
                && way.to.out.get(0).step instanceof Step.Assign assign
                && carried.contains(assign.register())
                && !assign.register().equals(counter.register())
                && assign.value() instanceof Sum value) {
            return Optional.ofNullable(extremum(branch.condition(), value, Sum.of(assign.register())));
        }
        return Optional.empty();
    }

    /** The update that takes the value if the condition holds, and otherwise keeps the old one. */
    private static @Nullable Update extremum(Formula condition, Sum value, Sum old) {
        if (condition.equals(Comparison.atLeast(value, old))
                || condition.equals(Comparison.atLeast(old, value).negate())) {
            return new Update(Kind.MAXIMUM, List.of(value));
        }
        return condition.equals(Comparison.atLeast(old, value))
                        || condition.equals(Comparison.atLeast(value, old).negate())
                ? new Update(Kind.MINIMUM, List.of(value))
                : null;
    }

    private static @Nullable Update updateBy(FlowGraph.Edge edge, Variable register) {
        if (!(edge.step instanceof Step.Assign assign) || !(assign.value() instanceof Sum value)) {
            return null;
        }
        Sum old = Sum.of(register);
        if (register.sort() == Sort.BOOL) {
            Sum ifFalse =
                    Substitution.of(Map.of(register, Sum.ZERO)).deferring().apply(value);
            Sum ifTrue = Substitution.of(Map.of(register, Sum.ONE)).deferring().apply(value);
            return ifTrue.equals(Sum.ONE)
                    ? new Update(Kind.MAXIMUM, List.of(ifFalse))
                    : ifFalse.equals(Sum.ZERO) ? new Update(Kind.MINIMUM, List.of(ifTrue)) : null;
        } else if (value.isConstant()) {
            return new Update(value, List.of());
        } else if (value.asAtom() instanceof Choice choice && choice.whenFalse().equals(old)) {
            return extremum(choice.condition(), choice.whenTrue(), old);
        } else if (value.asAtom() instanceof Choice choice && choice.whenTrue().equals(old)) {
            return extremum(choice.condition().negate(), choice.whenFalse(), old);
        }
        return edge.increment()
                .map(change -> new Update(Kind.SUM, List.of(change)))
                .orElse(null);
    }

    /** Whether the expression reads nothing that earlier rounds wrote, and the counter only to index the round's own cell. */
    private boolean isLocal(Expression expression, Sum own, Set<Expression> seen) {
        if (!seen.add(expression)) {
            return true;
        } else if (expression instanceof Lookup lookup && lookup.array().equals(array)) {
            return lookup.index().equals(own);
        } else if (expression instanceof Cells cells && cells.base().equals(array)) {
            return cells.writes().stream()
                    .allMatch(write -> write.index().equals(own) && isLocal(write.value(), own, seen));
        }
        return !carried.contains(expression) && expression.parts().stream().allMatch(part -> isLocal(part, own, seen));
    }
}
