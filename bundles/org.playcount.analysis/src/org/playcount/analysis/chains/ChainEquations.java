package org.playcount.analysis.chains;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.playcount.base.Budget;
import org.playcount.base.Meter;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;

/** The linear equations of a complete Markov chain in any field: backwards for what each node is worth, and forwards for its expected visits. */
public final class ChainEquations<T> {
    private static final int EDGES_PER_UNIT = 8;
    private static final int UNITS_PER_PAYMENT = 16;

    private final Condensation order;
    private final MarkovChain chain;
    private final Field<T> field;
    private final IntFunction<T> chances;
    private final Meter meter;
    private final BitSet trapped = new BitSet();

    /** @param chances by the ids that the chain's edges have; none is zero */
    public ChainEquations(Condensation order, Field<T> field, IntFunction<T> chances, Budget budget) {
        this.order = order;
        this.chain = order.chain();
        this.field = field;
        this.chances = chances;
        this.meter = new Meter(budget, EDGES_PER_UNIT, UNITS_PER_PAYMENT);
    }

    /**
     * What a run from each node collects on average.
     *
     * @param endings what each ending is worth, by its negative number
     * @param staying what it is worth to go round a cycle for ever
     * @param gains what each visit of a node is worth; zero on such a cycle
     */
    public IntFunction<T> values(IntFunction<T> endings, T staying, IntFunction<T> gains) {
        List<T> values = new ArrayList<>(Collections.nCopies(order.nodes(), field.zero()));
        IntFunction<T> worth = target -> target < 0 ? endings.apply(target) : values.get(target);
        order.solveBackwardsBy(new Condensation.Solver() {
            @Override
            public void solveAlone(int node) {
                if (chain.hasSelfLoop(node)) {
                    solveTogether(order.componentOf(node));
                    return;
                }
                T common = worth.apply(chain.target(chain.firstEdge(node)));
                boolean agree = true;
                for (int edge = chain.firstEdge(node) + 1; agree && edge < chain.firstEdge(node + 1); edge++) {
                    agree = worth.apply(chain.target(edge)).equals(common);
                }
                values.set(node, field.plus(gains.apply(node), agree ? common : leaving(node, target -> false, worth)));
            }

            @Override
            public void solveTogether(Component component) {
                IntPredicate inside = target -> component.positionOf(target) >= 0;
                List<T> exits = component
                        .nodes()
                        .flatMap(chain::edgesOf)
                        .map(chain::target)
                        .filter(inside.negate())
                        .mapToObj(worth)
                        .distinct()
                        .limit(2)
                        .toList();
                component.nodes().forEach(node -> trapped.set(node, exits.isEmpty()));
                List<T> solution = exits.size() < 2
                                && component
                                        .nodes()
                                        .allMatch(node -> gains.apply(node).equals(field.zero()))
                        ? Collections.nCopies(component.size(), exits.isEmpty() ? staying : exits.get(0))
                        : field.solve(
                                cycleOf(component),
                                component
                                        .nodes()
                                        .mapToObj(node -> field.plus(gains.apply(node), leaving(node, inside, worth)))
                                        .toList(),
                                false);
                component.nodes().forEach(node -> values.set(node, solution.get(component.positionOf(node))));
            }
        });
        return worth;
    }

    /** The exact mean of the rewards that a run collects at the nodes. Every run must end. */
    public static Rational meanReward(MarkovChain chain, Map<Integer, Rational> rewards, Budget budget) {
        return new ChainEquations<>(
                        new Condensation(chain, chain.nodes(), budget),
                        new FractionField(budget),
                        chain.chances()::get,
                        budget)
                .values(
                        ending -> Weight.ZERO,
                        Weight.ZERO,
                        node -> Weight.of(rewards.getOrDefault(node, Rational.ZERO)))
                .apply(0)
                .reduced();
    }

    /** After {@link #values}: whether the node lies in a component that cannot be left. */
    public boolean isTrapped(int node) {
        return trapped.get(node);
    }

    /** After {@link #values}: how much passes through each node, if so much enters at each. The figures of trapped nodes mean nothing. */
    public IntFunction<T> visits(IntFunction<T> entering) {
        List<T> visits =
                IntStream.range(0, order.nodes()).mapToObj(entering).collect(Collectors.toCollection(ArrayList::new));
        order.solveBy(new Condensation.Solver() {
            @Override
            public void solveAlone(int node) {
                if (chain.hasSelfLoop(node)) {
                    solveTogether(order.componentOf(node));
                } else {
                    pass(node, target -> false, visits);
                }
            }

            @Override
            public void solveTogether(Component component) {
                if (!isTrapped(component.node(0))
                        && !component.nodes().allMatch(node -> visits.get(node).equals(field.zero()))) {
                    List<T> solution = field.solve(
                            cycleOf(component),
                            component.nodes().mapToObj(visits::get).toList(),
                            true);
                    component.nodes().forEach(node -> {
                        visits.set(node, solution.get(component.positionOf(node)));
                        pass(node, target -> component.positionOf(target) >= 0, visits);
                    });
                }
            }
        });
        return visits::get;
    }

    private void pass(int node, IntPredicate inside, List<T> visits) {
        for (int edge = chain.firstEdge(node); edge < chain.firstEdge(node + 1); edge++) {
            int target = chain.target(edge);
            meter.charge(1);
            if (target >= 0 && !inside.test(target)) {
                visits.set(
                        target,
                        field.plus(
                                visits.get(target),
                                field.times(visits.get(node), chances.apply(chain.chanceId(edge)))));
            }
        }
    }

    /** What the node's edges out of its component are worth. */
    private T leaving(int node, IntPredicate inside, IntFunction<T> worth) {
        T sum = field.zero();
        for (int edge = chain.firstEdge(node); edge < chain.firstEdge(node + 1); edge++) {
            meter.charge(1);
            if (!inside.test(chain.target(edge))) {
                sum = field.plus(
                        sum, field.times(worth.apply(chain.target(edge)), chances.apply(chain.chanceId(edge))));
            }
        }
        return sum;
    }

    private Field.Cycle<T> cycleOf(Component component) {
        IntPredicate inside = target -> component.positionOf(target) >= 0;
        T one = field.of(Rational.ONE);
        return new Field.Cycle<>(
                component
                        .nodes()
                        .mapToObj(node -> {
                            Map<Integer, T> row = new HashMap<>();
                            chain.edgesOf(node)
                                    .filter(edge -> inside.test(chain.target(edge)))
                                    .forEach(edge -> row.merge(
                                            component.positionOf(chain.target(edge)),
                                            chances.apply(chain.chanceId(edge)),
                                            field::plus));
                            return row;
                        })
                        .toList(),
                () -> component
                        .nodes()
                        .mapToObj(node -> leaving(node, inside, target -> one))
                        .toList());
    }
}
