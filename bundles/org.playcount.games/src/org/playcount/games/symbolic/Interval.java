package org.playcount.games.symbolic;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Range;

/** The interval domain: the integers between two ends, inclusive. A null end is infinite. */
public record Interval(@Nullable BigInteger least, @Nullable BigInteger greatest) {
    public static final Interval ALL = new Interval(null, null);
    public static final Interval TRUTH = new Interval(BigInteger.ZERO, BigInteger.ONE);

    private static final int LONGEST_END = 4096;

    public static Interval of(@Nullable Range range) {
        return range == null ? ALL : new Interval(range.first(), range.last());
    }

    public static Interval only(BigInteger value) {
        return new Interval(value, value);
    }

    /** This interval as a range. Both ends must be finite. */
    public Range finite() {
        return new Range(requireNonNull(least), requireNonNull(greatest));
    }

    public boolean isEmpty() {
        return least != null && greatest != null && least.compareTo(greatest) > 0;
    }

    public boolean isSingle() {
        return least != null && least.equals(greatest);
    }

    public boolean isAtLeast(BigInteger bound) {
        return least != null && least.compareTo(bound) >= 0;
    }

    public boolean isAtMost(BigInteger bound) {
        return greatest != null && greatest.compareTo(bound) <= 0;
    }

    public boolean contains(BigInteger value) {
        return (least == null || least.compareTo(value) <= 0) && (greatest == null || greatest.compareTo(value) >= 0);
    }

    public Interval meet(Interval other) {
        return new Interval(
                either(least, other.least, BigInteger::max), either(greatest, other.greatest, BigInteger::min));
    }

    public Interval join(Interval other) {
        return new Interval(both(least, other.least, BigInteger::min), both(greatest, other.greatest, BigInteger::max));
    }

    /** The standard widening: a join that makes each end that moves infinite, so that iteration stops. */
    public Interval widen(Interval other) {
        return new Interval(
                least != null && other.isAtLeast(least) ? least : null,
                greatest != null && other.isAtMost(greatest) ? greatest : null);
    }

    /** Makes each very long end infinite; repeated squaring produces such ends. */
    public Interval withShortEnds() {
        return new Interval(
                least == null || least.bitLength() > LONGEST_END ? null : least,
                greatest == null || greatest.bitLength() > LONGEST_END ? null : greatest);
    }

    /** The bit length of the longer finite end. */
    int bits() {
        return Math.max(least == null ? 0 : least.bitLength(), greatest == null ? 0 : greatest.bitLength());
    }

    public Interval plus(Interval other) {
        return new Interval(both(least, other.least, BigInteger::add), both(greatest, other.greatest, BigInteger::add));
    }

    public Interval times(BigInteger factor) {
        if (factor.signum() == 0) {
            return only(factor);
        }
        BigInteger first = both(least, factor, BigInteger::multiply);
        BigInteger second = both(greatest, factor, BigInteger::multiply);
        return factor.signum() > 0 ? new Interval(first, second) : new Interval(second, first);
    }

    Interval times(Interval other) {
        if (other.least != null && other.greatest != null) {
            return times(other.least).join(times(other.greatest));
        }
        if (least != null && greatest != null) {
            return other.times(this);
        }
        // Both intervals are unbounded. If both signs are known, the ends nearest to 0 still bound the product on one
        // side.
        BigInteger product = both(endNearestZero(), other.endNearestZero(), BigInteger::multiply);
        return isAtLeast(BigInteger.ZERO) == other.isAtLeast(BigInteger.ZERO)
                ? new Interval(product, null)
                : new Interval(null, product);
    }

    /** Null if the interval has values of both signs. */
    private @Nullable BigInteger endNearestZero() {
        return isAtLeast(BigInteger.ZERO) ? least : isAtMost(BigInteger.ZERO) ? greatest : null;
    }

    /** Sound for a negative exponent too, which gives 1. */
    Interval power(Interval exponent) {
        BigInteger largest =
                both(least, greatest, (a, b) -> a.abs().max(b.abs()).max(BigInteger.ONE));
        BigInteger most = largest != null
                        && exponent.greatest != null
                        && Integers.isPowerWithin(largest, exponent.greatest, LONGEST_END)
                ? Operation.power(largest, exponent.greatest)
                : null;
        return new Interval(
                isAtLeast(BigInteger.ONE)
                        ? BigInteger.ONE
                        : isAtLeast(BigInteger.ZERO) ? BigInteger.ZERO : most == null ? null : most.negate(),
                most);
    }

    /** Sound for a zero divisor too, which gives 0. */
    Interval quotient(Interval divisor) {
        if (divisor.least != null && divisor.isSingle() && divisor.least.signum() > 0) {
            return new Interval(
                    both(least, divisor.least, BigInteger::divide), both(greatest, divisor.least, BigInteger::divide));
        }
        Interval shrunk = join(only(BigInteger.ZERO));
        return divisor.isAtLeast(BigInteger.ZERO) ? shrunk : shrunk.join(shrunk.times(BigInteger.ONE.negate()));
    }

    /** Sound for a zero divisor too, which gives 0. */
    Interval remainder(Interval divisor) {
        Interval shrunk = join(only(BigInteger.ZERO));
        BigInteger most = both(
                divisor.least,
                divisor.greatest,
                (a, b) -> a.abs().max(b.abs()).max(BigInteger.ONE).subtract(BigInteger.ONE));
        return most == null ? shrunk : shrunk.meet(new Interval(most.negate(), most));
    }

    private static @Nullable BigInteger both(
            @Nullable BigInteger a, @Nullable BigInteger b, BinaryOperator<BigInteger> operation) {
        return a == null || b == null ? null : operation.apply(a, b);
    }

    private static @Nullable BigInteger either(
            @Nullable BigInteger a, @Nullable BigInteger b, BinaryOperator<BigInteger> operation) {
        return a == null ? b : b == null ? a : operation.apply(a, b);
    }
}
