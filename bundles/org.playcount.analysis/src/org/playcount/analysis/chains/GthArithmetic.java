package org.playcount.analysis.chains;

import java.util.function.DoubleToLongFunction;

/**
 * Floating point for the elimination of Grassmann, Taksar and Heyman (GTH). Nothing is subtracted, so rounding errors
 * stay small however rarely a component is left.
 *
 * @param bits encodes a product or a quotient, and may throw if it underflows
 */
record GthArithmetic(DoubleToLongFunction bits) implements Elimination.Arithmetic {
    @Override
    public long plus(long first, long second) {
        return Double.doubleToRawLongBits(Double.longBitsToDouble(first) + Double.longBitsToDouble(second));
    }

    @Override
    public long times(long first, long second) {
        return first == 0 || second == 0
                ? 0
                : bits.applyAsLong(Double.longBitsToDouble(first) * Double.longBitsToDouble(second));
    }

    @Override
    public long scale(long own, long[] others) {
        double leaving = 0;
        for (long chance : others) {
            leaving += Double.longBitsToDouble(chance);
        }
        return others.length == 0 ? 0 : bits.applyAsLong(1 / leaving);
    }
}
