package org.playcount.analysis.chains;

import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;

/**
 * Solves a weighted chain backwards, exactly. A node's value is the sum, over all paths to the wanted endings, of the
 * product of the path's weights. In a plain chain the value is a reachability probability.
 */
public final class ExpectedRewards implements Condensation.Solver {
    /** A value with a longer denominator is not reduced, since that takes quadratic time and hardly ever shortens it. */
    private static final Threshold REDUCED_REWARD_BITS = new Threshold("REDUCED_REWARD_BITS", 0, 8192);

    private static final int EDGES_PER_UNIT = 8;

    private final MarkovChain chain;
    private final IntPredicate wanted;
    private final Budget budget;
    // Null where no path leads to a wanted ending. Paths that cancel give zero, and must still converge.
    private final @Nullable Weight[] values;
    private boolean converges = true;

    private ExpectedRewards(Condensation order, IntPredicate wanted, Budget budget) {
        this.chain = order.chain();
        this.wanted = wanted;
        this.budget = budget;
        this.values = new Weight[order.nodes()];
    }

    /** The value of each node of a complete chain. Nothing unless the sums plainly converge absolutely. */
    public static Optional<IntFunction<Weight>> of(Condensation order, IntPredicate wanted, Budget budget) {
        ExpectedRewards solver = new ExpectedRewards(order, wanted, budget);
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
            boolean staysLong = staying.isZero()
                    && leaving.denominator().bitLength() > budget.thresholds().of(REDUCED_REWARD_BITS);
            values[node] = !converges ? null : staysLong ? leaving : Weight.of(settled(leaving, staying));
        }
    }

    @Override
    public void solveTogether(Component component) {
        List<Weight> leaving = new ArrayList<>();
        boolean rewarded = false;
        for (int i = 0; i < component.size(); i++) {
            Weight exit = onLeaving(component.node(i));
            rewarded |= exit != null;
            leaving.add(requireNonNullElse(exit, Weight.ZERO));
        }
        if (!converges || !rewarded) {
            return;
        }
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
        // Often all nodes have the same value, as when every run succeeds.
        Weight guess = Weight.of(settled(leaving.get(leak.getAsInt()), staying.get(leak.getAsInt())));
        boolean uniform = IntStream.range(0, staying.size())
                .allMatch(i -> leaving.get(i).plus(guess.times(staying.get(i))).compareValue(guess) == 0);
        List<Weight> solution = uniform
                ? Collections.nCopies(staying.size(), guess)
                : ComponentSystem.values(component.staying(chain, budget), leaving, budget);
        for (int i = 0; i < component.size(); i++) {
            values[component.node(i)] = solution.get(i);
        }
    }

    private static Rational settled(Weight leaving, Weight staying) {
        return staying.isZero()
                ? leaving.reduced()
                : leaving.reduced().dividedBy(Weight.ONE.minus(staying).reduced());
    }

    /** What the node's edges out of its component are worth; null if none leads to a wanted ending. */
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
        budget.spend((1 + (end - first) / EDGES_PER_UNIT) * (sum == null ? 1 : sum.cost()));
        return sum == null
                ? null
                : sum.times(new Weight(BigInteger.ONE, chain.chance(first).denominator()));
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
}
