package org.playcount.analysis.tables;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.playcount.analysis.results.Outcome;
import org.playcount.base.Progress;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;
import org.playcount.games.symbolic.Interval;

/**
 * Proves that a walk which drifts away from all that it is compared with hardly ever comes back, and so diverges. The
 * proof is a z below 1 and a height h ≥ 1 for each state, such that h·z^distance never grows on average. Then the chance of
 * coming back is at most that.
 */
record Escape(Level level, int direction, BigInteger far, Map<Long, Weight> edges) implements Shortcut {
    private static final int WEAKEST_DRIFT_BITS = 16;
    private static final int LONGEST_STEP_BITS = 6;
    private static final int MOST_ROUNDS = 256;
    private static final double MARGIN = 1e-11;
    private static final int SPARE_BITS = 2;

    /** Nothing if a run can end on the way, or there is no such drift. */
    static Optional<Shortcut> from(Level level, TableContext context) {
        if (context.weighted
                || level.exits().stream()
                        .anyMatch(exit -> exit.step().bitLength() > LONGEST_STEP_BITS
                                || (exit.step().signum() == 0 && !diverges(exit, context)))) {
            return Optional.empty();
        }
        for (int direction : List.of(1, -1)) {
            Interval ahead = level.shifts().times(BigInteger.valueOf(direction));
            boolean open = ahead.greatest() == null
                    && level.exits().stream().anyMatch(exit -> exit.step().signum() == direction);
            for (int bits = 1; bits <= WEAKEST_DRIFT_BITS && open; bits++) {
                OptionalInt heightBits = heightBits(level, direction, bits, context.progress);
                if (heightBits.isPresent()) {
                    int greyBits = context.negligibleBits() + SPARE_BITS;
                    // With z = 1 − 2^−bits, every 2^bits of distance at least halve the chance.
                    BigInteger far = requireNonNullElse(ahead.least(), BigInteger.ZERO)
                            .add(BigInteger.valueOf((long) greyBits + heightBits.getAsInt())
                                    .shiftLeft(bits));
                    Weight grey = new Weight(BigInteger.ONE, BigInteger.ONE.shiftLeft(greyBits));
                    Map<Long, Weight> edges = new TreeMap<>(Map.of(
                            context.ending(Outcome.GREY),
                            grey,
                            context.ending(Outcome.DIVERGENT),
                            Weight.ONE.minus(grey)));
                    context.escaped = true;
                    return Optional.of(new Escape(level, direction, far, edges));
                }
            }
        }
        return Optional.empty();
    }

    private static boolean diverges(Level.Exit exit, TableContext context) {
        int halt = context.packings.haltOf(exit.target());
        return halt < 0 && context.machine.ending(halt).outcome() == Outcome.DIVERGENT;
    }

    /** The length of the greatest height, if floating point finds heights that exact arithmetic confirms. */
    private static OptionalInt heightBits(Level level, int direction, int bits, Progress progress) {
        Rational z = Rational.of((1L << bits) - 1, 1L << bits);
        Map<Long, Map<Long, Rational>> tilted = new HashMap<>();
        for (long state : level.states()) {
            Map<Long, Rational> row = new HashMap<>();
            level.rowOf(state).forEach((exit, chance) -> {
                if (exit.step().signum() != 0) {
                    row.merge(
                            exit.target(),
                            chance.times(power(z, direction * exit.step().intValueExact())),
                            Rational::plus);
                }
            });
            progress.spend(row.size());
            tilted.put(state, row);
        }
        return guessHeights(tilted, progress)
                .filter(heights -> tilted.entrySet().stream()
                        .allMatch(row -> row.getValue().entrySet().stream()
                                        .map(edge -> edge.getValue().times(requireNonNull(heights.get(edge.getKey()))))
                                        .reduce(Rational.ZERO, Rational::plus)
                                        .compareTo(requireNonNull(heights.get(row.getKey())))
                                <= 0))
                .stream()
                .flatMap(heights -> heights.values().stream())
                .mapToInt(height ->
                        height.numerator().divide(height.denominator()).bitLength())
                .max();
    }

    /** The sums of the matrix's first powers will do, as soon as the rows of the next add up to less than 1. */
    private static Optional<Map<Long, Rational>> guessHeights(
            Map<Long, Map<Long, Rational>> tilted, Progress progress) {
        Map<Long, Double> heights = new HashMap<>();
        tilted.keySet().forEach(state -> heights.put(state, 1.0));
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Map<Long, Double> means = new HashMap<>();
            tilted.forEach((state, row) -> {
                progress.spend(1 + row.size() / 8);
                means.put(
                        state,
                        row.entrySet().stream()
                                .mapToDouble(edge ->
                                        edge.getValue().approximate() * requireNonNull(heights.get(edge.getKey())))
                                .sum());
            });
            if (means.values().stream().anyMatch(mean -> mean > 1 / MARGIN)) {
                break;
            } else if (means.entrySet().stream()
                    .allMatch(mean -> mean.getValue() < requireNonNull(heights.get(mean.getKey())) * (1 - MARGIN))) {
                return Optional.of(heights.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey,
                                height -> Weight.exactly(height.getValue()).reduced())));
            }
            means.forEach((state, mean) -> heights.put(state, 1 + mean));
        }
        return Optional.empty();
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
