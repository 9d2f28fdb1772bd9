package org.playcount.games.passes;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Budget;
import org.playcount.base.graphs.Reachable;
import org.playcount.base.numbers.Range;
import org.playcount.games.automaton.Step;
import org.playcount.games.flow.Definitions;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;

/**
 * A loop of a flow graph whose guard is one linear comparison.
 *
 * @param test the edge out of the loop's head
 * @param round the node after the guard has held
 * @param exit the node after the loop has been left
 */
record GuardedLoop(FlowGraph.Edge test, Step.Loop mark, Comparison guard, FlowGraph.Node round, FlowGraph.Node exit) {
    /**
     * A register that takes each of some values in one round, as that of a {@code for} does.
     *
     * @param step 1 or −1
     * @param progress for each node of the body, what the round has added to the register so far
     */
    record Counter(Variable register, Range values, BigInteger step, Map<FlowGraph.Node, BigInteger> progress) {}

    /** Inner loops come before the loops around them. */
    static List<GuardedLoop> allIn(FlowGraph graph) {
        graph.bypassEmptyEdges();
        return graph.postOrder().stream()
                .flatMap(node -> node.out.stream())
                .flatMap(edge -> testedBy(edge).stream())
                .toList();
    }

    private static Optional<GuardedLoop> testedBy(FlowGraph.Edge test) {
        List<FlowGraph.Edge> ways = test.to.out;
        if (!(test.step instanceof Step.Loop mark) || mark.event() != Step.LoopEvent.TEST || ways.size() != 2) {
            return Optional.empty();
        }
        for (int i = 0; i < 2; i++) {
            List<FlowGraph.Edge> leaving = ways.get(1 - i).to.out;
            if (ways.get(i).step instanceof Step.Branch branch
                    && branch.condition() instanceof Comparison guard
                    && leaving.size() == 1
                    && new Step.Loop(mark.number(), Step.LoopEvent.EXIT, mark.range()).equals(leaving.get(0).step)) {
                return Optional.of(new GuardedLoop(test, mark, guard, ways.get(i).to, leaving.get(0).to));
            }
        }
        return Optional.empty();
    }

    FlowGraph.Node head() {
        return test.from;
    }

    /** Whether the step is one of this loop's marks. */
    boolean owns(@Nullable Step step) {
        return step instanceof Step.Loop other && other.number() == mark.number();
    }

    /** The edges with which runs enter the loop. */
    List<FlowGraph.Edge> entries() {
        return head().in.stream()
                .filter(edge -> owns(edge.step) && isEntry(edge.step))
                .toList();
    }

    private static boolean isEntry(@Nullable Step step) {
        return step instanceof Step.Loop loop && loop.event() == Step.LoopEvent.ENTER;
    }

    /** The nodes of a round, up to the head or to where a run ends; neither of those is included. */
    Set<FlowGraph.Node> body() {
        Predicate<FlowGraph.Node> inside = node -> !node.equals(head()) && !node.out.isEmpty();
        return Reachable.from(
                Stream.of(round).filter(inside).toList(),
                node -> node.out.stream().map(edge -> edge.to).filter(inside).toList());
    }

    /** Nothing unless the guard's register starts at a constant, and each round takes it one step toward the guard's bound. */
    Optional<Counter> counter(Budget budget) {
        boolean rises = guard.relation() == Comparison.Relation.AT_MOST;
        if (!(guard.form().asAtom() instanceof Variable register)
                || (!rises && guard.relation() != Comparison.Relation.AT_LEAST)) {
            return Optional.empty();
        }
        BigInteger step = rises ? BigInteger.ONE : BigInteger.ONE.negate();
        return startOf(register, budget)
                .map(start -> rises ? new Range(start, guard.bound()) : new Range(guard.bound(), start))
                .filter(values -> !values.isEmpty())
                .flatMap(values -> progressOf(register, budget)
                        .filter(progress -> step.equals(progress.remove(head())))
                        .map(progress -> new Counter(register, values, step, progress)));
    }

    private Optional<BigInteger> startOf(Variable register, Budget budget) {
        List<Optional<BigInteger>> starts = entries().stream()
                .flatMap(entry -> Definitions.reaching(entry.from, register, budget).stream())
                .map(edge -> edge.step instanceof Step.Assign assign
                                && assign.value() instanceof Sum value
                                && value.isConstant()
                        ? Optional.of(value.constant())
                        : Optional.<BigInteger>empty())
                .distinct()
                .toList();
        return starts.size() == 1 ? starts.get(0) : Optional.empty();
    }

    /** Nothing if two paths to a node add different amounts, or a round can be left other than by the end of the run. */
    private Optional<Map<FlowGraph.Node, BigInteger>> progressOf(Variable register, Budget budget) {
        Map<FlowGraph.Node, BigInteger> progress = new LinkedHashMap<>(Map.of(round, BigInteger.ZERO));
        for (FlowGraph.Node node : body()) {
            budget.check();
            for (FlowGraph.Edge edge : node.out) {
                Optional<Sum> change =
                        edge.written().equals(Optional.of(register)) ? edge.increment() : Optional.of(Sum.ZERO);
                if (change.filter(Sum::isConstant).isEmpty() || edge.to.equals(exit)) {
                    return Optional.empty();
                }
                BigInteger after =
                        requireNonNull(progress.get(node)).add(change.get().constant());
                if (!edge.to.out.isEmpty() && !after.equals(progress.computeIfAbsent(edge.to, absent -> after))) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(progress);
    }
}
