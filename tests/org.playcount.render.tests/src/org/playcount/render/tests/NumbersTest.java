package org.playcount.render.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.After;
import org.junit.Test;
import org.playcount.analysis.results.Enclosure;
import org.playcount.base.numbers.Rational;
import org.playcount.render.Numbers;

public class NumbersTest {
    @After
    public void preferPercentages() {
        Numbers.prefer(Numbers.Style.PERCENT);
    }

    private static Rational of(String decimal) {
        return Rational.of(new BigDecimal(decimal));
    }

    private static List<String> probabilities(String... decimals) {
        return Stream.of(decimals)
                .map(NumbersTest::of)
                .map(Numbers::probability)
                .toList();
    }

    @Test
    public void exactPercentagesHaveNoSign() {
        assertEquals(
                List.of("72.9 %", "0 %", "100 %", "99.99 %", "0.01 %"),
                probabilities("0.729", "0", "1", "0.9999", "0.0001"));
    }

    @Test
    public void roundedFiguresSaySo() {
        assertEquals("≈ 33.3333 %", Numbers.probability(Rational.of(1, 3)));
        assertEquals("≈ 1 − 1.52588e-5", Numbers.probability(Rational.of(65535, 65536)));
    }

    @Test
    public void chancesNearNoneOrAllHaveAnExponentAndNoPercentSign() {
        assertEquals(
                List.of("4.48e-8", "1 − 4.48e-8", "9.9e-5", "1 − 9.9e-5"),
                probabilities("4.48e-8", "0.9999999552", "0.000099", "0.999901"));
        assertEquals("1 − 1.513e-240", Numbers.probability(Rational.ONE.minus(of("1.513e-240"))));
    }

    @Test
    public void plainProbabilitiesCanBePreferred() {
        Numbers.prefer(Numbers.Style.PLAIN);
        assertEquals(
                List.of("0.729", "0", "1", "4.48e-8", "1 − 4.48e-8"),
                probabilities("0.729", "0", "1", "4.48e-8", "0.9999999552"));
    }

    @Test
    public void theTicksOfAnAxisShareAUnit() {
        assertEquals(List.of("0 %", "50 %"), Numbers.probabilities(List.of(of("0"), of("0.5"))));
        assertEquals(List.of("1", "0.001", "1e-6"), Numbers.probabilities(List.of(of("1"), of("1e-3"), of("1e-6"))));
    }

    @Test
    public void noDigitIsPadding() {
        assertEquals(
                List.of("4444444", "≈ 4.44444e6", "≈ 3.33333e11", "≈ 100000", "2.5e9", "≈ -1.23457e20", "1.5e-7"),
                Stream.of(
                                "4444444",
                                "4444444.4",
                                "333333333333.3",
                                "100000.04",
                                "2500000000",
                                "-123456789012345678901",
                                "1.5e-7")
                        .map(NumbersTest::of)
                        .map(Numbers::decimal)
                        .toList());
        assertEquals("4.44445e6", Numbers.bound(of("4444444.4"), new MathContext(6, RoundingMode.CEILING)));
    }

    /** Read back, an interval's ends enclose it and a figure is right to its digits, at every magnitude and in both styles. */
    @Test
    public void whatIsWrittenReadsBackAsWhatWasMeant() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            Numbers.prefer(i % 2 == 0 ? Numbers.Style.PERCENT : Numbers.Style.PLAIN);
            Rational small = Rational.of(BigDecimal.valueOf(1 + random.nextInt(999_999_999), 9 + random.nextInt(12)));
            Rational known = random.nextBoolean() ? small : Rational.ONE.minus(small);
            Rational error = read(Numbers.probability(known)).minus(known);
            Rational allowed =
                    small.times(of("1e-5")).plus(small.compareTo(of("1e-4")) < 0 ? Rational.ZERO : of("1e-6"));
            assertTrue(
                    known.toString(),
                    error.compareTo(allowed) <= 0 && error.negate().compareTo(allowed) <= 0);
            Enclosure interval = Enclosure.of(known, small);
            String[] ends = Numbers.probability(interval).split(" to ", -1);
            assertTrue(ends[0], ends.length == 1 || read(ends[0]).compareTo(known) <= 0);
            assertTrue(
                    ends[0],
                    ends.length == 1 || read(ends[1]).compareTo(interval.high().reduced()) >= 0);
        }
    }

    private static Rational read(String figure) {
        String text = figure.replace("≈ ", "");
        return text.startsWith("1 − ")
                ? Rational.ONE.minus(of(text.substring(4)))
                : text.endsWith(" %") ? of(text.replace(" %", "e-2")) : of(text);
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
        assertEquals("33.3333 % to 66.6667 %", Numbers.probability(Enclosure.of(third, third)));
        assertEquals("66.6666 % to 100 %", Numbers.probability(Enclosure.of(third.plus(third), Rational.ONE)));
        assertEquals("0 to 3.33334e-13", Numbers.probability(Enclosure.of(Rational.ZERO, tiny)));
        assertEquals("1 − 3.33334e-13 to 1", Numbers.probability(Enclosure.of(Rational.ONE.minus(tiny), tiny)));
    }

    @Test
    public void anIntervalThatRoundsToOneFigureIsMarkedAsRounded() {
        assertEquals(
                "≈ 50 %", Numbers.probability(Enclosure.of(Rational.of(1, 2), Rational.of(1, 1_000_000_000_000L))));
        assertEquals("50 %", Numbers.probability(Enclosure.of(Rational.of(1, 2), Rational.ZERO)));
    }
}
