package org.playcount.counting.tests;

import static org.junit.Assert.assertEquals;

import java.math.BigInteger;
import java.util.Random;
import org.junit.Test;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Rational;

public class RationalTest {
    @Test
    public void arithmeticGivesLowestTerms() {
        Random random = new Random(7);
        for (int i = 0; i < 2000; i++) {
            long a = random.nextInt(41) - 20L;
            long b = random.nextInt(30) + 1L;
            long c = random.nextInt(41) - 20L;
            long d = random.nextInt(30) + 1L;
            assertEquals(Rational.of(a * d + c * b, b * d), Rational.of(a, b).plus(Rational.of(c, d)));
            assertEquals(Rational.of(a * c, b * d), Rational.of(a, b).times(Rational.of(c, d)));
            assertEquals(Long.signum(a * d - c * b), Rational.of(a, b).compareTo(Rational.of(c, d)));
            if (c != 0) {
                assertEquals(Rational.of(a * d, b * c), Rational.of(a, b).dividedBy(Rational.of(c, d)));
            }
        }
    }

    @Test
    public void theFastGreatestCommonDivisorIsTheUsualOne() {
        Random random = new Random(11);
        for (int i = 0; i < 2000; i++) {
            BigInteger shared = new BigInteger(random.nextInt(400), random);
            BigInteger a = new BigInteger(random.nextInt(600), random).multiply(shared);
            BigInteger b =
                    new BigInteger(random.nextInt(600), random).multiply(shared).negate();
            assertEquals(a.gcd(b), Integers.gcd(a, b));
        }
    }

    @Test
    public void printsAsAFractionOrAWholeNumber() {
        assertEquals("-7/25", Rational.of(28, -100).toString());
        assertEquals("0", Rational.of(0, 9).toString());
    }

    @Test
    public void approximatesHugeFractions() {
        BigInteger huge = BigInteger.TEN.pow(1000);
        assertEquals(
                0.25, Rational.of(huge.add(BigInteger.ONE), huge.shiftLeft(2)).approximate(), 1e-12);
    }
}
