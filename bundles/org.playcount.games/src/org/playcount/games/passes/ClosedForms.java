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
import org.playcount.base.Progress;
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
 * Replaces a loop that only assigns by its effect, if its guard's form moves by a constant and each register changes by
 * an amount that grows evenly from round to round, or is overwritten by such a one.
 */
final class ClosedForms {
    private static final Sum TWO = Sum.of(BigInteger.TWO);

    private final FlowGraph graph;
    private final FlowGraph.Edge test;
    private final Step.Loop loop;
    private final Map<Variable, Sum> updates = new LinkedHashMap<>();

    private ClosedForms(FlowGraph graph, FlowGraph.Edge test, Step.Loop loop) {
        this.graph = graph;
        this.test = test;
        this.loop = loop;
    }

    /** For a run without a depth. */
    static void run(FlowGraph graph, Progress progress) {
        Set<Integer> replaced = new HashSet<>();
        // Inner loops come first.
        for (FlowGraph.Node node : graph.postOrder()) {
            for (FlowGraph.Edge edge : node.out) {
                if (edge.step instanceof Step.Loop loop
                        && loop.event() == Step.LoopEvent.TEST
                        && new ClosedForms(graph, edge, loop).replace(replaced, progress)) {
                    replaced.add(loop.number());
                }
            }
        }
        for (FlowGraph.Edge edge : graph.edges()) {
            edge.step = edge.step instanceof Step.Loop loop && replaced.contains(loop.number()) ? null : edge.step;
        }
    }

    private boolean replace(Set<Integer> replaced, Progress progress) {
        List<FlowGraph.Edge> ways = test.to.out;
        Optional<FlowGraph.Edge> round = ways.stream()
                .filter(way -> way.step instanceof Step.Branch branch && branch.taken())
                .findFirst();
        if (ways.size() != 2
                || round.isEmpty()
                || !(((Step.Branch) requireNonNull(round.get().step)).condition() instanceof Comparison guard)
                || !readBody(round.get().to, replaced, progress)) {
            return false;
        }
        Sum change = Substitution.of(updates).apply(guard.form()).minus(guard.form());
        if (!change.isConstant() || change.equals(Sum.ZERO) || guard.relation() == Comparison.Relation.EQUAL) {
            return false;
        }
        Variable rounds = graph.newRegister("Rounds", Sort.INT, Interval.ALL);
        Optional<List<Step.Assign>> effect = effectOf(Sum.of(rounds));
        if (effect.isEmpty()) {
            return false;
        }
        FlowGraph.Node exit = ways.get(1 - ways.indexOf(round.get())).to;
        graph.cut(test);
        count(guard, change.constant(), rounds);
        effect.get().forEach(graph::step);
        graph.go(exit, null, null);
        return true;
    }

    /** Tells whether it goes straight back to the head. */
    private boolean readBody(FlowGraph.Node start, Set<Integer> replaced, Progress progress) {
        for (FlowGraph.Node node = start; !node.equals(test.from); node = node.out.get(0).to) {
            progress.check();
            if (node.out.size() != 1 || node.out.get(0).move != null) {
                return false;
            }
            Step step = node.out.get(0).step;
            if (step instanceof Step.Assign assign && assign.value() instanceof Sum value) {
                Sum update = Substitution.of(updates).apply(value);
                updates.put(assign.register(), update);
                if (update.size() > progress.thresholds().of(Threshold.CLOSED_FORM_SIZE)) {
                    return false;
                }
            } else if (step != null
                    && !(step instanceof Step.Loop mark
                            && (replaced.contains(mark.number())
                                    || mark.equals(
                                            new Step.Loop(loop.number(), Step.LoopEvent.ROUND, loop.range()))))) {
                return false;
            }
        }
        return true;
    }

    /** Assigns how often the loop goes round, or diverges. */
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

    /** Registers that move evenly come last, since the others read their old values. */
    private Optional<List<Step.Assign>> effectOf(Sum rounds) {
        Map<Variable, Sum> even = new LinkedHashMap<>();
        updates.forEach((register, update) -> {
            Sum change = update.minus(Sum.of(register));
            if (Collections.disjoint(change.variables(), updates.keySet())) {
                even.put(register, change);
            }
        });
        List<Step.Assign> effect = new ArrayList<>();
        for (Variable register : updates.keySet().stream()
                .sorted(Comparator.comparing(even::containsKey))
                .toList()) {
            Sum old = Sum.of(register);
            Sum update = requireNonNull(updates.get(register));
            boolean adds = update.variables().contains(register);
            Sum amount = adds ? update.minus(old) : update;
            Sum growth = after(amount, even, Sum.ONE).minus(amount);
            if (amount.variables().stream().anyMatch(read -> updates.containsKey(read) && !even.containsKey(read))
                    || (adds && !Collections.disjoint(growth.variables(), updates.keySet()))) {
                return Optional.empty();
            }
            Sum before = rounds.minus(Sum.ONE);
            effect.add(new Step.Assign(
                    register,
                    adds
                            ? old.plus(times(amount, rounds))
                                    .plus(times(growth, Operation.apply(Operator.DIVIDE, times(rounds, before), TWO)))
                            : Choice.of(Comparison.atLeast(before, Sum.ZERO), after(amount, even, before), old),
                    loop.range()));
        }
        return Optional.of(effect);
    }

    private static Sum after(Sum value, Map<Variable, Sum> even, Sum rounds) {
        Map<Variable, Sum> moved = new HashMap<>();
        even.forEach((register, change) -> moved.put(register, Sum.of(register).plus(times(change, rounds))));
        return Substitution.of(moved).apply(value);
    }

    private static Sum times(Sum first, Sum second) {
        return Operation.apply(Operator.TIMES, first, second);
    }
}
