package org.playcount.analysis.tables;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.playcount.analysis.chains.TransitionMatrix;
import org.playcount.analysis.results.Outcome;
import org.playcount.base.SelfCheck;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;

/**
 * Takes the rounds of a counter that moves one way in even steps as powers of their matrix. A state goes on by the
 * greatest power of two that divides the rounds that are left, so runs from all values of the counter soon meet.
 */
final class Stride implements Shortcut {
    // Errors grow with the rounds of this loop and of those around it, and with the counts that weights stand for.
    private static final int BITS_PER_DOUBLING = 4;

    private final Level level;
    private final TableContext context;
    private final BigInteger step;
    // The first shift that the level does not hold for.
    private final BigInteger end;
    // Those that change the counter come first; their targets are the rows of the matrix.
    private final List<Level.Exit> columns;
    private final List<Long> rows;
    private final List<TransitionMatrix> powers = new ArrayList<>();
    private final int precision;
    private final boolean exact;

    private Stride(Level level, BigInteger step, BigInteger rounds, TableContext context) {
        this.level = level;
        this.context = context;
        this.step = step;
        this.end = rounds.multiply(step);
        this.columns = level.exits().stream()
                .sorted(Comparator.comparing(exit -> exit.step().signum() == 0))
                .toList();
        this.rows = columns.stream()
                .filter(exit -> exit.step().signum() != 0)
                .map(Level.Exit::target)
                .toList();
        powers.add(matrixOf(rows));
        this.precision = context.negligibleBits()
                + BITS_PER_DOUBLING * rounds.bitLength()
                + (int) context.threshold(Threshold.SPARE_BITS);
        this.exact = context.bounds.digits().isEmpty()
                && context.progress
                        .thresholds()
                        .admit(rounds.multiply(BigInteger.valueOf(powers.get(0).bits())), Threshold.EXACT_POWER_BITS);
    }

    /** Nothing if the counter moves otherwise, or for ever, or if stepping is quicker. */
    static Optional<Shortcut> over(Level level, TableContext context) {
        List<BigInteger> steps = level.exits().stream()
                .map(Level.Exit::step)
                .filter(step -> step.signum() != 0)
                .distinct()
                .toList();
        if (steps.size() != 1) {
            return Optional.empty();
        }
        BigInteger step = steps.get(0);
        BigInteger last =
                step.signum() > 0 ? level.shifts().greatest() : level.shifts().least();
        if (last == null) {
            return Optional.empty();
        }
        BigInteger rounds = last.divide(step).add(BigInteger.ONE);
        Stride stride = new Stride(level, step, rounds, context);
        long states = stride.rows.size();
        long stepped = context.threshold(Threshold.ROUNDS_STEPPED) * (stride.exact ? states * states : states);
        return rounds.compareTo(BigInteger.valueOf(stepped)) > 0 ? Optional.of(stride) : Optional.empty();
    }

    @Override
    public Optional<Map<Long, Weight>> from(long state) {
        return level.place(state)
                .filter(place -> Integers.divides(step, place.step()))
                .map(place -> {
                    int row = rows.indexOf(place.target());
                    int doublings = row < 0
                            ? 0
                            : end.subtract(place.step()).divide(step).getLowestSetBit();
                    List<Weight> chances = row < 0
                            ? matrixOf(List.of(place.target())).row(0)
                            : power(doublings).row(row);
                    return edges(chances, place.step().add(step.shiftLeft(doublings)));
                });
    }

    private Map<Long, Weight> edges(List<Weight> chances, BigInteger shift) {
        Map<Long, Weight> edges = new LinkedHashMap<>();
        for (int column = 0; column < chances.size(); column++) {
            long target = columns.get(column).target();
            if (!chances.get(column).isZero()) {
                edges.put(column < rows.size() ? level.at(target, shift) : target, chances.get(column));
            }
        }
        if (!context.weighted) {
            BigInteger all = chances.get(0).denominator();
            Weight lost = chances.stream().reduce(new Weight(all, all), Weight::minus);
            SelfCheck.require(
                    lost.isZero() || (context.rounded && lost.signum() > 0),
                    "many rounds of a loop lose or gain probability");
            if (!lost.isZero()) {
                edges.merge(context.ending(Outcome.GREY), lost, Weight::plus);
            }
        }
        return edges;
    }

    private TransitionMatrix matrixOf(List<Long> states) {
        return TransitionMatrix.of(states.stream()
                .map(level::rowOf)
                .map(row -> columns.stream()
                        .map(exit -> row.getOrDefault(exit, Rational.ZERO))
                        .toList())
                .toList());
    }

    private TransitionMatrix power(int doublings) {
        while (powers.size() <= doublings) {
            TransitionMatrix square = powers.get(powers.size() - 1).squared(context.progress);
            // Long fractions hardly ever cancel, and trying takes long.
            square = square.bits() <= 2 * precision ? square.reduced() : square;
            if (!exact && square.bits() > precision) {
                square = square.rounded(precision, context.rounding);
                context.rounded = true;
            }
            powers.add(square);
        }
        return powers.get(doublings);
    }
}
