package org.playcount.render;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.playcount.counting.Rational;

/** Writes exact numbers for people. Nothing is rounded to 0 % or 100 % that is not exactly so. */
public final class Numbers {
    private static final int SIGNIFICANT_DIGITS = 6;
    private static final int MOST_DECIMALS = 40;
    private static final int LONGEST_WHOLE = 40;
    private static final int KEPT_DIGITS = 12;
    private static final Rational HUNDRED = Rational.of(100, 1);
    private static final MathContext PRECISION = new MathContext(SIGNIFICANT_DIGITS, RoundingMode.HALF_EVEN);

    private Numbers() {}

    /** As {@code 72.9 %}; a rounded figure starts with ≈. One near 100 % gets enough digits to show the gap. */
    public static String percent(Rational probability) {
        Rational percent = probability.times(HUNDRED);
        Rational gap = HUNDRED.minus(percent);
        if (gap.signum() <= 0 || gap.compareTo(Rational.ONE) >= 0) {
            return decimal(percent) + " %";
        }
        BigDecimal roundedGap = rounded(gap, new MathContext(SIGNIFICANT_DIGITS - 2, RoundingMode.HALF_EVEN));
        String figure = roundedGap.scale() > MOST_DECIMALS
                ? "100 − " + plain(roundedGap)
                : BigDecimal.valueOf(100).subtract(roundedGap).toPlainString();
        return (isExact(roundedGap, gap) ? "" : "≈ ") + figure + " %";
    }

    /** Six significant digits; a rounded figure starts with ≈. */
    public static String decimal(Rational value) {
        BigDecimal rounded = rounded(value, PRECISION);
        return (isExact(rounded, value) ? "" : "≈ ") + plain(rounded);
    }

    /** As {@code 729/1000}, with the middle of very long numbers left out. */
    public static String fraction(Rational value) {
        return value.denominator().equals(BigInteger.ONE)
                ? whole(value.numerator())
                : whole(value.numerator()) + "/" + whole(value.denominator());
    }

    public static String whole(BigInteger value) {
        String digits = value.toString();
        return digits.length() <= LONGEST_WHOLE
                ? digits
                : digits.substring(0, KEPT_DIGITS) + "…" + digits.substring(digits.length() - KEPT_DIGITS) + " ("
                        + digits.length() + " digits)";
    }

    private static BigDecimal rounded(Rational value, MathContext precision) {
        return new BigDecimal(value.numerator())
                .divide(new BigDecimal(value.denominator()), precision)
                .stripTrailingZeros();
    }

    private static boolean isExact(BigDecimal rounded, Rational value) {
        return rounded.multiply(new BigDecimal(value.denominator())).compareTo(new BigDecimal(value.numerator())) == 0;
    }

    private static String plain(BigDecimal value) {
        return value.abs().compareTo(BigDecimal.ONE) >= 0
                ? value.toPlainString()
                : value.toString().replace('E', 'e');
    }
}
