package org.playcount.games.passes;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;
import org.playcount.games.automaton.Step;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;

/**
 * Unrolls the short counted loops over an array that only such loops and constants index. {@link ArraySplitting} then gives
 * each cell a register, which can die, saturate or be an accumulator by itself.
 */
final class LoopUnrolling {
    /** A loop with more rounds stays. */
    private static final Threshold ROUNDS_UNROLLED = new Threshold("ROUNDS_UNROLLED", 2, 32);

    /** An array's loops stay if unrolling them would give the loops' bodies more nodes in all. */
    private static final Threshold UNROLLED_NODES = new Threshold("UNROLLED_NODES", 100, 2000);

    private final FlowGraph graph;
    private final Budget budget;
    private final Map<GuardedLoop, GuardedLoop.Counter> counters = new LinkedHashMap<>();
    private int lastLoopNumber;

    private LoopUnrolling(FlowGraph graph, Budget budget) {
        this.graph = graph;
        this.budget = budget;
    }

    /** Only for an analysis without a depth, since the unrolled loops no longer count their rounds. */
    static void run(FlowGraph graph, Budget budget) {
        new LoopUnrolling(graph, budget).run();
    }

    private void run() {
        Map<Variable, List<ArrayAccess>> arrays = new LinkedHashMap<>(ArrayAccess.byArray(graph));
        for (FlowGraph.Edge edge : graph.edges()) {
            if (edge.step instanceof Step.Interchangeable cells) {
                arrays.remove(cells.array());
            } else if (edge.step instanceof Step.Loop loop) {
                lastLoopNumber = Math.max(lastLoopNumber, loop.number());
            }
        }
        if (arrays.isEmpty()) {
            return;
        }
        for (GuardedLoop loop : GuardedLoop.allIn(graph)) {
            loop.counter(budget)
                    .filter(counter ->
                            budget.thresholds().admit(counter.values().size(), ROUNDS_UNROLLED))
                    .ifPresent(counter -> counters.put(loop, counter));
        }
        Set<GuardedLoop> chosen = new HashSet<>();
        for (List<ArrayAccess> accesses : arrays.values()) {
            Set<GuardedLoop> more = new HashSet<>(chosen);
            if (accesses.stream().allMatch(access -> addLoopsOf(access, more))
                    && budget.thresholds().admit(nodesUnrolled(more), UNROLLED_NODES)) {
                chosen = more;
            }
        }
        // Unrolling an inner loop changes the body of the loop around it, so each counter is found anew.
        for (GuardedLoop loop :
                counters.keySet().stream().filter(chosen::contains).toList()) {
            loop.counter(budget).ifPresent(counter -> unroll(loop, counter));
        }
    }

    /** Tells whether the index has no register but the counters of loops around it, and adds those loops. */
    private boolean addLoopsOf(ArrayAccess access, Set<GuardedLoop> loops) {
        Set<Variable> open = new HashSet<>(access.index().variables());
        budget.spend(1 + counters.size() / 16);
        counters.forEach((loop, counter) -> {
            if (counter.progress().containsKey(access.edge().from) && open.remove(counter.register())) {
                loops.add(loop);
            }
        });
        return open.isEmpty();
    }

    private BigInteger nodesUnrolled(Set<GuardedLoop> loops) {
        Map<FlowGraph.Node, BigInteger> copies = new HashMap<>();
        for (GuardedLoop loop : loops) {
            GuardedLoop.Counter counter = requireNonNull(counters.get(loop));
            budget.spend(1 + counter.progress().size() / 16);
            counter.progress()
                    .keySet()
                    .forEach(node -> copies.merge(node, counter.values().size(), BigInteger::multiply));
        }
        return copies.values().stream().reduce(BigInteger.ZERO, BigInteger::add);
    }

    private void unroll(GuardedLoop loop, GuardedLoop.Counter counter) {
        loop.entries().forEach(entry -> entry.step = null);
        loop.test().step = null;
        graph.cut(loop.test());
        BigInteger value = counter.step().signum() > 0
                ? counter.values().first()
                : counter.values().last();
        for (; counter.values().contains(value); value = value.add(counter.step())) {
            copyRound(loop, counter, value);
        }
        graph.go(
                loop.exit(),
                new Step.Assign(counter.register(), Sum.of(value), loop.mark().range()),
                null);
        graph.dropUnreachable();
    }

    /** Writes one round from the cursor on, and leaves the cursor at the round's end. */
    private void copyRound(GuardedLoop loop, GuardedLoop.Counter counter, BigInteger value) {
        Map<FlowGraph.Node, FlowGraph.Node> copies = new HashMap<>(Map.of(loop.round(), graph.cursor));
        Function<FlowGraph.Node, FlowGraph.Node> copyOf =
                node -> node.out.isEmpty() ? node : copies.computeIfAbsent(node, absent -> graph.newNode());
        Map<Integer, Integer> loopNumbers = new HashMap<>();
        counter.progress().forEach((node, added) -> {
            budget.check();
            Substitution known = Substitution.of(Map.of(counter.register(), Sum.of(value.add(added))))
                    .deferring();
            for (FlowGraph.Edge edge : node.out) {
                Step step = edge.step;
                if (loop.owns(step) || edge.written().equals(Optional.of(counter.register()))) {
                    step = null;
                } else if (step instanceof Step.Loop inner) {
                    int number = loopNumbers.computeIfAbsent(inner.number(), absent -> ++lastLoopNumber);
                    step = new Step.Loop(number, inner.event(), inner.range());
                }
                FlowGraph.Node to = copyOf.apply(edge.to);
                graph.cursor = copyOf.apply(node);
                graph.go(
                        to,
                        step == null ? null : step.substitute(known),
                        edge.move == null ? null : edge.move.substitute(known));
            }
        });
        graph.cursor = copyOf.apply(loop.head());
    }
}
