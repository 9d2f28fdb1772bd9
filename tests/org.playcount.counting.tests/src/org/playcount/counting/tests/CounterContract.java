package org.playcount.counting.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.Test;
import org.playcount.base.Budget;
import org.playcount.base.Stopped;
import org.playcount.base.numbers.Range;
import org.playcount.counting.Constraint;
import org.playcount.counting.ConstraintSystem;
import org.playcount.counting.LinearForm;
import org.playcount.counting.ModelCounter;

/** What every counter must do. */
public abstract class CounterContract {
    protected abstract ModelCounter counter();

    /** How many random systems of each kind the counter can take in a few seconds. */
    protected abstract int randomSystems();

    /** The form {@code constant + coefficients · x}. */
    static LinearForm form(long constant, long... coefficients) {
        LinearForm form = LinearForm.ZERO.plus(constant);
        for (int i = 0; i < coefficients.length; i++) {
            form = form.plus(LinearForm.variable(i).times(BigInteger.valueOf(coefficients[i])));
        }
        return form;
    }

    static ConstraintSystem cube(int dimension, long size, Constraint... constraints) {
        Map<Integer, Range> box = new TreeMap<>();
        IntStream.range(0, dimension).forEach(i -> box.put(i, Range.of(0, size - 1)));
        return new ConstraintSystem(box, List.of(constraints));
    }

    void assertCount(Object expected, ConstraintSystem system) {
        assertEquals(
                system.toString(),
                expected.toString(),
                counter().count(system, Budget.unlimited()).toString());
    }

    @Test
    public void countsThePapersExample() {
        assertCount(5, cube(1, 10, Constraint.nonNegative(form(4, -1))));
    }

    @Test
    public void countsOnePointWithoutVariables() {
        assertCount(1, cube(0, 1));
        assertCount(0, cube(0, 1, Constraint.zero(form(1))));
    }

    @Test
    public void countsASinglePoint() {
        assertCount(1, cube(2, 10, Constraint.zero(form(-7, 1, 1)), Constraint.zero(form(-1, 1, -1))));
        assertCount(1, cube(2, 1));
    }

    @Test
    public void countsAnEmptyPolytope() {
        assertCount(
                0,
                cube(
                        3,
                        10,
                        Constraint.nonNegative(form(-1, 1, -1, 0)),
                        Constraint.nonNegative(form(-1, 0, 1, -1)),
                        Constraint.nonNegative(form(-1, -1, 0, 1))));
    }

    @Test
    public void countsAPolytopeWithNoIntegerPoint() {
        assertCount(0, cube(2, 10, Constraint.zero(form(-7, 1, 1)), Constraint.zero(form(0, 1, -1))));
    }

    @Test
    public void countsDisequalitiesOverWideRanges() {
        assertCount(
                65536L * 65535 * 65535,
                cube(3, 65536, Constraint.nonZero(form(0, 1, -1, 0)), Constraint.nonZero(form(0, 1, 0, -1))));
    }

    @Test
    public void countsBeyondSixtyFourBits() {
        BigInteger n = BigInteger.ONE.shiftLeft(32);
        assertCount(
                n.multiply(n.add(BigInteger.ONE))
                        .multiply(n.add(BigInteger.TWO))
                        .divide(BigInteger.valueOf(6)),
                cube(
                        3,
                        1L << 32,
                        Constraint.nonNegative(form(0, 1, -1, 0)),
                        Constraint.nonNegative(form(0, 0, 1, -1))));
    }

    @Test
    public void countsLargeCoefficientsOverWideRanges() {
        assertCount(
                11108985839931517L,
                cube(3, 1_000_000, Constraint.nonNegative(form(12223L * 999_999, -12223, -36674, -61119))));
    }

    @Test
    public void agreesWithBruteForce() {
        Random random = new Random(2017);
        for (int largestCoefficient : new int[] {1, 4, 60}) {
            for (int i = 0; i < randomSystems(); i++) {
                ConstraintSystem system = RandomSystems.next(random, largestCoefficient);
                assertCount(RandomSystems.bruteForce(system), system);
            }
        }
    }

    @Test
    public void stopsWhenCancelled() {
        Budget cancelled = new Budget(Duration.ofMinutes(1), () -> true, confidence -> {});
        assertEquals(
                Stopped.Reason.CANCELLED,
                assertThrows(Stopped.class, () -> counter().selfTest(cancelled)).reason());
    }
}
