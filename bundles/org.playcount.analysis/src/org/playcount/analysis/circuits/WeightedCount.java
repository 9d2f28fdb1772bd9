package org.playcount.analysis.circuits;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Budget;
import org.playcount.base.IntList;
import org.playcount.base.numbers.Weight;

/** The exact probability of a decision diagram, whose weight flows down from the root level by level. */
final class WeightedCount {
    private static final int BITS_PER_UNIT = 4096;

    private WeightedCount() {}

    /**
     * @param chances of each level's variable
     * @param listener gets the weight of each edge that is reached, over the product of the denominators from the root's level up to its own
     */
    static Weight of(Bdd bdd, int root, List<Weight> chances, ObjIntConsumer<BigInteger> listener, Budget budget) {
        int levels = chances.size();
        // The weight that waits at a level is a numerator over the product of the denominators before that level.
        @Nullable BigInteger[] waiting = new BigInteger[2 * bdd.size()];
        List<IntList> edgesAt = Stream.generate(IntList::new).limit(levels).toList();
        BigInteger reached = BigInteger.ZERO;
        BigInteger total = BigInteger.ONE;
        if (Circuit.nodeOf(root) == 0) {
            return root == Circuit.TRUE ? Weight.ONE : Weight.ZERO;
        }
        waiting[root] = BigInteger.ONE;
        edgesAt.get(bdd.levelOf(root)).add(root);
        for (int level = bdd.levelOf(root); level < levels; level++) {
            Weight chance = chances.get(level);
            total = total.multiply(chance.denominator());
            reached = reached.multiply(chance.denominator());
            // For each way out and each number of levels that it skips, the factor of the weight.
            List<List<BigInteger>> factors = List.of(
                    new ArrayList<>(List.of(chance.denominator().subtract(chance.numerator()))),
                    new ArrayList<>(List.of(chance.numerator())));
            for (IntList edges = edgesAt.get(level); edges.size() > 0; ) {
                int edge = edges.removeLast();
                BigInteger weight = requireNonNull(waiting[edge]);
                waiting[edge] = null;
                listener.accept(weight, edge);
                budget.spend(1 + weight.bitLength() / BITS_PER_UNIT);
                for (int way = 0; way < 2; way++) {
                    int next = way == 0 ? bdd.whenFalse(edge) : bdd.whenTrue(edge);
                    List<BigInteger> known = factors.get(way);
                    if (next == Circuit.TRUE) {
                        reached = reached.add(weight.multiply(known.get(0)));
                    } else if (next != Circuit.FALSE) {
                        while (level + known.size() < bdd.levelOf(next)) {
                            known.add(known.get(known.size() - 1)
                                    .multiply(chances.get(level + known.size()).denominator()));
                        }
                        BigInteger share = weight.multiply(known.get(bdd.levelOf(next) - level - 1));
                        BigInteger earlier = waiting[next];
                        waiting[next] = earlier == null ? share : earlier.add(share);
                        if (earlier == null) {
                            edgesAt.get(bdd.levelOf(next)).add(next);
                        }
                    }
                }
            }
        }
        return new Weight(reached, total);
    }
}
