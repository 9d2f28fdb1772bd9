package org.playcount.analysis.formulas;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import org.playcount.base.numbers.Rational;

/**
 * A quotient of polynomials, kept as a product of powers so that common factors are never multiplied out. It is in lowest terms.
 *
 * @param powers the exponent of each factor, by its number among the {@link Polynomials}; none is 0
 */
record Quotient(Rational coefficient, SortedMap<Integer, Integer> powers) {
    static final Quotient ZERO = of(Rational.ZERO);
    static final Quotient ONE = of(Rational.ONE);

    static Quotient of(Rational constant) {
        return new Quotient(constant, Collections.emptySortedMap());
    }

    boolean isConstant() {
        return powers.isEmpty();
    }

    boolean isZero() {
        return coefficient.signum() == 0;
    }

    Quotient negate() {
        return new Quotient(coefficient.negate(), powers);
    }

    Quotient power(int exponent) {
        SortedMap<Integer, Integer> raised = new TreeMap<>();
        powers.forEach((factor, power) -> raised.put(factor, Polynomials.exponent((long) power * exponent)));
        return exponent == 0
                ? ONE
                : new Quotient(
                        exponent < 0
                                ? Rational.ONE.dividedBy(coefficient).power(-exponent)
                                : coefficient.power(exponent),
                        raised);
    }

    /** The product, in which only equal factors have cancelled. */
    Quotient joined(Quotient other) {
        SortedMap<Integer, Integer> both = new TreeMap<>(powers);
        other.powers.forEach((factor, power) -> both.merge(
                factor,
                power,
                (first, second) -> first + second == 0 ? null : Polynomials.exponent((long) first + second)));
        return isZero() || other.isZero() ? ZERO : new Quotient(coefficient.times(other.coefficient), both);
    }

    /** The greatest product of factors that both are whole multiples of. */
    Quotient commonWith(Quotient other) {
        SortedMap<Integer, Integer> least = new TreeMap<>(powers);
        least.putAll(other.powers);
        least.replaceAll(
                (factor, any) -> Math.min(powers.getOrDefault(factor, 0), other.powers.getOrDefault(factor, 0)));
        least.values().removeIf(power -> power == 0);
        return new Quotient(Rational.ONE, least);
    }

    /** With a whole coefficient, and no negative exponent. */
    Quotient numerator() {
        SortedMap<Integer, Integer> above = new TreeMap<>(powers);
        above.values().removeIf(power -> power < 0);
        return new Quotient(Rational.of(coefficient.numerator()), above);
    }

    Quotient denominator() {
        return isZero() ? ONE : numerator().joined(power(-1));
    }
}
