package org.playcount.analysis.tables;

import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.playcount.analysis.results.Outcome;
import org.playcount.base.Budget;
import org.playcount.base.Numbering;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;
import org.playcount.games.symbolic.Interval;

/**
 * Accelerates a random walk that drifts away from every value that its counter is compared with. The certificate is an
 * exponential supermartingale h·z^distance, with z below 1 and a height h ≥ 1 for each state, which bounds the chance
 * of coming back. So a state that is far enough out diverges, but for a negligible grey.
 */
record DriftAcceleration(CounterLevel level, int direction, BigInteger far, Map<Long, Weight> edges)
        implements Acceleration {
    /** The bases z that are tried are 1 − 2^−k, for k up to this number. */
    private static final Threshold WEAKEST_DRIFT_BITS = new Threshold("WEAKEST_DRIFT_BITS", 1, 16);
    /** A walk is not tried if one of its steps has more bits. */
    private static final Threshold LONGEST_STEP_BITS = new Threshold("LONGEST_STEP_BITS", 1, 6);
    /** How many powers of the matrix are added up, in the search for heights. */
    private static final Threshold HEIGHT_ROUNDS = new Threshold("HEIGHT_ROUNDS", 1, 256);

    private static final double MARGIN = 1e-11;
    private static final int SPARE_BITS = 2;

    /** Nothing if a run can end on the way, or if no certificate is found. */
    static Optional<Acceleration> from(CounterLevel level, TableContext context) {
        if (context.weighted
                || level.exits().stream()
                        .anyMatch(exit -> exit.step().bitLength() > context.threshold(LONGEST_STEP_BITS)
                                || (exit.step().signum() == 0 && !diverges(exit, context)))) {
            return Optional.empty();
        }
        for (int direction : List.of(1, -1)) {
            Interval ahead = level.shifts().times(BigInteger.valueOf(direction));
            boolean open = ahead.greatest() == null
                    && level.exits().stream().anyMatch(exit -> exit.step().signum() == direction);
            for (int bits = 1; bits <= context.threshold(WEAKEST_DRIFT_BITS) && open; bits++) {
                OptionalInt heightBits = heightBits(tilted(level, direction, bits, context.budget), context.budget);
                if (heightBits.isPresent()) {
                    int greyBits = context.negligibleBits() + SPARE_BITS;
                    // With z = 1 − 2^−bits, every 2^bits of distance at least halve the chance.
                    BigInteger far = requireNonNullElse(ahead.least(), BigInteger.ZERO)
                            .add(BigInteger.valueOf((long) greyBits + heightBits.getAsInt())
                                    .shiftLeft(bits));
                    Weight grey = new Weight(BigInteger.ONE, BigInteger.ONE.shiftLeft(greyBits));
                    Map<Long, Weight> edges = new TreeMap<>(Map.of(context.ending(Outcome.GREY), grey));
                    edges.put(context.ending(Outcome.DIVERGENT), Weight.ONE.minus(grey));
                    context.driftedAway = true;
                    return Optional.of(new DriftAcceleration(level, direction, far, edges));
                }
            }
        }
        return Optional.empty();
    }

    private static boolean diverges(CounterLevel.Exit exit, TableContext context) {
        int halt = context.packings.haltOf(exit.target());
        return halt < 0 && context.machine.ending(halt).outcome() == Outcome.DIVERGENT;
    }

    /** The level's matrix, with each edge multiplied by z to the power of its step in the given direction. */
    private static List<Map<Integer, Rational>> tilted(CounterLevel level, int direction, int bits, Budget budget) {
        Rational z = Rational.of((1L << bits) - 1, 1L << bits);
        Numbering<Long> states = new Numbering<>();
        level.states().forEach(states::numberOf);
        List<Map<Integer, Rational>> tilted = new ArrayList<>();
        for (long state : level.states()) {
            Map<Integer, Rational> row = new HashMap<>();
            level.rowOf(state).forEach((exit, chance) -> {
                int step = direction * exit.step().intValueExact();
                if (step != 0) {
                    row.merge(states.numberOf(exit.target()), chance.times(power(z, step)), Rational::plus);
                }
            });
            budget.spend(row.size());
            tilted.add(row);
        }
        return tilted;
    }

    /** The bits of the greatest height. Heights are guessed in floating point, as partial sums of the Neumann series. */
    private static OptionalInt heightBits(List<Map<Integer, Rational>> tilted, Budget budget) {
        double[] heights = new double[tilted.size()];
        double[] means = new double[tilted.size()];
        for (int round = 0; round < budget.thresholds().of(HEIGHT_ROUNDS); round++) {
            Arrays.setAll(heights, state -> 1 + means[state]);
            for (int state = 0; state < means.length; state++) {
                budget.spend(1 + tilted.get(state).size() / 8);
                means[state] = tilted.get(state).entrySet().stream()
                        .mapToDouble(edge -> edge.getValue().approximate() * heights[edge.getKey()])
                        .sum();
            }
            if (DoubleStream.of(means).anyMatch(mean -> mean > 1 / MARGIN)) {
                break;
            } else if (IntStream.range(0, means.length).allMatch(i -> means[i] < heights[i] * (1 - MARGIN))) {
                return neverGrow(heights, tilted)
                        ? DoubleStream.of(heights)
                                .mapToInt(height -> Math.getExponent(height) + 1)
                                .max()
                        : OptionalInt.empty();
            }
        }
        return OptionalInt.empty();
    }

    /** Checks in exact arithmetic that no state's height is below the tilted mean of its successors' heights. */
    private static boolean neverGrow(double[] heights, List<Map<Integer, Rational>> tilted) {
        List<Weight> exact = DoubleStream.of(heights).mapToObj(Weight::exactly).toList();
        return IntStream.range(0, heights.length)
                .mapToObj(state -> tilted.get(state).entrySet().stream()
                        .map(edge -> exact.get(edge.getKey()).times(edge.getValue()))
                        .reduce(exact.get(state), Weight::minus))
                .allMatch(slack -> slack.signum() >= 0);
    }

    private static Rational power(Rational base, int exponent) {
        Rational power = Rational.of(
                base.numerator().pow(Math.abs(exponent)), base.denominator().pow(Math.abs(exponent)));
        return exponent < 0 ? Rational.ONE.dividedBy(power) : power;
    }

    @Override
    public Optional<Map<Long, Weight>> from(long state) {
        return level.place(state)
                .filter(place ->
                        place.step().multiply(BigInteger.valueOf(direction)).compareTo(far) >= 0)
                .map(place -> edges);
    }
}
