package org.playcount.render;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Enclosure;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;

/**
 * Writes exact numbers for people, by one rule. A probability is a percentage from 0.01 % to 99.99 %, a smaller one is
 * written as {@code 4.48e-8}, and a greater one as {@code 1 − 4.48e-8}. So nothing is rounded to none or all, and no digit
 * is padding. A rounded figure starts with ≈.
 */
public final class Numbers {
    /** How a probability that is neither tiny nor nearly 1 is written: as {@code 72.9 %}, or as {@code 0.729}. */
    public enum Style {
        PERCENT,
        PLAIN
    }

    public static final int USUAL_DIGITS = 6;
    private static final MathContext USUAL = nearest(USUAL_DIGITS);
    private static final int LEAST_PLAIN_EXPONENT = -4;
    private static final Rational TINY = Rational.of(1, 10_000);
    private static final int LONGEST_WHOLE_BITS = 50;
    private static final int MOST_TRAILING_ZEROS = 5;
    private static final String ROUNDED = "≈ ";

    private static volatile Style style = Style.PERCENT;

    private Numbers() {}

    /** Sets the user's preference, which holds for the whole process as a locale does. */
    public static void prefer(Style preferred) {
        style = preferred;
    }

    public static String probability(Rational probability) {
        return probability(Enclosure.of(probability, Rational.ZERO));
    }

    /** As {@code 28 % to 100 %}, rounded outward; or as one figure, if that is right for every value in between. */
    public static String probability(Enclosure probability) {
        return probability(probability, USUAL_DIGITS);
    }

    /** Likewise, with so many significant digits. */
    public static String probability(Enclosure probability, int digits) {
        Style shared = styleOf(Stream.of(probability.low(), probability.high()));
        String low = probability(probability.low(), nearest(digits), shared);
        if (probability.isExact()) {
            return low;
        }
        return unmarked(low).equals(unmarked(probability(probability.high(), nearest(digits), shared)))
                ? ROUNDED + unmarked(low)
                : unmarked(probability(probability.low(), new MathContext(digits, RoundingMode.FLOOR), shared))
                        + " to "
                        + unmarked(
                                probability(probability.high(), new MathContext(digits, RoundingMode.CEILING), shared));
    }

    /** A bound on a probability, rounded so that it still is a bound. */
    public static String probabilityBound(Rational bound, MathContext outward) {
        return unmarked(probability(Weight.of(bound), outward, style));
    }

    /** The labels of an axis, all in one unit. */
    public static List<String> probabilities(List<Rational> ticks) {
        Style shared = styleOf(ticks.stream().map(Weight::of));
        return ticks.stream()
                .map(tick -> probability(Weight.of(tick), USUAL, shared))
                .toList();
    }

    /** How many to show of figures that were found with the given bounds. */
    public static int digitsFor(Bounds bounds) {
        return Math.max(USUAL_DIGITS, bounds.digits().orElse(0));
    }

    /** In {@code 1e-8 to 50 %} the sign would seem to belong to both figures, so figures that go together share a style. */
    private static Style styleOf(Stream<Weight> probabilities) {
        return probabilities.anyMatch(probability -> isTiny(probability) || isTiny(Weight.ONE.minus(probability)))
                ? Style.PLAIN
                : style;
    }

    private static boolean isTiny(Weight probability) {
        return probability.signum() > 0 && probability.isBelow(TINY);
    }

    private static String probability(Weight probability, MathContext precision, Style middle) {
        Weight gap = Weight.ONE.minus(probability);
        if (isTiny(gap)) {
            String written =
                    decimal(gap, new MathContext(precision.getPrecision(), opposite(precision.getRoundingMode())));
            return (written.startsWith(ROUNDED) ? ROUNDED : "") + "1 − " + unmarked(written);
        }
        return middle == Style.PLAIN || isTiny(probability)
                ? decimal(probability, precision)
                : decimal(probability.times(Rational.of(100, 1)), precision) + " %";
    }

    private static RoundingMode opposite(RoundingMode rounding) {
        return switch (rounding) {
            case FLOOR -> RoundingMode.CEILING;
            case CEILING -> RoundingMode.FLOOR;
            default -> rounding;
        };
    }

    /** Six significant digits, or all of a whole number that has at most fifteen. */
    public static String decimal(Rational value) {
        return decimal(value, USUAL_DIGITS);
    }

    public static String decimal(Rational value, int digits) {
        return decimal(value, nearest(digits));
    }

    /** One rounded figure for an interval, if that is right for every value in it. */
    public static Optional<String> covering(Rational low, Rational high, int digits) {
        String figure = unmarked(decimal(Weight.of(low), nearest(digits)));
        return Optional.of(ROUNDED + figure)
                .filter(any -> figure.equals(unmarked(decimal(Weight.of(high), nearest(digits)))));
    }

    /** One end of an interval, rounded so that it still is a bound. */
    public static String bound(Rational value, MathContext outward) {
        return unmarked(decimal(value, outward));
    }

    /** With every digit. Many zeros at either end become an exponent, as in {@code 2.5e9}. */
    public static String exact(BigDecimal value) {
        return written(value.stripTrailingZeros(), MOST_TRAILING_ZEROS);
    }

    /** For programs that read floats: seventeen significant digits. */
    public static BigDecimal approximate(Rational value, RoundingMode rounding) {
        BigDecimal rounded = rounded(Weight.of(value), new MathContext(17, rounding));
        return rounded.scale() < 0 && rounded.precision() - rounded.scale() <= 17 ? rounded.setScale(0) : rounded;
    }

    private static String decimal(Rational value, MathContext precision) {
        return value.isWhole() && value.numerator().bitLength() <= LONGEST_WHOLE_BITS
                ? exact(new BigDecimal(value.numerator()))
                : decimal(Weight.of(value), precision);
    }

    private static String decimal(Weight value, MathContext precision) {
        BigDecimal rounded = rounded(value, precision);
        return rounded.multiply(new BigDecimal(value.denominator())).compareTo(new BigDecimal(value.numerator())) == 0
                ? exact(rounded)
                : ROUNDED
                        + written(
                                rounded, Math.min(MOST_TRAILING_ZEROS, precision.getPrecision() - rounded.precision()));
    }

    /** @param mostZeros how many zeros a whole number may end on; a rounded one may have only those that are significant */
    private static String written(BigDecimal stripped, int mostZeros) {
        int exponent = stripped.precision() - stripped.scale() - 1;
        return exponent >= LEAST_PLAIN_EXPONENT && -stripped.scale() <= mostZeros
                ? stripped.toPlainString()
                : stripped.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    private static BigDecimal rounded(Weight value, MathContext precision) {
        return new BigDecimal(value.numerator())
                .divide(new BigDecimal(value.denominator()), precision)
                .stripTrailingZeros();
    }

    private static MathContext nearest(int digits) {
        return new MathContext(digits, RoundingMode.HALF_EVEN);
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
}
