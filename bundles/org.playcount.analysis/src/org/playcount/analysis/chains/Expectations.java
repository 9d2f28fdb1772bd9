package org.playcount.analysis.chains;

import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Progress;
import org.playcount.base.SelfCheck;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Checksum;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;

/**
 * Solves a weighted chain backwards, exactly: for each node, the sum over all paths to the wanted endings of the product
 * of their weights. In a plain chain that is the chance of getting there.
 */
public final class Expectations implements Condensation.Solver {
    private static final int EDGES_PER_UNIT = 8;

    private final MarkovChain chain;
    private final IntPredicate wanted;
    private final Progress progress;
    // Null where no path leads there. Paths that cancel give zero, and must still converge.
    private final @Nullable Weight[] values;
    private boolean converges = true;

    private Expectations(Condensation order, IntPredicate wanted, Progress progress) {
        this.chain = order.chain();
        this.wanted = wanted;
        this.progress = progress;
        this.values = new Weight[order.nodes()];
    }

    /** For a complete chain. Nothing unless it is plain that the sums converge absolutely. */
    public static Optional<IntFunction<Weight>> of(Condensation order, IntPredicate wanted, Progress progress) {
        Expectations solver = new Expectations(order, wanted, progress);
        order.solveBackwardsBy(solver);
        return solver.converges
                ? Optional.of(node -> requireNonNullElse(solver.values[node], Weight.ZERO))
                : Optional.empty();
    }

    @Override
    public void solveAlone(int node) {
        Weight leaving = onLeaving(node);
        Weight staying = weightWithin(node, target -> target == node);
        if (leaving != null && converges) {
            converges = staying.isBelow(Rational.ONE);
            values[node] = converges ? Weight.of(settled(leaving, staying)) : null;
        }
    }

    @Override
    public void solveTogether(Component component) {
        List<Optional<Weight>> exits = component
                .nodes()
                .mapToObj(node -> Optional.ofNullable(onLeaving(node)))
                .toList();
        if (!converges || exits.stream().allMatch(Optional::isEmpty)) {
            return;
        }
        List<Weight> leaving =
                exits.stream().map(exit -> exit.orElse(Weight.ZERO)).toList();
        List<Weight> staying = component
                .nodes()
                .mapToObj(node -> weightWithin(node, target -> component.positionOf(target) >= 0))
                .toList();
        OptionalInt leak = IntStream.range(0, staying.size())
                .filter(i -> staying.get(i).isBelow(Rational.ONE))
                .findFirst();
        converges = leak.isPresent()
                && staying.stream().allMatch(weight -> Weight.ONE.minus(weight).signum() >= 0);
        if (!converges) {
            return;
        }
        // Often all have the same value, as when every run succeeds.
        Weight guess = Weight.of(settled(leaving.get(leak.getAsInt()), staying.get(leak.getAsInt())));
        List<Weight> solution = IntStream.range(0, staying.size())
                        .allMatch(i -> leaving.get(i)
                                .plus(guess.times(staying.get(i)))
                                .minus(guess)
                                .isZero())
                ? Collections.nCopies(staying.size(), guess)
                : component.size() > progress.thresholds().of(Threshold.STATES_ELIMINATED)
                        ? lift(component, leaving)
                        : eliminate(component, leaving);
        for (int i = 0; i < component.size(); i++) {
            values[component.node(i)] = solution.get(i);
        }
    }

    private static Rational settled(Weight leaving, Weight staying) {
        return staying.isZero()
                ? leaving.reduced()
                : leaving.reduced().dividedBy(Weight.ONE.minus(staying).reduced());
    }

    /** What the edges out of the node's component are worth. */
    private @Nullable Weight onLeaving(int node) {
        Weight sum = null;
        int first = chain.firstEdge(node);
        int end = chain.firstEdge(node + 1);
        for (int edge = first; edge < end; edge++) {
            int target = chain.target(edge);
            Weight value = target >= 0 ? values[target] : wanted.test(target) ? Weight.ONE : null;
            if (value != null) {
                Weight term =
                        new Weight(value.numerator().multiply(chain.chance(edge).numerator()), value.denominator());
                sum = sum == null ? term : sum.plus(term);
            }
        }
        progress.spend((1 + (end - first) / EDGES_PER_UNIT) * (sum == null ? 1 : sum.cost()));
        return sum == null
                ? null
                : new Weight(
                        sum.numerator(),
                        sum.denominator().multiply(chain.chance(first).denominator()));
    }

    /** A negative weight counts as more than 1, since it could hide a sum that does not converge. */
    private Weight weightWithin(int node, IntPredicate within) {
        Weight sum = Weight.ZERO;
        for (int edge = chain.firstEdge(node); edge < chain.firstEdge(node + 1); edge++) {
            if (within.test(chain.target(edge))) {
                Weight weight = chain.chance(edge).signum() < 0 ? Weight.ONE.plus(Weight.ONE) : chain.chance(edge);
                sum = sum.isZero() ? weight : sum.plus(weight);
            }
        }
        return sum;
    }

    private List<Weight> eliminate(Component component, List<Weight> leaving) {
        Fractions fractions = new Fractions();
        Elimination elimination = new Elimination(component.size(), fractions, progress);
        for (int row = 0; row < component.size(); row++) {
            int source = row;
            within(component, row)
                    .forEach((column, weight) -> elimination.add(source, column, fractions.of(weight.reduced())));
        }
        elimination.run();
        long[] vector =
                leaving.stream().map(Weight::reduced).mapToLong(fractions::of).toArray();
        elimination.solve(vector);
        progress.spend(elimination.size());
        List<Weight> solution =
                LongStream.of(vector).mapToObj(fractions::get).map(Weight::of).toList();
        for (int row = 0; row < component.size(); row++) {
            Checksum implied = within(component, row).entrySet().stream()
                    .map(edge -> Checksum.of(edge.getValue()).times(Checksum.of(solution.get(edge.getKey()))))
                    .reduce(Checksum.of(leaving.get(row)), Checksum::plus);
            SelfCheck.require(
                    implied.matches(Checksum.of(solution.get(row))), "a loop's mean does not solve its equations");
        }
        return solution;
    }

    /** Each equation is multiplied by its edges' denominator, and all by that of what leaves. */
    private List<Weight> lift(Component component, List<Weight> leaving) {
        BigInteger common = leaving.stream().map(Weight::denominator).reduce(BigInteger.ONE, Integers::lcm);
        List<Map<Integer, BigInteger>> matrix = new ArrayList<>();
        List<BigInteger> rightSide = new ArrayList<>();
        for (int row = 0; row < component.size(); row++) {
            BigInteger unit = chain.chance(chain.firstEdge(component.node(row))).denominator();
            Map<Integer, BigInteger> equation = new HashMap<>(Map.of(row, unit));
            within(component, row)
                    .forEach((column, weight) ->
                            equation.merge(column, weight.numerator().negate(), BigInteger::add));
            matrix.add(equation);
            rightSide.add(leaving.get(row)
                    .numerator()
                    .multiply(unit)
                    .multiply(common.divide(leaving.get(row).denominator())));
            progress.spend(equation.size());
        }
        return ExactSolver.solve(matrix, rightSide, progress).stream()
                .map(value -> value.times(new Weight(BigInteger.ONE, common)))
                .toList();
    }

    /** The weights of a node's edges within its component, by the positions of their targets. */
    private Map<Integer, Weight> within(Component component, int position) {
        Map<Integer, Weight> weights = new HashMap<>();
        int node = component.node(position);
        for (int edge = chain.firstEdge(node); edge < chain.firstEdge(node + 1); edge++) {
            int column = component.positionOf(chain.target(edge));
            if (column >= 0) {
                weights.merge(column, chain.chance(edge), Weight::plus);
            }
        }
        return weights;
    }
}
