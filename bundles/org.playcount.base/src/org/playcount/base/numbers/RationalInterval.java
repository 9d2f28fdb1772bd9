package org.playcount.base.numbers;

import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;

/** Encloses a number. Arithmetic on single numbers stays exact, and costs no more than on fractions. */
public record RationalInterval(Rational low, Rational high) {
    public static final RationalInterval ZERO = of(Rational.ZERO);
    public static final RationalInterval ONE = of(Rational.ONE);

    public static RationalInterval of(Rational exact) {
        return new RationalInterval(exact, exact);
    }

    public boolean isExact() {
        return low.equals(high);
    }

    public boolean contains(Rational value) {
        return low.compareTo(value) <= 0 && value.compareTo(high) <= 0;
    }

    public boolean overlaps(RationalInterval other) {
        return low.compareTo(other.high) <= 0 && other.low.compareTo(high) <= 0;
    }

    public boolean mayBeZero() {
        return low.signum() * high.signum() <= 0;
    }

    /** The least absolute value in it. */
    public Rational leastMagnitude() {
        return mayBeZero() ? Rational.ZERO : low.signum() > 0 ? low : high.negate();
    }

    public RationalInterval negate() {
        return new RationalInterval(high.negate(), low.negate());
    }

    public RationalInterval plus(RationalInterval other) {
        return isExact() && other.isExact()
                ? of(low.plus(other.low))
                : new RationalInterval(low.plus(other.low), high.plus(other.high));
    }

    public RationalInterval minus(RationalInterval other) {
        return plus(other.negate());
    }

    public RationalInterval times(Rational factor) {
        return times(of(factor));
    }

    public RationalInterval times(RationalInterval other) {
        if (isExact() && other.isExact()) {
            return of(low.times(other.low));
        }
        List<Rational> products =
                List.of(low.times(other.low), low.times(other.high), high.times(other.low), high.times(other.high));
        return new RationalInterval(Collections.min(products), Collections.max(products));
    }

    /** The divisor must not contain 0. */
    public RationalInterval dividedBy(RationalInterval other) {
        return isExact() && other.isExact()
                ? of(low.dividedBy(other.low))
                : times(new RationalInterval(Rational.ONE.dividedBy(other.high), Rational.ONE.dividedBy(other.low)));
    }

    /** With ends of so many significant digits, unless it is exact. */
    public RationalInterval roundedOutward(int digits) {
        return isExact()
                ? this
                : new RationalInterval(
                        low.rounded(new MathContext(digits, RoundingMode.FLOOR)),
                        high.rounded(new MathContext(digits, RoundingMode.CEILING)));
    }
}
