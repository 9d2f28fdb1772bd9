package org.playcount.analysis.chains;

import static org.playcount.analysis.chains.Rounding.addProductUp;
import static org.playcount.analysis.chains.Rounding.down;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;

/** Bounds the values of {@link ExpectedRewards} from both sides, in floating point with directed rounding. No weight may be negative. */
public final class RewardBounds implements Condensation.Solver {
    /** The true value lies from the one to the other. */
    public record Ends(Rational low, Rational high) {}

    private final MarkovChain chain;
    private final IntPredicate wanted;
    private final Budget budget;
    private final double[] nearest;
    private final double[] low;
    private final double[] high;

    private RewardBounds(Condensation order, IntPredicate wanted, Budget budget) {
        this.chain = order.chain();
        this.wanted = wanted;
        this.budget = budget;
        this.nearest = chain.chances().stream().mapToDouble(Weight::approximate).toArray();
        this.low = new double[order.nodes()];
        this.high = new double[order.nodes()];
    }

    /** For the start of a complete chain. Nothing unless the sums plainly converge, within the range of doubles. */
    public static Optional<Ends> of(Condensation order, IntPredicate wanted, Budget budget) {
        RewardBounds solver = new RewardBounds(order, wanted, budget);
        try {
            order.solveBackwardsBy(solver);
        } catch (Elimination.Breakdown noBound) {
            return Optional.empty();
        }
        return Double.isFinite(solver.high[0])
                ? Optional.of(new Ends(
                        Rational.of(new BigDecimal(solver.low[0])), Rational.of(new BigDecimal(solver.high[0]))))
                : Optional.empty();
    }

    @Override
    public void solveAlone(int node) {
        collect(node, target -> target == node);
        if (high[node] > 0 && chain.hasSelfLoop(node)) {
            double leak = leakOf(node, target -> target == node);
            low[node] = down(low[node] / Rounding.above(leak));
            high[node] = addProductUp(0, high[node], (1 + Rounding.SLACK) / Rounding.below(leak));
        }
    }

    @Override
    public void solveTogether(Component component) {
        IntPredicate inside = target -> component.positionOf(target) >= 0;
        component.nodes().forEach(node -> collect(node, inside));
        if (component.nodes().anyMatch(node -> high[node] > 0)) {
            double[] leaks =
                    component.nodes().mapToDouble(node -> leakOf(node, inside)).toArray();
            if (DoubleStream.of(leaks).allMatch(leak -> leak == 0)
                    || component.nodes().anyMatch(node -> Double.isInfinite(high[node]))) {
                throw new Elimination.Breakdown();
            }
            SweptComponent.solve(
                    chain, component, () -> eliminate(component, leaks), edges -> iterating(component, edges), budget);
        }
    }

    /** Sets the node's bounds to what its edges out of its component are worth. */
    private void collect(int node, IntPredicate inside) {
        for (int edge = chain.firstEdge(node); edge < chain.firstEdge(node + 1); edge++) {
            int target = chain.target(edge);
            if (target < 0 ? wanted.test(target) : !inside.test(target)) {
                double weight = nearest[chain.chanceId(edge)];
                double least = target < 0 ? 1 : low[target];
                low[node] = down(low[node] + (least == 0 ? 0 : down(Rounding.below(weight) * least)));
                high[node] = addProductUp(high[node], Rounding.above(weight), target < 0 ? 1 : high[target]);
            }
        }
    }

    /** By how much the weights that stay inside fall short of 1. The subtraction is exact, since it may cancel. */
    private double leakOf(int node, IntPredicate inside) {
        Weight leak = Weight.ONE.minus(chain.edgesOf(node)
                .filter(edge -> inside.test(chain.target(edge)))
                .mapToObj(chain::chance)
                .reduce(Weight::plus)
                .orElseThrow());
        budget.spend(leak.cost());
        return leak.isZero() ? 0 : Double.longBitsToDouble(Rounding.normal(leak.approximate()));
    }

    /** The error bound is that of {@link LowerBounds}, with the operations of solving added. */
    private void eliminate(Component component, double[] leaks) {
        int size = component.size();
        Elimination elimination = new Elimination(size, new GthArithmetic(Rounding::normal), budget);
        for (int row = 0; row < size; row++) {
            for (int edge = chain.firstEdge(component.node(row));
                    edge < chain.firstEdge(component.node(row) + 1);
                    edge++) {
                int column = component.positionOf(chain.target(edge));
                if (column >= 0) {
                    elimination.add(row, column, Rounding.normal(nearest[chain.chanceId(edge)]));
                }
            }
            if (leaks[row] > 0) {
                elimination.add(row, size, Double.doubleToRawLongBits(leaks[row]));
            }
        }
        elimination.run();
        double error = Rounding.SLACK * (elimination.roundings() + 2.0 * size + 2.0 * elimination.size());
        solve(elimination, component, low, value -> down(value * down(1 - error)));
        solve(elimination, component, high, value -> addProductUp(0, value, 1 + 2 * error));
    }

    private static void solve(
            Elimination elimination, Component component, double[] values, DoubleUnaryOperator widened) {
        long[] vector = Arrays.copyOf(
                component
                        .nodes()
                        .mapToLong(node -> Double.doubleToRawLongBits(values[node]))
                        .toArray(),
                component.size() + 1);
        elimination.solve(vector);
        component
                .nodes()
                .forEach(node -> values[node] =
                        widened.applyAsDouble(Double.longBitsToDouble(vector[component.positionOf(node)])));
    }

    /**
     * Sound value iteration (Quatmann and Katoen). A value is what has been gained so far, plus at most the chance of being
     * still inside times the greatest value; and that is at most twice the greatest gain, once those chances are below 1/2.
     */
    private SweptComponent.Iteration iterating(Component component, SweptComponent edges) {
        double[] least = new double[component.size()];
        double[] most = new double[least.length];
        double[] inside = new double[least.length];
        Arrays.fill(inside, 1);
        return new SweptComponent.Iteration() {
            @Override
            public double sweep() {
                double greatestInside = 0;
                for (int position = least.length - 1; position >= 0; position--) {
                    double gainedLeast = low[component.node(position)];
                    double gainedMost = high[component.node(position)];
                    double staying = 0;
                    for (int edge = edges.firstEdges[position]; edge < edges.firstEdges[position + 1]; edge++) {
                        double weight = nearest[edges.chanceIds[edge]];
                        int target = edges.targets[edge];
                        gainedLeast = down(gainedLeast + down(Rounding.below(weight) * least[target]));
                        gainedMost = addProductUp(gainedMost, Rounding.above(weight), most[target]);
                        staying = addProductUp(staying, Rounding.above(weight), inside[target]);
                    }
                    least[position] = gainedLeast;
                    most[position] = gainedMost;
                    inside[position] = staying;
                    greatestInside = Math.max(greatestInside, staying);
                }
                return greatestInside;
            }

            @Override
            public void finish() {
                double greatest = 2 * DoubleStream.of(most).max().orElseThrow();
                for (int position = 0; position < least.length; position++) {
                    low[component.node(position)] = least[position];
                    high[component.node(position)] = addProductUp(most[position], inside[position], greatest);
                }
            }
        };
    }
}
