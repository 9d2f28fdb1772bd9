package org.playcount.analysis.machine;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.playcount.base.Stopped;
import org.playcount.base.Threshold;
import org.playcount.base.Thresholds;
import org.playcount.base.numbers.Integers;
import org.playcount.games.symbolic.Operation;

/**
 * Integers of any size as longs. A small one is itself, and a large one is the number under which it is kept, so equal
 * integers are equal words and nothing ever wraps.
 */
public final class Words {
    private static final long FIRST_HANDLE = 1L << 62;
    private static final int BITS_PER_INSTRUCTION = 16;
    private static final int INSTRUCTIONS_PER_OPERATION = 50;

    private final int bits;
    private final long limit;
    private final List<BigInteger> large = new ArrayList<>();
    private final Map<BigInteger, Long> handles = new HashMap<>();
    private long work;

    Words(Thresholds thresholds) {
        bits = (int) thresholds.of(Threshold.WORD_BITS);
        limit = 1L << bits;
    }

    public long of(BigInteger value) {
        if (value.bitLength() <= bits) {
            return value.longValue();
        }
        work += INSTRUCTIONS_PER_OPERATION + value.bitLength() / BITS_PER_INSTRUCTION;
        Integers.pollIfLong(value);
        return handles.computeIfAbsent(value, absent -> {
            large.add(value);
            return FIRST_HANDLE + large.size() - 1;
        });
    }

    public long of(long value) {
        return isSmall(value) ? value : of(BigInteger.valueOf(value));
    }

    public BigInteger valueOf(long word) {
        return word < FIRST_HANDLE ? BigInteger.valueOf(word) : large.get((int) (word - FIRST_HANDLE));
    }

    /** What large numbers have cost since this was last asked, in instructions. */
    long takeWork() {
        long taken = work;
        work = 0;
        return taken;
    }

    private boolean isSmall(long value) {
        return value < limit && value >= -limit;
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
            throw new Stopped(Stopped.Reason.MEMORY_LIMIT);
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

    long power(long base, long exponent) {
        return of(Operation.power(valueOf(base), valueOf(exponent)));
    }

    boolean isLess(long first, long second) {
        return areSmall(first, second) ? first < second : valueOf(first).compareTo(valueOf(second)) < 0;
    }

    /** For an index that has been checked, and so is small unless words are very short. */
    int indexOf(long word) {
        return word < FIRST_HANDLE ? (int) word : valueOf(word).intValue();
    }
}
