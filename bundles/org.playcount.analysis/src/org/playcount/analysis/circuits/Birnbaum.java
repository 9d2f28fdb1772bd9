package org.playcount.analysis.circuits;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Weight;

/** The exact derivatives of a decision diagram's probability by its variables' chances: what reaches each node, times what the node's two ways differ by. */
final class Birnbaum {
    private static final int BITS_PER_UNIT = 2048;

    private final Bdd bdd;
    private final List<Weight> chances;
    private final Budget budget;
    // For each level, the product of the denominators from there on. A node's probability is a numerator over that.
    private final BigInteger[] wholes;
    private final @Nullable BigInteger[] probabilities;
    private final Map<Long, BigInteger> skips = new HashMap<>();

    private Birnbaum(Bdd bdd, List<Weight> chances, Budget budget) {
        this.bdd = bdd;
        this.chances = chances;
        this.budget = budget;
        this.probabilities = new BigInteger[bdd.size()];
        this.wholes = new BigInteger[chances.size() + 1];
        wholes[chances.size()] = BigInteger.ONE;
        for (int level = chances.size() - 1; level >= 0; level--) {
            wholes[level] = wholes[level + 1].multiply(chances.get(level).denominator());
        }
    }

    /** The diagram's probability, and one derivative for each level. */
    record Result(Weight probability, List<Weight> slopes) {}

    /** Recurses once for each level. */
    static Result of(Bdd bdd, int root, List<Weight> chances, Budget budget) {
        Birnbaum values = new Birnbaum(bdd, chances, budget);
        BigInteger[] sums = new BigInteger[chances.size()];
        Arrays.fill(sums, BigInteger.ZERO);
        Weight whole = WeightedCount.of(
                bdd,
                root,
                chances,
                (weight, edge) -> {
                    int level = bdd.levelOf(edge);
                    sums[level] = sums[level].add(weight.multiply(values.below(level, bdd.whenTrue(edge))
                            .subtract(values.below(level, bdd.whenFalse(edge)))));
                },
                budget);
        return new Result(
                whole,
                IntStream.range(0, sums.length)
                        .mapToObj(level -> new Weight(
                                sums[level].multiply(chances.get(level).denominator()), whole.denominator()))
                        .toList());
    }

    /** The probability of an edge out of a level, over the whole of the next level. */
    private BigInteger below(int level, int edge) {
        if (Circuit.nodeOf(edge) == 0) {
            return edge == Circuit.TRUE ? wholes[level + 1] : BigInteger.ZERO;
        }
        int own = bdd.levelOf(edge);
        BigInteger probability = probabilities[Circuit.nodeOf(edge)];
        if (probability == null) {
            Weight chance = chances.get(own);
            budget.spend(1 + wholes[own].bitLength() / BITS_PER_UNIT);
            probability = chance.numerator()
                    .multiply(below(own, bdd.whenTrue(edge & ~1)))
                    .add(chance.denominator()
                            .subtract(chance.numerator())
                            .multiply(below(own, bdd.whenFalse(edge & ~1))));
            probabilities[Circuit.nodeOf(edge)] = probability;
        }
        BigInteger signed = Circuit.isNegated(edge) ? wholes[own].subtract(probability) : probability;
        return own == level + 1
                ? signed
                : signed.multiply(skips.computeIfAbsent(
                        (long) level * wholes.length + own, absent -> wholes[level + 1].divide(wholes[own])));
    }
}
