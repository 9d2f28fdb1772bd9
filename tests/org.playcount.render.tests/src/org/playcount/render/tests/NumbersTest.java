package org.playcount.render.tests;

import static org.junit.Assert.assertEquals;

import java.math.BigInteger;
import org.junit.Test;
import org.playcount.analysis.results.Enclosure;
import org.playcount.base.numbers.Rational;
import org.playcount.render.Numbers;

public class NumbersTest {
    @Test
    public void exactPercentagesHaveNoSign() {
        assertEquals("72.9 %", Numbers.percent(Rational.of(729, 1000)));
        assertEquals("0 %", Numbers.percent(Rational.ZERO));
        assertEquals("100 %", Numbers.percent(Rational.ONE));
        assertEquals("99.99 %", Numbers.percent(Rational.of(9999, 10000)));
    }

    @Test
    public void roundedPercentagesSaySo() {
        assertEquals("≈ 33.3333 %", Numbers.percent(Rational.of(1, 3)));
        assertEquals("≈ 99.998474 %", Numbers.percent(Rational.of(65535, 65536)));
    }

    @Test
    public void nothingIsRoundedToAllOrNothing() {
        Rational tiny = Rational.of(BigInteger.ONE, BigInteger.TEN.pow(30));
        assertEquals("1e-28 %", Numbers.percent(tiny));
        assertEquals("99.9999999999999999999999999999 %", Numbers.percent(Rational.ONE.minus(tiny)));
        assertEquals("100 − 1e-58 %", Numbers.percent(Rational.ONE.minus(tiny.times(tiny))));
    }

    @Test
    public void longNumbersLoseTheirMiddle() {
        assertEquals(
                "1/100000000000…000000000000 (51 digits)",
                Numbers.fraction(Rational.of(BigInteger.ONE, BigInteger.TEN.pow(50))));
    }

    @Test
    public void anIntervalIsRoundedOutward() {
        Rational third = Rational.of(1, 3);
        Rational tiny = Rational.of(1, 3_000_000_000_000L);
        assertEquals("33.3333 % to 66.6667 %", Numbers.percent(Enclosure.of(third, third)));
        assertEquals("66.6666 % to 100 %", Numbers.percent(Enclosure.of(third.plus(third), Rational.ONE)));
        assertEquals("0 % to 3.33334e-11 %", Numbers.percent(Enclosure.of(Rational.ZERO, tiny)));
        assertEquals("99.99999999996666 % to 100 %", Numbers.percent(Enclosure.of(Rational.ONE.minus(tiny), tiny)));
    }

    @Test
    public void anIntervalThatRoundsToOneFigureIsMarkedAsRounded() {
        assertEquals("≈ 50 %", Numbers.percent(Enclosure.of(Rational.of(1, 2), Rational.of(1, 1_000_000_000_000L))));
        assertEquals("50 %", Numbers.percent(Enclosure.of(Rational.of(1, 2), Rational.ZERO)));
    }
}
