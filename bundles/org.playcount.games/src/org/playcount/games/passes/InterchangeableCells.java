package org.playcount.games.passes;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Range;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.flow.Liveness;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;

/**
 * Symmetry reduction for one array. Its cells are interchangeable at a node if all that can follow treats them alike: each
 * access is by a {@link DrawnIndexes fresh uniform index}, or in a loop over all cells whose {@link OrderIndependence order
 * cannot matter}. Each draw at such a node gets a {@link Step.Interchangeable}, at which a table sorts the cells.
 */
final class InterchangeableCells {
    /** A loop that takes each cell in turn. The offset leads from its counter to the index. */
    private record Sweep(GuardedLoop loop, GuardedLoop.Counter counter, BigInteger offset) {
        Range cells() {
            return new Range(
                    counter.values().first().add(offset),
                    counter.values().last().add(offset));
        }
    }

    private record Mark(FlowGraph.Edge before, Step.Interchangeable step) {}

    private final Variable array;
    private final Map<GuardedLoop, GuardedLoop.Counter> counters;
    private final Liveness liveness;
    private final Budget budget;
    private final DrawnIndexes indexes;
    private final Map<FlowGraph.Node, Sweep> sweeps = new HashMap<>();

    private InterchangeableCells(
            Variable array, Map<GuardedLoop, GuardedLoop.Counter> counters, Liveness liveness, Budget budget) {
        this.array = array;
        this.counters = counters;
        this.liveness = liveness;
        this.budget = budget;
        this.indexes = new DrawnIndexes(array, liveness, budget);
    }

    /** Only for an analysis without a depth, which could cut a sweep short. A term with choices stays, since strategies name cells. */
    static void run(FlowGraph graph, Budget budget) {
        if (ArrayAccess.byArray(graph).isEmpty() || graph.hasChoices()) {
            return;
        }
        Liveness liveness = new Liveness(graph, branch -> true, Set.of(), budget);
        liveness.removeDeadAssignments();
        Map<GuardedLoop, GuardedLoop.Counter> counters = new LinkedHashMap<>();
        GuardedLoop.allIn(graph)
                .forEach(loop -> loop.counter(budget).ifPresent(counter -> counters.put(loop, counter)));
        List<Mark> marks = new ArrayList<>();
        ArrayAccess.byArray(graph)
                .forEach((array, accesses) -> marks.addAll(
                        new InterchangeableCells(array, counters, liveness, budget).marks(graph, accesses)));
        // A later mark goes before the earlier ones of its edge, and a pick must stay next to its draw.
        marks.sort(Comparator.comparing(mark -> mark.step.pick().isEmpty()));
        marks.forEach(mark -> graph.insertBefore(mark.before, mark.step));
    }

    private List<Mark> marks(FlowGraph graph, List<ArrayAccess> accesses) {
        Map<ArrayAccess, Optional<Range>> ranges = new LinkedHashMap<>();
        accesses.forEach(access -> ranges.put(access, cellsOf(access)));
        Range cells =
                ranges.values().stream().flatMap(Optional::stream).findFirst().orElse(null);
        if (cells == null
                || cells.isSingle()
                || cells.first().signum() < 0
                || cells.last().bitLength() >= Integer.SIZE - 1) {
            return List.of();
        }
        Set<FlowGraph.Edge> asymmetric = indexes.asymmetric(cells);
        ranges.forEach((access, range) -> {
            if (!range.equals(Optional.of(cells))) {
                asymmetric.add(access.edge());
            }
        });
        Set<FlowGraph.Node> ordered =
                FlowGraph.leadingTo(asymmetric.stream().map(edge -> edge.from).toList());
        Predicate<FlowGraph.Node> isSymmetric =
                node -> !ordered.contains(node) && !indexes.isHeldAt(node) && liveness.isLive(array, node);
        List<Mark> marks = new ArrayList<>();
        Set<Sweep> drawing = new LinkedHashSet<>();
        for (FlowGraph.Edge edge : graph.edges()) {
            if (edge.drawn().isPresent() && edge.from.out.size() == 1 && isSymmetric.test(edge.from)) {
                Sweep sweep = sweeps.get(edge.from);
                marks.add(sweep == null ? whole(edge, cells, indexes.drawsIndex(edge)) : sweptSoFar(edge, sweep));
                Optional.ofNullable(sweep).ifPresent(drawing::add);
            }
        }
        // The cells that a sweep has yet to take stay as they were sorted at its start.
        drawing.stream()
                .flatMap(sweep -> sweep.loop.entries().stream())
                .filter(entry -> entry.from.out.size() == 1 && isSymmetric.test(entry.from))
                .forEach(entry -> marks.add(whole(entry, cells, false)));
        return marks;
    }

    /** The cells that the access treats alike, if any. */
    private Optional<Range> cellsOf(ArrayAccess access) {
        FlowGraph.Node node = access.edge().from;
        budget.spend(1 + counters.size() / 16);
        for (Map.Entry<GuardedLoop, GuardedLoop.Counter> loop : counters.entrySet()) {
            GuardedLoop.Counter counter = loop.getValue();
            Sum shift = access.index().minus(Sum.of(counter.register()));
            BigInteger progress = counter.progress().get(node);
            if (progress != null && shift.isConstant() && !sweeps.containsKey(node)) {
                BigInteger offset = shift.constant().add(progress);
                budget.spend(counter.progress().size());
                if (OrderIndependence.holds(loop.getKey(), counter, array, offset, liveness)) {
                    Sweep sweep = new Sweep(loop.getKey(), counter, offset);
                    counter.progress().keySet().forEach(inside -> sweeps.put(inside, sweep));
                }
            }
        }
        return Optional.ofNullable(sweeps.get(node))
                .map(Sweep::cells)
                .or(() -> indexes.trace(node, access.index())
                        .map(sources -> sources.get(0).cells()));
    }

    private Mark whole(FlowGraph.Edge edge, Range cells, boolean picks) {
        return mark(edge, Sum.of(cells.first()), Sum.of(cells.last()), picks);
    }

    private Mark sweptSoFar(FlowGraph.Edge edge, Sweep sweep) {
        GuardedLoop.Counter counter = sweep.counter;
        Sum previous = Sum.of(counter.register())
                .withConstant(sweep.offset
                        .subtract(requireNonNull(counter.progress().get(edge.from)))
                        .subtract(counter.step()));
        return counter.step().signum() > 0
                ? mark(edge, Sum.of(sweep.cells().first()), previous, false)
                : mark(edge, previous, Sum.of(sweep.cells().last()), false);
    }

    private Mark mark(FlowGraph.Edge edge, Sum first, Sum last, boolean picks) {
        Move move = edge.move;
        return new Mark(
                edge,
                new Step.Interchangeable(
                        array,
                        first,
                        last,
                        Optional.ofNullable(picks ? move : null),
                        move != null ? move.range() : requireNonNull(edge.step).range()));
    }
}
