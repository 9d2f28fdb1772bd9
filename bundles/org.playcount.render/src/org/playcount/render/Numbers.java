package org.playcount.render;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Enclosure;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;

/** Writes exact numbers for people. Nothing is rounded to 0 % or 100 % that is not exactly so. */
public final class Numbers {
    public static final int USUAL_DIGITS = 6;

    private static final int MOST_DECIMALS = 40;

    private static final Rational HUNDRED = Rational.of(100, 1);
    private static final String ROUNDED = "≈ ";

    private Numbers() {}

    /** As {@code 72.9 %}; a rounded figure starts with ≈. One near 100 % gets enough digits to show the gap. */
    public static String percent(Rational probability) {
        return percent(Weight.of(probability), new MathContext(USUAL_DIGITS, RoundingMode.HALF_EVEN));
    }

    /** As {@code 28 % to 100 %}, rounded outward; or as one figure, if that is right for every value in between. */
    public static String percent(Enclosure probability) {
        return percent(probability, USUAL_DIGITS);
    }

    /** Likewise, with so many significant digits. */
    public static String percent(Enclosure probability, int digits) {
        MathContext nearest = new MathContext(digits, RoundingMode.HALF_EVEN);
        String low = percent(probability.low(), nearest);
        if (probability.isExact()) {
            return low;
        }
        return unmarked(low).equals(unmarked(percent(probability.high(), nearest)))
                ? ROUNDED + unmarked(low)
                : unmarked(percent(probability.low(), new MathContext(digits, RoundingMode.FLOOR))) + " to "
                        + unmarked(percent(probability.high(), new MathContext(digits, RoundingMode.CEILING)));
    }

    /** How many to show of figures that were found with the given bounds. */
    public static int digitsFor(Bounds bounds) {
        return Math.max(USUAL_DIGITS, bounds.digits().orElse(0));
    }

    private static String percent(Weight probability, MathContext precision) {
        RoundingMode rounding = precision.getRoundingMode();
        Weight percent = probability.times(HUNDRED);
        Weight gap = Weight.of(HUNDRED).minus(percent);
        if (gap.signum() <= 0 || !gap.isBelow(Rational.ONE)) {
            return decimal(percent, precision) + " %";
        }
        RoundingMode opposite =
                switch (rounding) {
                    case FLOOR -> RoundingMode.CEILING;
                    case CEILING -> RoundingMode.FLOOR;
                    default -> rounding;
                };
        BigDecimal roundedGap = rounded(gap, new MathContext(precision.getPrecision() - 2, opposite));
        String figure = roundedGap.scale() > MOST_DECIMALS + precision.getPrecision() - USUAL_DIGITS
                ? "100 − " + plain(roundedGap)
                : BigDecimal.valueOf(100).subtract(roundedGap).toPlainString();
        return (isExact(roundedGap, gap) ? "" : ROUNDED) + figure + " %";
    }

    /** Six significant digits; a rounded figure starts with ≈. */
    public static String decimal(Rational value) {
        return decimal(Weight.of(value), new MathContext(USUAL_DIGITS, RoundingMode.HALF_EVEN));
    }

    /** One end of an interval, rounded so that it still is a bound. */
    public static String bound(Rational value, MathContext outward) {
        return unmarked(decimal(Weight.of(value), outward));
    }

    private static String decimal(Weight value, MathContext precision) {
        BigDecimal rounded = rounded(value, precision);
        return (isExact(rounded, value) ? "" : ROUNDED) + plain(rounded);
    }

    private static String unmarked(String figure) {
        return figure.replace(ROUNDED, "");
    }

    /** As {@code 7/25}, or {@code ≥ 7/25} if there is grey that could add to it. */
    public static String fraction(Rational known, Rational grey) {
        return atLeast(grey) + fraction(known);
    }

    /** Likewise, with no digit left out. */
    public static String inFull(Rational known, Rational grey) {
        return atLeast(grey) + known;
    }

    private static String atLeast(Rational grey) {
        return grey.signum() == 0 ? "" : "≥ ";
    }

    /** As {@code 729/1000}, with the middle of very long numbers left out. */
    public static String fraction(Rational value) {
        return value.denominator().equals(BigInteger.ONE)
                ? Integers.abbreviated(value.numerator())
                : Integers.abbreviated(value.numerator()) + "/" + Integers.abbreviated(value.denominator());
    }

    private static BigDecimal rounded(Weight value, MathContext precision) {
        return new BigDecimal(value.numerator())
                .divide(new BigDecimal(value.denominator()), precision)
                .stripTrailingZeros();
    }

    private static boolean isExact(BigDecimal rounded, Weight value) {
        return rounded.multiply(new BigDecimal(value.denominator())).compareTo(new BigDecimal(value.numerator())) == 0;
    }

    private static String plain(BigDecimal value) {
        return value.abs().compareTo(BigDecimal.ONE) >= 0
                ? value.toPlainString()
                : value.toString().replace('E', 'e');
    }
}
