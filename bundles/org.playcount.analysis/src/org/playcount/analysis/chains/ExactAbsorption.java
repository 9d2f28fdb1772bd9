package org.playcount.analysis.chains;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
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

    private static final class Exact implements StateElimination.Arithmetic<Rational> {
        @Override
        public Rational of(Weight chance) {
            return chance.reduced();
        }

        @Override
        public Rational plus(Rational first, Rational second) {
            return first.plus(second);
        }

        @Override
        public Rational times(Rational first, Rational second) {
            return first.times(second);
        }

        @Override
        public Rational dividedBy(Rational dividend, Rational divisor) {
            return dividend.dividedBy(divisor);
        }
    }

    private static final int TRAPPED = Integer.MIN_VALUE;
    private static final int ESCAPED = Integer.MAX_VALUE;
    private static final int BITS_PER_UNIT = 8192;
    private static final int BITS_PER_EDGE = 1024;
    private static final long BITS_PER_PAYMENT = 1000L * BITS_PER_UNIT;

    private final MarkovChain chain;
    private final Progress progress;
    private final Denominators denominators;
    private final @Nullable Accumulator[] weights;
    private final Map<Integer, Accumulator> absorbed = new HashMap<>();
    private long unpaidBits;

    private ExactAbsorption(Condensation order, Progress progress) {
        this.chain = order.chain();
        this.progress = progress;
        this.denominators = new Denominators(progress);
        this.weights = new Accumulator[order.nodes()];
        weights[0] = new Accumulator(BigInteger.ONE, denominators.of(BigInteger.ONE));
    }

    public static Absorption of(Condensation order, Progress progress) {
        ExactAbsorption solver = new ExactAbsorption(order, progress);
        order.solveBy(solver);
        Map<Integer, Weight> endings = new HashMap<>();
        solver.absorbed.forEach((ending, sum) -> endings.put(ending, sum.value()));
        Weight trapped = requireNonNullElse(endings.remove(TRAPPED), Weight.ZERO);
        Weight escaped = requireNonNullElse(endings.remove(ESCAPED), Weight.ZERO);
        return new Absorption(endings, trapped, escaped);
    }

    @Override
    public void solveAlone(int node) {
        Accumulator weight = requireNonNull(take(node));
        int first = chain.firstEdge(node);
        int end = chain.firstEdge(node + 1);
        BigInteger leaving = chain.chance(first).denominator();
        for (int edge = first; edge < end; edge++) {
            leaving = chain.target(edge) == node
                    ? leaving.subtract(chain.chance(edge).numerator())
                    : leaving;
        }
        if (leaving.signum() == 0) {
            pass(TRAPPED, weight.numerator, weight.denominator);
            return;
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
    public void solveTogether(int[] nodes) {
        if (nodes.length > progress.thresholds().of(Threshold.STATES_ELIMINATED)) {
            solveByLifting(nodes);
            return;
        }
        for (StateElimination.Row<Rational> row : new StateElimination<>(chain, nodes, new Exact(), progress).rows()) {
            Accumulator weight = take(row.node());
            if (weight != null) {
                (row.chances().isEmpty() ? Map.of(TRAPPED, Rational.ONE) : row.chances())
                        .forEach((target, chance) -> pass(
                                target,
                                scaled(weight.numerator, chance.numerator()),
                                denominators.times(weight.denominator, chance.denominator())));
            }
        }
    }

    private void solveByLifting(int[] nodes) {
        Map<Integer, Integer> positions = new HashMap<>();
        IntStream.of(nodes).forEach(node -> positions.put(node, positions.size()));
        List<Weight> entering = new ArrayList<>();
        List<Map<Integer, Rational>> staying = new ArrayList<>();
        for (int node : nodes) {
            Accumulator weight = take(node);
            entering.add(weight == null ? Weight.ZERO : weight.value());
            Map<Integer, Rational> row = new HashMap<>();
            edgesOf(node)
                    .forEach(edge -> Optional.ofNullable(positions.get(chain.target(edge)))
                            .ifPresent(position ->
                                    row.merge(position, chain.chance(edge).reduced(), Rational::plus)));
            progress.spend(row.size());
            staying.add(row);
        }
        Optional<List<Weight>> visits = RecurrentSystem.expectedVisits(staying, entering, progress);
        for (int i = 0; i < nodes.length; i++) {
            if (visits.isEmpty()) {
                pass(TRAPPED, entering.get(i));
            } else {
                Weight times = visits.get().get(i);
                edgesOf(nodes[i])
                        .filter(edge -> !positions.containsKey(chain.target(edge)))
                        .forEach(edge -> pass(chain.target(edge), times.times(chain.chance(edge))));
            }
        }
    }

    private IntStream edgesOf(int node) {
        return IntStream.range(chain.firstEdge(node), chain.firstEdge(node + 1));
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
        boolean inside = target >= 0 && target < weights.length;
        int key = target < 0 ? target : ESCAPED;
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
