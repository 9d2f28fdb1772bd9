package org.playcount.counting.tests;

import static java.util.Objects.requireNonNull;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.Test;
import org.playcount.base.Budget;
import org.playcount.base.Stopped;
import org.playcount.base.numbers.Range;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.Constraint;
import org.playcount.counting.ConstraintSystem;
import org.playcount.counting.LinearForm;
import org.playcount.counting.ModelCounter;
import org.playcount.counting.barvinok.Barvinok;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.counting.builtin.WeightedSum;
import org.playcount.counting.summation.Piece;
import org.playcount.counting.summation.Piecewise;
import org.playcount.counting.summation.Polynomial;
import org.playcount.counting.summation.Summation;

public class BuiltinCounterTest extends CounterContract {
    @Override
    protected ModelCounter counter() {
        return new BuiltinCounter();
    }

    @Override
    protected int randomSystems() {
        return 300;
    }

    @Test
    public void eachMethodAloneAgreesWithBruteForce() {
        Random random = new Random(1994);
        Budget budget = Budget.unlimited();
        for (int i = 0; i < 900; i++) {
            ConstraintSystem system = RandomSystems.next(random, 1 + i % 3 * 4);
            BigInteger expected = RandomSystems.bruteForce(system);
            assertEquals(
                    system.toString(),
                    Rational.of(expected),
                    Summation.total(new Piece(system, Polynomial.ONE), budget));
            assertEquals(system.toString(), expected, Barvinok.count(system, budget));
        }
    }

    @Test
    public void weightedSumsAgreeWithBruteForceAndWithBarvinok() {
        Random random = new Random(2020);
        Budget budget = Budget.unlimited();
        for (int i = 0; i < 1500; i++) {
            boolean wide = i % 10 == 0;
            // A factor that all ranges share decides the radix.
            long factor = wide ? (long) Math.pow(1 + random.nextInt(10), random.nextInt(7)) : 1 + random.nextInt(3);
            Map<Integer, Range> box = new HashMap<>();
            LinearForm form = LinearForm.ZERO;
            for (int variable = random.nextInt(4); variable >= 0; variable--) {
                long first = random.nextInt(11) - 5L;
                long ownPart = wide ? (1L + random.nextInt(1000)) << random.nextInt(20) : 1 + random.nextInt(8);
                long size = factor * ownPart;
                box.put(variable, Range.of(first, first + size - 1));
                form = form.plus(LinearForm.variable(variable)
                        .times(BigInteger.valueOf((1L + random.nextInt(12)) * (random.nextBoolean() ? 1 : -1))));
            }
            Range values = form.range(variable -> requireNonNull(box.get(variable)));
            long[] ends = random.longs(
                            2, values.first().longValue() - 2, values.last().longValue() + 3)
                    .toArray();
            List<Constraint> between = Constraint.within(form, Range.of(ends[0], ends[1]));
            ConstraintSystem system = new ConstraintSystem(
                    box,
                    switch (i % 3) {
                        case 0 -> between;
                        case 1 -> List.of(between.get(random.nextInt(2)));
                        default -> List.of(Constraint.zero(form.plus(-ends[0])));
                    });
            assertEquals(
                    system.toString(),
                    wide ? Barvinok.count(system, budget) : RandomSystems.bruteForce(system),
                    WeightedSum.of(system).orElseThrow().count(budget));
        }
    }

    @Test
    public void aWeightedSumOverDecimalRangesTakesLittleWork() {
        ConstraintSystem lowerHalf = lowerHalfOfWeightedSum(1_000_000_000);
        Budget budget = Budget.unlimited();
        assertEquals(
                Optional.of(lowerHalf.boxSize().shiftRight(1)),
                budget.attempt(
                        3_000_000, () -> WeightedSum.of(lowerHalf).orElseThrow().count(budget)));
    }

    @Test
    public void aWeightedSumWithManyTermsOftenLooksForACancel() {
        List<Budget> stopping = new ArrayList<>();
        long[] spentAtLastLook = {0};
        stopping.add(new Budget(
                Duration.ofMinutes(1),
                () -> {
                    long spent = stopping.get(0).spent();
                    assertTrue("too much work at once", spent - spentAtLastLook[0] <= 1000);
                    spentAtLastLook[0] = spent;
                    return spent > 300_000;
                },
                confidence -> {}));
        WeightedSum sum = WeightedSum.of(lowerHalfOfWeightedSum(1_000_000_007)).orElseThrow();
        assertEquals(
                Stopped.Reason.CANCELLED,
                assertThrows(Stopped.class, () -> sum.count(stopping.get(0))).reason());
    }

    @Test
    public void mergingPiecesLooksForACancelWithoutSpending() {
        Piecewise sum = new Piecewise();
        sum.add(new Piece(cube(1, 10), Polynomial.ONE));
        Budget cancelled = new Budget(Duration.ofMinutes(1), () -> true, confidence -> {});
        assertThrows(Stopped.class, () -> sum.pieces(cancelled));
        assertEquals(0, cancelled.spent());
    }

    /** The coefficients 41 to 61 have an odd sum, so with an even size no point is at the middle. */
    private static ConstraintSystem lowerHalfOfWeightedSum(long size) {
        long[] coefficients = LongStream.rangeClosed(-61, -41).toArray();
        long middle = -LongStream.of(coefficients).sum() * (size - 1) / 2;
        return cube(coefficients.length, size, Constraint.nonNegative(form(middle, coefficients)));
    }

    @Test
    public void countsALongSum() {
        // By symmetry, half of the tuples have a sum below the middle, which is not a whole number.
        long[] minusOnes = new long[21];
        Arrays.fill(minusOnes, -1);
        assertCount(
                BigInteger.ONE.shiftLeft(21 * 16 - 1),
                cube(21, 65536, Constraint.nonNegative(form(21 * 65535 / 2, minusOnes))));
    }

    @Test
    public void countsValuesThatAllDiffer() {
        List<Constraint> different = new ArrayList<>();
        BigInteger expected = BigInteger.ONE;
        for (int i = 0; i < 23; i++) {
            expected = expected.multiply(BigInteger.valueOf(365 - i));
            for (int j = 0; j < i; j++) {
                different.add(Constraint.nonZero(LinearForm.variable(i).minus(LinearForm.variable(j))));
            }
        }
        assertCount(expected, cube(23, 365).and(different));
    }
}
