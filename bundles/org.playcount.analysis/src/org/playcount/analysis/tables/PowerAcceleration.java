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
 * Accelerates a loop whose counter moves one way in equal steps, by repeated squaring of the level's matrix. A state
 * jumps by the greatest power of two that divides the rounds left, so runs from all values of the counter soon meet.
 */
final class PowerAcceleration implements Acceleration {
    /** A power of a matrix with longer fractions is rounded. */
    private static final Threshold EXACT_POWER_BITS = new Threshold("EXACT_POWER_BITS", 0, 1 << 19);
    /** Likewise in a draft. */
    private static final Threshold DRAFT_POWER_BITS = new Threshold("DRAFT_POWER_BITS", 0, 1 << 15);

    /** How many more bits than seem needed a rounded power keeps. */
    private static final Threshold SPARE_BITS = new Threshold("SPARE_BITS", 16, 128);

    // Errors grow with the rounds of this loop and of those around it, and with the counts that weights stand for.
    private static final int BITS_PER_DOUBLING = 4;

    private final CounterLevel level;
    private final TableContext context;
    private final BigInteger step;
    // The first shift that the level does not hold for.
    private final BigInteger end;
    // The exits that change the counter come first; their targets are the rows of the matrix.
    private final List<CounterLevel.Exit> columns;
    private final List<Long> rows;
    private final List<TransitionMatrix> powers = new ArrayList<>();
    private final int precision;
    private final boolean canBeExact;
    private final boolean exact;

    private PowerAcceleration(CounterLevel level, BigInteger step, BigInteger rounds, TableContext context) {
        this.level = level;
        this.context = context;
        this.step = step;
        this.end = rounds.multiply(step);
        this.columns = level.exits().stream()
                .sorted(Comparator.comparing(exit -> exit.step().signum() == 0))
                .toList();
        this.rows = columns.stream()
                .filter(exit -> exit.step().signum() != 0)
                .map(CounterLevel.Exit::target)
                .toList();
        powers.add(matrixOf(rows));
        this.precision =
                context.negligibleBits() + BITS_PER_DOUBLING * rounds.bitLength() + (int) context.threshold(SPARE_BITS);
        BigInteger bits = rounds.multiply(BigInteger.valueOf(powers.get(0).bits()));
        this.canBeExact =
                context.bounds.digits().isEmpty() && context.budget.thresholds().admit(bits, EXACT_POWER_BITS);
        this.exact =
                canBeExact && (!context.job.draft || context.budget.thresholds().admit(bits, DRAFT_POWER_BITS));
    }

    /** Nothing if the counter's steps differ, if the loop has no last round, or if stepping is quicker. */
    static Optional<Acceleration> over(CounterLevel level, TableContext context) {
        List<BigInteger> steps = level.exits().stream()
                .map(CounterLevel.Exit::step)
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
        PowerAcceleration acceleration = new PowerAcceleration(level, step, rounds, context);
        long states = acceleration.rows.size();
        long stepped = context.threshold(CounterLevel.ROUNDS_STEPPED) * (acceleration.exact ? states * states : states);
        return rounds.compareTo(BigInteger.valueOf(stepped)) > 0 ? Optional.of(acceleration) : Optional.empty();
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
            TransitionMatrix square = powers.get(powers.size() - 1).squared(context.budget);
            // Long fractions hardly ever cancel, and trying takes long.
            square = square.bits() <= 2 * precision ? square.reduced() : square;
            if (!exact && square.bits() > precision) {
                square = square.rounded(precision, context.rounding);
                context.rounded = true;
                context.job.postponed |= canBeExact;
            }
            powers.add(square);
        }
        return powers.get(doublings);
    }
}
