package org.playcount.analysis.machine;

import java.math.BigInteger;
import org.playcount.base.Meter;
import org.playcount.base.Numbering;
import org.playcount.base.Stopped;
import org.playcount.base.Threshold;
import org.playcount.base.Thresholds;
import org.playcount.base.numbers.Integers;
import org.playcount.games.symbolic.Operation;

/**
 * Integers of any size as longs, called words. A small integer is its own word, and a large one is interned under a
 * handle. So equal integers are equal words, and nothing ever wraps.
 */
public final class Words {
    /** A number of more bits is kept apart from the machine's words. */
    private static final Threshold WORD_BITS = new Threshold("WORD_BITS", 1, 62);

    private static final long FIRST_HANDLE = 1L << 62;
    private static final int BITS_PER_INSTRUCTION = 16;
    private static final int INSTRUCTIONS_PER_OPERATION = 50;

    private final int bits;
    private final long limit;
    private final Numbering<BigInteger> large = new Numbering<>();
    private final Meter meter;

    Words(Thresholds thresholds, Meter meter) {
        this.bits = (int) thresholds.of(WORD_BITS);
        this.limit = 1L << bits;
        this.meter = meter;
    }

    public long of(BigInteger value) {
        if (value.bitLength() <= bits) {
            return value.longValue();
        }
        meter.defer(INSTRUCTIONS_PER_OPERATION + value.bitLength() / BITS_PER_INSTRUCTION);
        Integers.pollIfLong(value);
        return FIRST_HANDLE + large.numberOf(value);
    }

    public long of(long value) {
        return value < limit && value >= -limit ? value : of(BigInteger.valueOf(value));
    }

    public BigInteger valueOf(long word) {
        return word < FIRST_HANDLE ? BigInteger.valueOf(word) : large.values().get((int) (word - FIRST_HANDLE));
    }

    private static boolean areSmall(long first, long second) {
        return first < FIRST_HANDLE && second < FIRST_HANDLE;
    }

    public long plus(long first, long second) {
        return areSmall(first, second) ? of(first + second) : of(valueOf(first).add(valueOf(second)));
    }

    long minus(long first, long second) {
        return areSmall(first, second) ? of(first - second) : of(valueOf(first).subtract(valueOf(second)));
    }

    long times(long first, long second) {
        long product = first * second;
        return areSmall(first, second) && Math.multiplyHigh(first, second) == product >> (Long.SIZE - 1)
                ? of(product)
                : largeProduct(valueOf(first), valueOf(second));
    }

    private long largeProduct(BigInteger first, BigInteger second) {
        if (first.bitLength() + second.bitLength() > Operation.MOST_BITS) {
            throw new Stopped(Stopped.Reason.NUMBER_LIMIT);
        }
        return of(first.multiply(second));
    }

    /** A run fails before it divides by zero; an expression that does gives 0, as in {@link Operation}. */
    long quotient(long dividend, long divisor) {
        if (divisor == 0) {
            return 0;
        }
        return areSmall(dividend, divisor)
                ? of(dividend / divisor)
                : of(valueOf(dividend).divide(valueOf(divisor)));
    }

    long remainder(long dividend, long divisor) {
        if (divisor == 0) {
            return 0;
        }
        return areSmall(dividend, divisor)
                ? dividend % divisor
                : of(valueOf(dividend).remainder(valueOf(divisor)));
    }

    long and(long first, long second) {
        return of(valueOf(first).and(valueOf(second)));
    }

    long power(long base, long exponent) {
        return of(Operation.power(valueOf(base), valueOf(exponent)));
    }

    public boolean isLess(long first, long second) {
        return areSmall(first, second) ? first < second : valueOf(first).compareTo(valueOf(second)) < 0;
    }

    /** The value of an index that has passed its bounds check. */
    int indexOf(long word) {
        return word < FIRST_HANDLE ? (int) word : valueOf(word).intValue();
    }
}
