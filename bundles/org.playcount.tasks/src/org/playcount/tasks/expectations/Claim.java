package org.playcount.tasks.expectations;

import java.math.BigDecimal;
import java.util.Optional;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Mean;
import org.playcount.base.numbers.Rational;
import org.playcount.ia.syntax.Literals;
import org.playcount.render.Numbers;

/**
 * The values that an expectation allows: an interval, in which a missing end is infinite.
 *
 * @param strict whether the ends themselves are not allowed
 * @param digits how many significant digits tell whether a value is allowed
 */
public record Claim(Optional<Rational> least, Optional<Rational> greatest, boolean strict, int digits) {
    static Optional<Claim> parse(String relation, String number) {
        boolean isNegative = number.startsWith("-");
        String size = isNegative ? number.substring(1) : number;
        int digits = Math.max(
                Numbers.USUAL_DIGITS,
                Math.min(
                        Bounds.MOST_DIGITS,
                        size.replaceFirst("[eE/].*", "")
                                .replaceAll("^[0.]*|\\D", "")
                                .length()));
        Optional<Rational> value = Literals.ratio(size).map(ratio -> isNegative ? ratio.negate() : ratio);
        Optional<Rational> none = Optional.empty();
        return value.flatMap(known -> switch (relation) {
            case "=" -> Optional.of(new Claim(value, value, false, digits));
            case "<", "<=" -> Optional.of(new Claim(none, value, relation.equals("<"), digits));
            case ">", ">=" -> Optional.of(new Claim(value, none, relation.equals(">"), digits));
            default ->
                halfOfLastDigit(size)
                        .map(half -> new Claim(
                                Optional.of(known.minus(half)), Optional.of(known.plus(half)), false, digits));
        });
    }

    /** A fraction has no last digit. */
    private static Optional<Rational> halfOfLastDigit(String decimal) {
        return decimal.matches("[\\d_]+(\\.[\\d_]+)?([eE][-+]?\\d{1,5})?")
                ? Optional.of(Rational.of(new BigDecimal(decimal.replace("_", "")).ulp())
                        .times(Rational.of(1, 2)))
                : Optional.empty();
    }

    /** The claim holds if every value that the figure may have is allowed, and fails if none is. */
    Finding.Verdict verdictOn(Mean figure) {
        if (isBelow(figure.high(), least, strict) || isBelow(greatest, figure.low(), strict)) {
            return Finding.Verdict.FAILS;
        }
        boolean holds = (least.isEmpty() || isBelow(least, figure.low(), !strict))
                && (greatest.isEmpty() || isBelow(figure.high(), greatest, !strict));
        return holds ? Finding.Verdict.HOLDS : Finding.Verdict.OPEN;
    }

    Finding.Verdict verdictOnInfinity(boolean positive) {
        return (positive ? greatest : least).isEmpty() ? Finding.Verdict.HOLDS : Finding.Verdict.FAILS;
    }

    private static boolean isBelow(Optional<Rational> first, Optional<Rational> second, boolean orEqual) {
        return first.isPresent() && second.isPresent() && first.get().compareTo(second.get()) < (orEqual ? 1 : 0);
    }
}
