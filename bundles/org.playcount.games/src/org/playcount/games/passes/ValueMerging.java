package org.playcount.games.passes;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Range;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Input;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.flow.Liveness;
import org.playcount.games.symbolic.Cells;
import org.playcount.games.symbolic.Choice;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Lookup;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Value;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Profile;

/**
 * Lets one value stand for each of the {@link ValueClasses} of a draw or an assignment. A wide draw so becomes narrow, and
 * an array of items of which the program looks for one becomes an array of two values.
 */
final class ValueMerging {
    /** A draw with at most so many values is left as it is. */
    private static final Threshold VALUES_UNMERGED = new Threshold("VALUES_UNMERGED", 0, 16);

    /** An assignment is left as it is if it would need more comparisons to find its value's class. */
    private static final Threshold CLASSES_ASSIGNED = new Threshold("CLASSES_ASSIGNED", 2, 16);

    /** The work for following the values of all assignments. */
    private static final Threshold MERGING_WORK = new Threshold("MERGING_WORK", 100, 50_000);

    private final Budget budget;
    private final Liveness liveness;

    // The rules of a strategy take a value to stand for the values just above it, so with choices a class is an
    // interval.
    private final boolean intervalsOnly;

    private final Map<FlowGraph.Edge, ValueClasses> found = new LinkedHashMap<>();

    private ValueMerging(FlowGraph graph, Budget budget) {
        this.budget = budget;
        this.liveness = new Liveness(graph, branch -> true, Set.of(), budget);
        this.intervalsOnly = graph.hasChoices();
    }

    static void run(FlowGraph graph, Budget budget) {
        new ValueMerging(graph, budget).run(graph);
    }

    private void run(FlowGraph graph) {
        liveness.removeDeadAssignments();
        graph.edges().stream()
                .filter(edge -> edge.drawn()
                        .filter(drawn -> drawn.input().domain() != null
                                && !budget.thresholds().admit(drawn.input().values(), VALUES_UNMERGED))
                        .isPresent())
                .forEach(this::follow);
        boolean unused = budget.tryWithin(
                budget.thresholds().of(MERGING_WORK),
                () -> graph.edges().stream()
                        .filter(edge -> edge.step instanceof Step.Assign assign
                                && assign.register().range().equals(Interval.ALL))
                        .forEach(this::follow));
        // What a copy moves on has been merged before.
        Set<FlowGraph.Edge> copies = new HashSet<>();
        found.values().forEach(classes -> copies.addAll(classes.copies()));
        found.forEach((edge, classes) -> {
            Move move = edge.move;
            if (move != null && move.data() instanceof Move.Drawn drawn) {
                edge.move = move.with(new Move.Drawn(drawn.register(), merged(drawn.input(), classes)));
            } else if (edge.step instanceof Step.Assign assign
                    && classes.isStored()
                    && !(copies.contains(edge) && isCopy(ValueClasses.movedBy(assign)))
                    && classes.starts().size() <= budget.thresholds().of(CLASSES_ASSIGNED)) {
                edge.step = merged(assign, classes);
            }
        });
    }

    private void follow(FlowGraph.Edge edge) {
        ValueClasses.writtenBy(edge, liveness, budget).ifPresent(classes -> found.put(edge, classes));
    }

    private static boolean isCopy(Sum value) {
        return value.asAtom() instanceof Variable || value.asAtom() instanceof Lookup;
    }

    private UnaryOperator<BigInteger> representatives(ValueClasses classes) {
        return intervalsOnly ? UnaryOperator.identity() : classes.representatives();
    }

    private Step.Assign merged(Step.Assign assign, ValueClasses classes) {
        Sum moved = ValueClasses.movedBy(assign);
        NavigableSet<BigInteger> starts = classes.starts();
        UnaryOperator<BigInteger> representative = representatives(classes);
        Sum merged = Sum.of(representative.apply(
                starts.isEmpty() ? BigInteger.ZERO : starts.first().subtract(BigInteger.ONE)));
        for (BigInteger start : starts) {
            merged = Choice.of(Comparison.atLeast(moved, Sum.of(start)), Sum.of(representative.apply(start)), merged);
        }
        Value value = !(assign.value() instanceof Cells cells)
                ? merged
                : cells.writes().isEmpty()
                        ? Cells.filled(merged)
                        : Cells.in(assign.register())
                                .with(List.of(
                                        new Cells.Write(cells.writes().get(0).index(), merged)));
        return new Step.Assign(assign.register(), value, assign.range());
    }

    private Input merged(Input input, ValueClasses classes) {
        NavigableSet<BigInteger> starts = classes.starts();
        UnaryOperator<BigInteger> representative = representatives(classes);
        Map<Range, Rational> weights = new HashMap<>();
        for (Profile.Band band : input.bands()) {
            BigInteger end = band.values().last().add(BigInteger.ONE);
            for (BigInteger first = band.values().first(); first.compareTo(end) < 0; ) {
                BigInteger next = requireNonNullElse(starts.higher(first), end).min(end);
                weights.merge(
                        Range.only(representative.apply(first)),
                        Rational.of(band.weight().multiply(next.subtract(first))),
                        Rational::plus);
                first = next;
            }
        }
        Range domain = requireNonNull(input.domain());
        return new Input(
                input.owner(),
                input.symbol(),
                input.sort(),
                domain,
                new Profile(Profile.of(weights, domain).bands(), input.profile().chosen()));
    }
}
