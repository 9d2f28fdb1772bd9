package org.playcount.analysis.plays;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.conditions.ConditionCounter;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.PlayFilter;
import org.playcount.analysis.walk.ProgramPoint;
import org.playcount.base.numbers.Rational;
import org.playcount.games.symbolic.Expression;
import org.playcount.games.symbolic.Value;
import org.playcount.games.symbolic.Variable;

/**
 * A term's symbolic execution graph, built on demand; its paths are the plays. Prefixes that reach the same symbolic
 * state share a node, so what follows is counted once.
 */
final class PlayGraph {
    static final class Node {
        final SymbolicState state;
        private @Nullable List<Edge> edges;

        private Node(SymbolicState state) {
            this.state = state;
        }
    }

    /** The way from one fork to the next, or to the end of the play. */
    sealed interface Edge {
        PersistentList<TraceStep> trace();
    }

    /**
     * @param chance given the state that the edge leaves
     * @param paused whether the run has instead gone on for long without a fork, and may do so for ever
     */
    record Fork(PersistentList<TraceStep> trace, Rational chance, Node next, boolean paused) implements Edge {}

    record End(PersistentList<TraceStep> trace, Outcome outcome) implements Edge {}

    // The work of making and looking up a node, apart from its values.
    private static final int WORK_PER_NODE = 8;
    private static final int MOST_WORK_PER_VALUE = 1000;

    private final SymbolicExecutor executor;
    private final Optional<PlayFilter> filter;
    private final Set<ProgramPoint> leadingToFilter;
    private final Map<SymbolicState, Node> nodes = new HashMap<>();

    /** With a filter, only the plays that the filter picks have an end. */
    PlayGraph(SymbolicExecutor executor, Optional<PlayFilter> filter) {
        this.executor = executor;
        this.filter = filter;
        this.leadingToFilter = filter.map(chosen -> executor.graph().leadingTo(chosen.wanted()))
                .orElse(Set.of());
    }

    /** The graph of the same plays under an abstraction. */
    PlayGraph under(GuardAbstraction abstraction, ConditionCounter counter) {
        return new PlayGraph(
                new SymbolicExecutor(executor.graph(), abstraction, executor.bounds(), counter, executor.budget()),
                filter);
    }

    Node start() {
        Prefix empty = new Prefix(executor.graph().initial(), new Execution(executor.bounds()));
        empty.awaited = filter.orElse(null);
        return nodes.computeIfAbsent(empty.state(kept(empty.point), executor.counter()), Node::new);
    }

    List<Edge> edges(Node node) {
        if (node.edges == null) {
            node.edges = follow(Prefix.in(node.state, kept(node.state.point()), executor.bounds()));
        }
        return node.edges;
    }

    /** The abstract node for a state of the whole term, if there is one and the kept registers are constants. */
    Optional<Node> counterpart(SymbolicState whole) {
        List<Variable> registers = whole.point().live();
        List<Value> values = IntStream.range(0, registers.size())
                .filter(i -> executor.abstraction().keeps(registers.get(i)))
                .mapToObj(whole.store().values()::get)
                .toList();
        return Expression.variablesOf(values).isEmpty()
                ? Optional.ofNullable(nodes.get(new SymbolicState(
                        whole.point(),
                        whole.control(),
                        whole.failed(),
                        whole.awaited(),
                        new SymbolicStore(values, PathCondition.TRUE))))
                : Optional.empty();
    }

    private List<Edge> follow(Prefix prefix) {
        boolean failedBefore = prefix.hasFailed();
        SymbolicExecutor.Result result = executor.advance(prefix, true);
        // A play goes on after its first failure.
        if (!failedBefore && prefix.hasFailed() && mayBePicked(prefix)) {
            result = executor.advance(prefix, true);
        }
        if (!mayBePicked(prefix)) {
            return List.of();
        } else if (result instanceof SymbolicExecutor.Forked forked) {
            return forked.children().stream()
                    .filter(this::mayBePicked)
                    .<Edge>map(child -> new Fork(child.trace, child.probability(), nodeOf(child), false))
                    .toList();
        } else if (result instanceof SymbolicExecutor.Paused) {
            // The node is not shared, since a cycle without a fork would hide a divergent play.
            return List.of(new Fork(prefix.trace, Rational.ONE, new Node(stateOf(prefix)), true));
        }
        Outcome outcome = prefix.hasFailed() ? Outcome.UNSAFE : ((SymbolicExecutor.Ended) result).outcome();
        return prefix.awaited == null ? List.of(new End(prefix.trace, outcome)) : List.of();
    }

    private boolean mayBePicked(Prefix prefix) {
        return prefix.awaited == null || (!prefix.hasFailed() && leadingToFilter.contains(prefix.point));
    }

    private Node nodeOf(Prefix prefix) {
        return nodes.computeIfAbsent(stateOf(prefix), Node::new);
    }

    private SymbolicState stateOf(Prefix prefix) {
        SymbolicState state = prefix.state(kept(prefix.point), executor.counter());
        executor.budget()
                .spend(WORK_PER_NODE
                        + state.store().values().stream()
                                        .mapToLong(value -> Math.min(value.size(), MOST_WORK_PER_VALUE))
                                        .sum()
                                / 2);
        return state;
    }

    private List<Variable> kept(ProgramPoint point) {
        return point.live().stream().filter(executor.abstraction()::keeps).toList();
    }
}
