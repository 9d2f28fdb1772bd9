package org.playcount.analysis.chains;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.RationalInterval;

/** Intervals of doubles that are not negative, rounded outward. An upper end may be infinite. */
public record FloatField(Budget budget) implements Field<FloatField.Ends> {
    /** The true value lies from the one to the other. */
    public record Ends(double low, double high) {
        /** Nothing if there is no upper bound. */
        public Optional<RationalInterval> exactly() {
            return Double.isFinite(high)
                    ? Optional.of(
                            new RationalInterval(Rational.of(new BigDecimal(low)), Rational.of(new BigDecimal(high))))
                    : Optional.empty();
        }
    }

    private static final Ends ZERO = new Ends(0, 0);
    private static final Ends UNKNOWN = new Ends(0, Double.POSITIVE_INFINITY);
    // The right side of a system has no smaller numbers, so that its solution seldom underflows.
    private static final double LEAST_SOLVED = 1e-200;
    private static final double WIDEST_ERROR = 1e-3;

    @Override
    public Ends zero() {
        return ZERO;
    }

    @Override
    public Ends of(Rational value) {
        return value.signum() == 0
                ? ZERO
                : new Ends(
                        Rounding.below(Math.min(value.approximate(), Double.MAX_VALUE)),
                        Rounding.above(value.approximate()));
    }

    @Override
    public Ends plus(Ends first, Ends second) {
        return first.high == 0
                ? second
                : second.high == 0 ? first : outward(first.low + second.low, first.high + second.high);
    }

    @Override
    public Ends times(Ends first, Ends second) {
        return first.high == 0 || second.high == 0 ? ZERO : outward(first.low * second.low, first.high * second.high);
    }

    private static Ends outward(double low, double high) {
        return new Ends(low < Rounding.TINY ? 0 : Math.nextDown(low), Math.max(Rounding.TINY, Math.nextUp(high)));
    }

    /** Intervals would widen with each pivot, so the error is bounded beforehand, as {@link LowerBounds} does. */
    @Override
    public List<Ends> solve(Cycle<Ends> cycle, List<Ends> right, boolean transposed) {
        int size = right.size();
        List<Ends> leaking = cycle.leaking().get();
        Elimination elimination = new Elimination(size, new GthArithmetic(Rounding::normal), budget);
        double widths = 0;
        try {
            for (int row = 0; row < size; row++) {
                Map<Integer, Ends> entries = new HashMap<>(cycle.staying().get(row));
                entries.put(size, leaking.get(row));
                entries.values().removeIf(ZERO::equals);
                for (Map.Entry<Integer, Ends> entry : entries.entrySet()) {
                    elimination.add(row, entry.getKey(), Rounding.normal(entry.getValue().low));
                }
                widths += entries.values().stream()
                        .mapToDouble(entry -> entry.high / entry.low - 1)
                        .max()
                        .orElse(0);
            }
            elimination.run();
            double error =
                    2 * widths + Rounding.SLACK * (elimination.roundings() + 2.0 * size + 2.0 * elimination.size());
            double[] low = solved(
                    elimination,
                    right.stream().mapToDouble(ends -> ends.low < LEAST_SOLVED ? 0 : ends.low),
                    transposed);
            double[] high = solved(
                    elimination,
                    right.stream().mapToDouble(ends -> ends.high == 0 ? 0 : Math.max(LEAST_SOLVED, ends.high)),
                    transposed);
            return IntStream.range(0, size)
                    .mapToObj(row -> error < WIDEST_ERROR && Double.isFinite(high[row])
                            ? outward(low[row] * (1 - error), high[row] * (1 + 2 * error))
                            : UNKNOWN)
                    .toList();
        } catch (Elimination.Breakdown underflow) {
            return Collections.nCopies(size, UNKNOWN);
        }
    }

    private static double[] solved(Elimination elimination, DoubleStream right, boolean transposed) {
        long[] vector = DoubleStream.concat(right, DoubleStream.of(0))
                .mapToLong(Double::doubleToRawLongBits)
                .toArray();
        if (transposed) {
            elimination.solveTransposed(vector);
        } else {
            elimination.solve(vector);
        }
        return LongStream.of(vector).mapToDouble(Double::longBitsToDouble).toArray();
    }
}
