package org.playcount.analysis.plays;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.conditions.ConditionCounter;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.PlayFilter;
import org.playcount.analysis.walk.Control;
import org.playcount.analysis.walk.DecisionGraph;
import org.playcount.analysis.walk.Point;
import org.playcount.base.Progress;
import org.playcount.base.numbers.Rational;
import org.playcount.games.symbolic.Expression;
import org.playcount.games.symbolic.Value;
import org.playcount.games.symbolic.Variable;

/**
 * A term's plays as the paths of a graph, which is built as far as it is asked for. Prefixes that reach the same
 * situation share a node, so what follows it is counted once.
 */
final class PlayGraph {
    static final class Node {
        final Situation situation;
        private @Nullable List<Edge> edges;

        private Node(Situation situation) {
            this.situation = situation;
        }
    }

    /** The way from one fork to the next, or to the end of the play. */
    sealed interface Edge {
        SharedList<Passage> passages();
    }

    /** @param chance given the situation that it leaves */
    record Fork(SharedList<Passage> passages, Rational chance, Node next) implements Edge {}

    /** The run has gone on for long without a fork, and may do so for ever. */
    record Pause(SharedList<Passage> passages, Node next) implements Edge {}

    record End(SharedList<Passage> passages, Outcome outcome) implements Edge {}

    // What it takes to make a node and to look it up, apart from its values.
    private static final int WORK_PER_NODE = 8;
    private static final int MOST_WORK_PER_VALUE = 1000;

    private final DecisionGraph graph;
    private final Skeleton skeleton;
    private final Bounds bounds;
    private final ConditionCounter counter;
    private final Progress progress;
    private final Runner runner;
    private final LiveRegisters live = new LiveRegisters();
    private final Optional<PlayFilter> filter;
    private final Set<Point> leadingToFilter;
    private final Map<Situation, Node> nodes = new HashMap<>();

    /** With a filter, only the plays that it picks have an end. */
    PlayGraph(
            DecisionGraph graph,
            Skeleton skeleton,
            Bounds bounds,
            Optional<PlayFilter> filter,
            ConditionCounter counter,
            Progress progress) {
        this.graph = graph;
        this.skeleton = skeleton;
        this.bounds = bounds;
        this.filter = filter;
        this.counter = counter;
        this.progress = progress;
        this.runner = new Runner(graph, skeleton, bounds, counter, progress);
        this.leadingToFilter =
                filter.map(chosen -> graph.leadingTo(chosen.wanted())).orElse(Set.of());
    }

    /** The same plays, as a skeleton sees them. */
    PlayGraph of(Skeleton part, ConditionCounter partsCounter) {
        return new PlayGraph(graph, part, bounds, filter, partsCounter, progress);
    }

    Node start() {
        return nodes.computeIfAbsent(
                new Situation(
                        graph.initial(),
                        Control.TOP,
                        false,
                        filter.orElse(null),
                        new Store(new Execution(bounds).valuesOf(kept(graph.initial())), PathCondition.TRUE)),
                Node::new);
    }

    List<Edge> edges(Node node) {
        if (node.edges == null) {
            node.edges = follow(Prefix.in(node.situation, kept(node.situation.point()), bounds));
        }
        return node.edges;
    }

    /** The node for a situation of the whole term, if there is one and what it keeps depends on no symbol. */
    Optional<Node> counterpart(Situation whole) {
        List<Variable> registers = live.at(whole.point());
        List<Value> values = IntStream.range(0, registers.size())
                .filter(i -> skeleton.keeps(registers.get(i)))
                .mapToObj(whole.store().values()::get)
                .toList();
        return Expression.variablesOf(values).isEmpty()
                ? Optional.ofNullable(nodes.get(new Situation(
                        whole.point(),
                        whole.control(),
                        whole.failed(),
                        whole.awaited(),
                        new Store(values, PathCondition.TRUE))))
                : Optional.empty();
    }

    private List<Edge> follow(Prefix prefix) {
        Runner.Result result = runner.advance(prefix, true);
        if (result instanceof Runner.Failed && mayBePicked(prefix)) {
            result = runner.advance(prefix, true);
        }
        if (!mayBePicked(prefix)) {
            return List.of();
        } else if (result instanceof Runner.Forked forked) {
            return forked.children().stream()
                    .filter(this::mayBePicked)
                    .<Edge>map(child -> new Fork(child.passages, child.probability(), nodeOf(child)))
                    .toList();
        } else if (result instanceof Runner.Ended ended) {
            return prefix.awaited == null
                    ? List.of(new End(prefix.passages, prefix.hasFailed() ? Outcome.UNSAFE : ended.outcome()))
                    : List.of();
        }
        // It is not shared, since a cycle without a fork would hide a divergent play.
        return List.of(new Pause(prefix.passages, new Node(situationOf(prefix))));
    }

    private boolean mayBePicked(Prefix prefix) {
        return prefix.awaited == null || (!prefix.hasFailed() && leadingToFilter.contains(prefix.point));
    }

    private Node nodeOf(Prefix prefix) {
        return nodes.computeIfAbsent(situationOf(prefix), Node::new);
    }

    private Situation situationOf(Prefix prefix) {
        Situation situation = prefix.situation(kept(prefix.point), counter);
        progress.spend(WORK_PER_NODE
                + situation.store().values().stream()
                                .mapToLong(value -> Math.min(value.size(), MOST_WORK_PER_VALUE))
                                .sum()
                        / 2);
        return situation;
    }

    private List<Variable> kept(Point point) {
        return live.at(point).stream().filter(skeleton::keeps).toList();
    }
}
