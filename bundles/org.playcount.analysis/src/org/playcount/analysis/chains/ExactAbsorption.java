package org.playcount.analysis.chains;

import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Budget;
import org.playcount.base.Meter;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;

/** Computes a chain's absorption probabilities exactly, by pushing weight forward through the components in order. */
public final class ExactAbsorption implements Condensation.Solver {
    /** A component with more states is solved by p-adic lifting rather than by elimination. */
    static final Threshold STATES_ELIMINATED = new Threshold("STATES_ELIMINATED", 0, 24);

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
    private static final int UNITS_PER_PAYMENT = 1000;

    private final MarkovChain chain;
    private final Budget budget;
    private final Denominators denominators;
    private final Prob01 prob01;
    private final @Nullable Accumulator[] weights;
    private final Map<Integer, Accumulator> absorbed = new HashMap<>();
    private final Meter meter;

    private ExactAbsorption(Condensation order, Budget budget) {
        this.chain = order.chain();
        this.budget = budget;
        this.meter = new Meter(budget, BITS_PER_UNIT, UNITS_PER_PAYMENT);
        this.denominators = new Denominators(budget);
        this.weights = new Accumulator[order.nodes()];
        this.prob01 = order.prob01();
        pass(0, Weight.ONE);
    }

    public static Absorption of(Condensation order, Budget budget) {
        ExactAbsorption solver = new ExactAbsorption(order, budget);
        order.solveBy(solver);
        Map<Integer, Weight> endings = new HashMap<>();
        solver.absorbed.forEach((ending, sum) -> endings.put(ending, sum.value()));
        Weight trapped = requireNonNullElse(endings.remove(Prob01.TRAPPED), Weight.ZERO);
        Weight escaped = requireNonNullElse(endings.remove(Prob01.ESCAPED), Weight.ZERO);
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
            if (chain.target(edge) == node) {
                leaving = leaving.subtract(chain.chance(edge).numerator());
            }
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
        if (prob01.of(component.node(0)) != Prob01.SEVERAL) {
            return;
        } else if (component.size() > budget.thresholds().of(STATES_ELIMINATED)) {
            solveByLifting(component);
            return;
        }
        KeptArithmetic<Rational> fractions = KeptArithmetic.ofFractions();
        IntToLongFunction numbers = id -> fractions.of(chain.chances().get(id).reduced());
        new StateElimination(chain, component, fractions, numbers, budget).passOn((node, targets, chances) -> {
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
        component.nodes().forEach(node -> {
            Accumulator weight = take(node);
            entering.add(weight == null ? Weight.ZERO : weight.value());
        });
        List<Weight> visits = ComponentSystem.expectedVisits(component.staying(chain, budget), entering, budget)
                .orElseThrow();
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
        meter.charge((long) BITS_PER_EDGE + numerator.bitLength());
        int key = prob01.of(target);
        boolean inside = key == Prob01.SEVERAL;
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
