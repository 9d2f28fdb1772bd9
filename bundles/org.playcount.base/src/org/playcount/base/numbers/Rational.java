package org.playcount.base.numbers;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Collection;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An exact fraction, always in lowest terms with a positive denominator. */
public final class Rational implements Comparable<Rational> {
    public static final Rational ZERO = of(0, 1);
    public static final Rational ONE = of(1, 1);

    private final BigInteger numerator;
    private final BigInteger denominator;

    private Rational(BigInteger numerator, BigInteger denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    public static Rational of(BigInteger numerator, BigInteger denominator) {

        if (denominator.signum() == 0) {
            throw new ArithmeticException("zero denominator");
        }
        BigInteger divisor = Integers.gcd(numerator, denominator);
        if (denominator.signum() < 0) {
            divisor = divisor.negate();
        }
        return new Rational(numerator.divide(divisor), denominator.divide(divisor));
    }

    public static Rational of(long numerator, long denominator) {
        return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    public static Rational of(BigInteger whole) {
        return new Rational(whole, BigInteger.ONE);
    }

    public static Rational of(BigDecimal decimal) {
        BigInteger power = BigInteger.TEN.pow(Math.abs(decimal.scale()));
        return decimal.scale() < 0 ? of(decimal.unscaledValue().multiply(power)) : of(decimal.unscaledValue(), power);
    }

    /** Reads {@code 3}, {@code 0.25}, {@code 2.5e-9} or {@code 1/3}, exactly. */
    public static Optional<Rational> parse(String text) {
        if (text.matches("\\d+(\\.\\d+)?([eE][-+]?\\d{1,4})?")) {
            return Optional.of(of(new BigDecimal(text)));
        }
        int slash = text.indexOf('/');
        return text.matches("\\d+/0*[1-9]\\d*")
                ? Optional.of(of(new BigInteger(text.substring(0, slash)), new BigInteger(text.substring(slash + 1))))
                : Optional.empty();
    }

    /** Likewise, for a number from 0 to 1. */
    public static Optional<Rational> parseProbability(String text) {
        return parse(text).filter(value -> value.compareTo(ONE) <= 0);
    }

    /** The greatest number of which all the given ones are whole multiples. */
    public static Rational gcd(Collection<Rational> values) {
        return new Rational(
                values.stream().map(Rational::numerator).reduce(BigInteger.ZERO, Integers::gcd),
                values.stream().map(Rational::denominator).reduce(BigInteger.ONE, Integers::lcm));
    }

    public BigInteger numerator() {
        return numerator;
    }

    public BigInteger denominator() {
        return denominator;
    }

    public int signum() {
        return numerator.signum();
    }

    public Rational negate() {
        return new Rational(numerator.negate(), denominator);
    }

    public Rational plus(Rational other) {
        // Only what the denominators share can cancel, which keeps the greatest common divisors small.
        BigInteger shared = Integers.gcd(denominator, other.denominator);
        BigInteger rest = denominator.divide(shared);
        BigInteger sum = numerator.multiply(other.denominator.divide(shared)).add(other.numerator.multiply(rest));
        BigInteger cancels = Integers.gcd(sum, shared);
        return new Rational(sum.divide(cancels), rest.multiply(other.denominator.divide(cancels)));
    }

    public Rational minus(Rational other) {
        return plus(other.negate());
    }

    public Rational times(Rational other) {
        BigInteger first = Integers.gcd(numerator, other.denominator);
        BigInteger second = Integers.gcd(other.numerator, denominator);
        return new Rational(
                numerator.divide(first).multiply(other.numerator.divide(second)),
                denominator.divide(second).multiply(other.denominator.divide(first)));
    }

    public Rational dividedBy(Rational other) {
        if (other.signum() == 0) {
            throw new ArithmeticException("division by zero");
        }
        Rational inverse = new Rational(other.denominator, other.numerator.abs());
        return times(other.signum() < 0 ? inverse.negate() : inverse);
    }

    public Rational rounded(MathContext precision) {
        return of(new BigDecimal(numerator).divide(new BigDecimal(denominator), precision));
    }

    /** The exponent must not be negative. */
    public Rational power(int exponent) {
        return new Rational(numerator.pow(exponent), denominator.pow(exponent));
    }

    /** An approximation, for drawing and for progress bars. */
    public double approximate() {
        return Weight.of(this).approximate();
    }

    @Override
    public int compareTo(Rational other) {
        return denominator.equals(other.denominator)
                ? numerator.compareTo(other.numerator)
                : numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rational that
                && numerator.equals(that.numerator)
                && denominator.equals(that.denominator);
    }

    @Override
    public int hashCode() {
        return 31 * numerator.hashCode() + denominator.hashCode();
    }

    public boolean isWhole() {
        return denominator.equals(BigInteger.ONE);
    }

    /** As {@code 0.28} if its decimals end, and otherwise as {@code 1/3}; {@link #parse} reads both, but for a sign. */
    public String spelt() {
        try {
            return new BigDecimal(numerator).divide(new BigDecimal(denominator)).toPlainString();
        } catch (ArithmeticException endless) {
            return toString();
        }
    }

    /** As {@code 7/25}, or {@code 3} for a whole number. */
    @Override
    public String toString() {
        return denominator.equals(BigInteger.ONE) ? numerator.toString() : numerator + "/" + denominator;
    }
}
