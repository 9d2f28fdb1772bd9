package org.playcount.analysis.factors;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.playcount.base.SelfCheck;
import org.playcount.base.Stopped;

/** Multi-word integers from 0 to a bound, packed in one array, so that a join's multiply-adds allocate nothing. */
final class Numerators {
    private static final long LIMB = 0xFFFF_FFFFL;

    // The limbs of each number, which are stored lowest first.
    private final int width;
    private int[] limbs;

    Numerators(BigInteger bound, int capacity) {
        this.width = (bound.bitLength() + Integer.SIZE - 1) / Integer.SIZE;
        this.limbs = new int[0];
        reserve(capacity);
    }

    /** The new numbers are 0. */
    void reserve(int capacity) {
        if ((long) capacity * width > Integer.MAX_VALUE / 2) {
            throw new Stopped(Stopped.Reason.SIZE_LIMIT);
        }
        limbs = Arrays.copyOf(limbs, capacity * width);
    }

    BigInteger get(int position) {
        ByteBuffer bytes = ByteBuffer.allocate(width * Integer.BYTES);
        for (int i = width - 1; i >= 0; i--) {
            bytes.putInt(limbs[position * width + i]);
        }
        return new BigInteger(1, bytes.array());
    }

    void set(int position, BigInteger value) {
        for (int i = 0; i < width; i++) {
            limbs[position * width + i] = value.shiftRight(i * Integer.SIZE).intValue();
        }
    }

    /** The sum must stay within the bound. */
    void addProduct(int position, Numerators first, int firstPosition, Numerators second, int secondPosition) {
        int end = (position + 1) * width;
        for (int shift = 0; shift < second.width; shift++) {
            long factor = second.limbs[secondPosition * second.width + shift] & LIMB;
            long carry = 0;
            int to = position * width + shift;
            for (int from = firstPosition * first.width, last = from + Math.min(first.width, end - to);
                    from < last;
                    from++) {
                carry += factor * (first.limbs[from] & LIMB) + (limbs[to] & LIMB);
                limbs[to++] = (int) carry;
                carry >>>= Integer.SIZE;
            }
            for (; carry != 0; carry >>>= Integer.SIZE) {
                SelfCheck.require(to < end, "a factor's entry exceeds 1");
                carry += limbs[to] & LIMB;
                limbs[to++] = (int) carry;
            }
        }
    }

    int width() {
        return width;
    }
}
