package org.playcount.base.numbers;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.playcount.base.Budget;

/** Integer operations that {@link BigInteger} lacks. */
public final class Integers {
    private static final int LEADING_BITS = 61;
    private static final int LONG_BITS = 4096;
    private static final int LONGEST_WRITTEN = 40;
    private static final int KEPT_DIGITS = 12;

    private Integers() {}

    public static BigInteger floorDiv(BigInteger dividend, BigInteger divisor) {
        BigInteger[] result = dividend.divideAndRemainder(divisor);
        return result[1].signum() * divisor.signum() < 0 ? result[0].subtract(BigInteger.ONE) : result[0];
    }

    public static BigInteger ceilDiv(BigInteger dividend, BigInteger divisor) {
        return floorDiv(dividend.negate(), divisor).negate();
    }

    /** The integer nearest to the quotient. */
    public static BigInteger roundDiv(BigInteger dividend, BigInteger divisor) {
        return floorDiv(dividend.shiftLeft(1).add(divisor), divisor.shiftLeft(1));
    }

    /** The least common multiple of two positive numbers. */
    public static BigInteger lcm(BigInteger a, BigInteger b) {
        return a.equals(b) ? a : a.divide(gcd(a, b)).multiply(b);
    }

    /**
     * Lehmer's algorithm. {@link BigInteger#gcd} makes a pass over both numbers for every bit, even when they differ only
     * by small factors; this makes one for every 30 bits in which they differ.
     */
    public static BigInteger gcd(BigInteger first, BigInteger second) {

        // Taking out the twos costs one pass, and leaves nothing of a denominator that comes from whole bits.
        if (first.bitLength() >= Long.SIZE
                && second.bitLength() >= Long.SIZE
                && !(first.testBit(0) && second.testBit(0))) {
            return gcd(first.shiftRight(first.getLowestSetBit()), second.shiftRight(second.getLowestSetBit()))
                    .shiftLeft(Math.min(first.getLowestSetBit(), second.getLowestSetBit()));
        }
        BigInteger large = first.abs().max(second.abs());
        BigInteger small = first.abs().min(second.abs());
        while (small.bitLength() >= Long.SIZE) {
            pollIfLong(small);
            int shift = large.bitLength() - LEADING_BITS;
            long x = large.shiftRight(shift).longValue();
            long y = small.shiftRight(shift).longValue();
            long[] upper = {1, 0};
            long[] lower = {0, 1};
            // Euclid's steps on the leading bits, for as long as the other bits cannot change a quotient.
            while (y + lower[0] != 0
                    && y + lower[1] != 0
                    && (x + upper[0]) / (y + lower[0]) == (x + upper[1]) / (y + lower[1])) {
                long quotient = (x + upper[0]) / (y + lower[0]);
                long[] next = {upper[0] - quotient * lower[0], upper[1] - quotient * lower[1]};
                upper = lower;
                lower = next;
                long remainder = x - quotient * y;
                x = y;
                y = remainder;
            }
            BigInteger nextSmall = upper[1] == 0 ? large.mod(small) : combine(lower, large, small);
            large = upper[1] == 0 ? small : combine(upper, large, small);
            small = nextSmall;
        }
        return small.signum() == 0 ? large : small.gcd(large.mod(small));
    }

    private static BigInteger combine(long[] factors, BigInteger a, BigInteger b) {
        return a.multiply(BigInteger.valueOf(factors[0])).add(b.multiply(BigInteger.valueOf(factors[1])));
    }

    public static BigInteger product(Stream<BigInteger> factors) {
        return factors.reduce(BigInteger.ONE, (product, factor) -> {
            pollIfLong(product);
            return product.multiply(factor);
        });
    }

    /** For a loop that is slow only if it works on long numbers, such as this one. */
    public static void pollIfLong(BigInteger number) {
        if (number.bitLength() > LONG_BITS) {
            Budget.pollGoverning();
        }
    }

    /** Whether the power is no longer than about so many bits, which is found without working it out. */
    public static boolean isPowerWithin(BigInteger base, BigInteger exponent, int bits) {
        BigInteger bitsPerFactor = BigInteger.valueOf(
                base.abs().subtract(BigInteger.ONE).max(BigInteger.ZERO).bitLength());
        return bitsPerFactor.multiply(exponent).compareTo(BigInteger.valueOf(bits)) <= 0;
    }

    public static boolean divides(BigInteger divisor, BigInteger number) {
        return number.remainder(divisor).signum() == 0;
    }

    public static boolean isUnit(BigInteger value) {
        return value.abs().equals(BigInteger.ONE);
    }

    /** With the middle of a very long number left out. */
    public static String abbreviated(BigInteger value) {
        String digits = value.toString();
        return digits.length() <= LONGEST_WRITTEN
                ? digits
                : digits.substring(0, KEPT_DIGITS) + "…" + digits.substring(digits.length() - KEPT_DIGITS) + " ("
                        + digits.length() + " digits)";
    }

    /** Bisects for the least integer of a range that passes a test, which all greater ones pass too. */
    public static Optional<BigInteger> firstWhere(BigInteger first, BigInteger last, Predicate<BigInteger> test) {
        BigInteger low = first;
        BigInteger high = last.add(BigInteger.ONE);
        while (low.compareTo(high) < 0) {
            BigInteger middle = low.add(high).shiftRight(1);
            if (test.test(middle)) {
                high = middle;
            } else {
                low = middle.add(BigInteger.ONE);
            }
        }
        return low.compareTo(last) <= 0 ? Optional.of(low) : Optional.empty();
    }
}
