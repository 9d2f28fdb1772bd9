package org.playcount.counting.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertThrows;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.Test;
import org.playcount.base.numbers.Range;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.Constraint;
import org.playcount.counting.ConstraintSystem;
import org.playcount.counting.LinearForm;
import org.playcount.counting.summation.Polynomial;

/** Values are keys of caches, so equal hashes must not be taken for equal values. */
public class EqualityTest {
    private static final LinearForm X = LinearForm.variable(0);

    private static void assertCollide(Object first, Object second) {
        assertEquals(first.hashCode(), second.hashCode());
        assertNotEquals(first, second);
    }

    @Test
    public void formsAndSystemsWithOneHashDiffer() {
        // 2^32 and 31 have the same hash.
        LinearForm first = X.times(BigInteger.ONE.shiftLeft(32));
        LinearForm second = X.times(BigInteger.valueOf(31));
        assertCollide(first, second);
        assertCollide(X.times(BigInteger.valueOf(128)), LinearForm.variable(1));
        Function<LinearForm, ConstraintSystem> system =
                form -> new ConstraintSystem(Map.of(0, Range.of(0, 9)), List.of(Constraint.zero(form)));
        assertCollide(system.apply(first), system.apply(second));
        assertCollide(Polynomial.ONE.times(first), Polynomial.ONE.times(second));
    }

    @Test
    public void polynomialsDifferByTheirDenominators() {
        assertNotEquals(Polynomial.ONE, Polynomial.ONE.times(Rational.of(1, 2)));
    }

    @Test
    public void noFractionHasTheDenominatorZero() {
        assertThrows(ArithmeticException.class, () -> Rational.of(1, 0));
        assertThrows(ArithmeticException.class, () -> Rational.ONE.dividedBy(Rational.ZERO));
        assertEquals(Optional.empty(), Rational.parse("1/0"));
    }
}
