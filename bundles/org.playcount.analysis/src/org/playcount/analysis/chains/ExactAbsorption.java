package org.playcount.analysis.chains;

import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Progress;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;

/** Solves a chain exactly. A node's weight is held only from when the first of it arrives until it is passed on. */
public final class ExactAbsorption implements Condensation.Solver {
    /** A weight that is added to in place. */
    private final class Accumulator {
        BigInteger numerator;
        Denominators.Denominator denominator;

        Accumulator(BigInteger numerator, Denominators.Denominator denominator) {
            this.numerator = numerator;
            this.denominator = denominator;
        }

        void add(BigInteger more, Denominators.Denominator over) {
            if (over.equals(denominator)) {
                numerator = numerator.add(more);
            } else {
                Denominators.Common common = denominators.common(denominator, over);
                numerator = scaled(numerator, common.first()).add(scaled(more, common.second()));
                denominator = common.multiple();
            }
        }

        Weight value() {
            return new Weight(numerator, denominator.value);
        }
    }

    private static final int BITS_PER_UNIT = 8192;
    private static final int BITS_PER_EDGE = 1024;
    private static final long BITS_PER_PAYMENT = 1000L * BITS_PER_UNIT;

    private final MarkovChain chain;
    private final Progress progress;
    private final Denominators denominators;
    private final Destinations destinations;
    private final @Nullable Accumulator[] weights;
    private final Map<Integer, Accumulator> absorbed = new HashMap<>();
    private long unpaidBits;

    private ExactAbsorption(Condensation order, Progress progress) {
        this.chain = order.chain();
        this.progress = progress;
        this.denominators = new Denominators(progress);
        this.weights = new Accumulator[order.nodes()];
        this.destinations = new Destinations(order);
        pass(0, Weight.ONE);
    }

    public static Absorption of(Condensation order, Progress progress) {
        ExactAbsorption solver = new ExactAbsorption(order, progress);
        order.solveBy(solver);
        Map<Integer, Weight> endings = new HashMap<>();
        solver.absorbed.forEach((ending, sum) -> endings.put(ending, sum.value()));
        Weight trapped = requireNonNullElse(endings.remove(Destinations.TRAPPED), Weight.ZERO);
        Weight escaped = requireNonNullElse(endings.remove(Destinations.ESCAPED), Weight.ZERO);
        return new Absorption(endings, trapped, escaped);
    }

    @Override
    public void solveAlone(int node) {
        Accumulator weight = take(node);
        if (weight == null) {
            return;
        }
        int first = chain.firstEdge(node);
        int end = chain.firstEdge(node + 1);
        BigInteger leaving = chain.chance(first).denominator();
        for (int edge = first; edge < end; edge++) {
            leaving = chain.target(edge) == node
                    ? leaving.subtract(chain.chance(edge).numerator())
                    : leaving;
        }

        Denominators.Denominator denominator = denominators.times(weight.denominator, leaving);
        for (int edge = first; edge < end; edge++) {
            if (chain.target(edge) != node) {
                pass(
                        chain.target(edge),
                        scaled(weight.numerator, chain.chance(edge).numerator()),
                        denominator);
            }
        }
    }

    @Override
    public void solveTogether(Component component) {
        if (destinations.of(component.node(0)) != Destinations.SEVERAL) {
            return;
        } else if (component.size() > progress.thresholds().of(Threshold.STATES_ELIMINATED)) {
            solveByLifting(component);
            return;
        }
        Fractions fractions = new Fractions();
        new StateElimination(
                        chain,
                        component,
                        fractions,
                        id -> fractions.of(chain.chances().get(id).reduced()),
                        progress)
                .passOn((node, targets, chances) -> {
                    Accumulator weight = take(node);
                    for (int j = 0; j < targets.length && weight != null; j++) {
                        Rational chance = fractions.get(chances[j]);
                        pass(
                                targets[j],
                                scaled(weight.numerator, chance.numerator()),
                                denominators.times(weight.denominator, chance.denominator()));
                    }
                });
    }

    private void solveByLifting(Component component) {
        List<Weight> entering = new ArrayList<>();
        List<Map<Integer, Rational>> staying = new ArrayList<>();
        component.nodes().forEach(node -> {
            Accumulator weight = take(node);
            entering.add(weight == null ? Weight.ZERO : weight.value());
            Map<Integer, Rational> row = new HashMap<>();
            for (int edge = chain.firstEdge(node); edge < chain.firstEdge(node + 1); edge++) {
                int position = component.positionOf(chain.target(edge));
                if (position >= 0) {
                    row.merge(position, chain.chance(edge).reduced(), Rational::plus);
                }
            }
            progress.spend(row.size());
            staying.add(row);
        });
        List<Weight> visits =
                RecurrentSystem.expectedVisits(staying, entering, progress).orElseThrow();
        for (int i = 0; i < component.size(); i++) {
            int node = component.node(i);
            for (int edge = chain.firstEdge(node); edge < chain.firstEdge(node + 1); edge++) {
                if (component.positionOf(chain.target(edge)) < 0) {
                    pass(chain.target(edge), visits.get(i).times(chain.chance(edge)));
                }
            }
        }
    }

    private @Nullable Accumulator take(int node) {
        Accumulator weight = weights[node];
        weights[node] = null;
        return weight;
    }

    private void pass(int target, Weight weight) {
        pass(target, weight.numerator(), denominators.of(weight.denominator()));
    }

    private void pass(int target, BigInteger numerator, Denominators.Denominator denominator) {
        unpaidBits += BITS_PER_EDGE + numerator.bitLength();
        if (unpaidBits >= BITS_PER_PAYMENT) {
            progress.spend(unpaidBits / BITS_PER_UNIT);
            unpaidBits = 0;
        }
        int key = destinations.of(target);
        boolean inside = key == Destinations.SEVERAL;
        Accumulator sum = inside ? weights[target] : absorbed.get(key);
        if (sum != null) {
            sum.add(numerator, denominator);
        } else if (inside) {
            weights[target] = new Accumulator(numerator, denominator);
        } else {
            absorbed.put(key, new Accumulator(numerator, denominator));
        }
    }

    private static BigInteger scaled(BigInteger numerator, BigInteger factor) {
        return factor.equals(BigInteger.ONE) ? numerator : numerator.multiply(factor);
    }
}
