package org.playcount.games.passes;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Step;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.symbolic.Choice;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Junction;
import org.playcount.games.symbolic.Operation;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Operator;
import org.playcount.games.term.Sort;

/**
 * Replaces a loop that only assigns by the closed form of its recurrences. The linear form in the guard must change by
 * a constant in each round. Each register must be an induction variable, or add or copy a value that is linear in the
 * round's number.
 */
final class ClosedForms {
    /** A loop with a larger update is stepped through. */
    private static final Threshold CLOSED_FORM_SIZE = new Threshold("CLOSED_FORM_SIZE", 0, 200);

    private static final Sum TWO = Sum.of(BigInteger.TWO);

    private final FlowGraph graph;
    private final GuardedLoop guarded;
    private final Step.Loop loop;
    private final Map<Variable, Sum> updates = new LinkedHashMap<>();

    private ClosedForms(FlowGraph graph, GuardedLoop guarded) {
        this.graph = graph;
        this.guarded = guarded;
        this.loop = guarded.mark();
    }

    /** Only for an analysis without a depth, since the replaced loops no longer count their rounds. */
    static void run(FlowGraph graph, Budget budget) {
        Set<Integer> replaced = new HashSet<>();
        for (GuardedLoop loop : GuardedLoop.allIn(graph)) {
            if (new ClosedForms(graph, loop).replace(replaced, budget)) {
                replaced.add(loop.mark().number());
            }
        }
        for (FlowGraph.Edge edge : graph.edges()) {
            edge.step = edge.step instanceof Step.Loop loop && replaced.contains(loop.number()) ? null : edge.step;
        }
    }

    private boolean replace(Set<Integer> replaced, Budget budget) {
        Comparison guard = guarded.guard();
        if (!readBody(guarded.round(), replaced, budget)) {
            return false;
        }
        Sum change = Substitution.of(updates).deferring().apply(guard.form()).minus(guard.form());
        if (!change.isConstant() || change.equals(Sum.ZERO) || guard.relation() == Comparison.Relation.EQUAL) {
            return false;
        }
        Variable rounds = graph.newRegister("Rounds", Sort.INT, Interval.ALL);
        Optional<List<Step.Assign>> effect = effectOf(Sum.of(rounds));
        if (effect.isEmpty()) {
            return false;
        }
        graph.cut(guarded.test());
        count(guard, change.constant(), rounds);
        effect.get().forEach(graph::step);
        graph.go(guarded.exit(), null, null);
        return true;
    }

    /** Collects the body's updates, and tells whether the body is straight-line code with no move. */
    private boolean readBody(FlowGraph.Node start, Set<Integer> replaced, Budget budget) {
        for (FlowGraph.Node node = start; !node.equals(guarded.head()); node = node.out.get(0).to) {
            budget.check();
            if (node.out.size() != 1 || node.out.get(0).move != null) {
                return false;
            }
            Step step = node.out.get(0).step;
            if (step instanceof Step.Assign assign && assign.value() instanceof Sum value) {
                Sum update = Substitution.of(updates).deferring().apply(value);
                updates.put(assign.register(), update);
                if (update.size() > budget.thresholds().of(CLOSED_FORM_SIZE)) {
                    return false;
                }
            } else if (step != null
                    && !(step instanceof Step.Loop mark && (replaced.contains(mark.number()) || guarded.owns(mark)))) {
                return false;
            }
        }
        return true;
    }

    /** Emits the loop's trip count into {@code rounds}, and divergence where the loop never ends. */
    private void count(Comparison guard, BigInteger change, Variable rounds) {
        Sum stride = Sum.of(change.abs());
        Sum distance = Sum.of(guard.bound()).minus(guard.form()).times(BigInteger.valueOf(change.signum()));
        Sum strides = Operation.apply(Operator.DIVIDE, distance, stride);
        Formula endless;
        if (guard.relation() == Comparison.Relation.UNEQUAL) {
            endless = Junction.all(List.of(
                            Comparison.atLeast(distance, Sum.ZERO),
                            Comparison.equal(Operation.apply(Operator.REMAINDER, distance, stride), Sum.ZERO)))
                    .negate();
        } else {
            endless = (guard.relation() == Comparison.Relation.AT_MOST) == (change.signum() > 0)
                    ? Formula.of(false)
                    : guard;
            strides = Choice.of(guard, strides.plus(Sum.ONE), Sum.ZERO);
        }
        if (!endless.isFalse()) {
            FlowGraph.Node diverging = graph.decide(endless, loop.range());
            FlowGraph.Node ending = graph.cursor;
            graph.cursor = diverging;
            graph.go(graph.end(State.Kind.DIVERGENT), new Step.Diverge(loop.range()), null);
            graph.cursor = ending;
        }
        graph.step(new Step.Assign(rounds, strides, loop.range()));
    }

    /**
     * The loop's effect after so many rounds. Induction variables come last, since other registers read their old
     * values.
     */
    private Optional<List<Step.Assign>> effectOf(Sum rounds) {
        Map<Variable, Sum> induction = new LinkedHashMap<>();
        updates.forEach((register, update) -> {
            Sum change = update.minus(Sum.of(register));
            if (Collections.disjoint(change.variables(), updates.keySet())) {
                induction.put(register, change);
            }
        });
        List<Step.Assign> effect = new ArrayList<>();
        for (Variable register : updates.keySet().stream()
                .sorted(Comparator.comparing(induction::containsKey))
                .toList()) {
            Sum old = Sum.of(register);
            Sum update = requireNonNull(updates.get(register));
            boolean adds = update.variables().contains(register);
            Sum amount = adds ? update.minus(old) : update;
            Sum growth = after(amount, induction, Sum.ONE).minus(amount);
            if (amount.variables().stream().anyMatch(read -> updates.containsKey(read) && !induction.containsKey(read))
                    || (adds && !Collections.disjoint(growth.variables(), updates.keySet()))) {
                return Optional.empty();
            }
            Sum before = rounds.minus(Sum.ONE);
            effect.add(new Step.Assign(
                    register,
                    adds
                            ? old.plus(times(amount, rounds))
                                    .plus(times(growth, Operation.apply(Operator.DIVIDE, times(rounds, before), TWO)))
                            : Choice.of(Comparison.atLeast(before, Sum.ZERO), after(amount, induction, before), old),
                    loop.range()));
        }
        return Optional.of(effect);
    }

    private static Sum after(Sum value, Map<Variable, Sum> induction, Sum rounds) {
        Map<Variable, Sum> moved = new HashMap<>();
        induction.forEach(
                (register, change) -> moved.put(register, Sum.of(register).plus(times(change, rounds))));
        return Substitution.of(moved).deferring().apply(value);
    }

    private static Sum times(Sum first, Sum second) {
        return Operation.apply(Operator.TIMES, first, second);
    }
}
