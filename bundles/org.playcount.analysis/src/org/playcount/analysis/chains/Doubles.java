package org.playcount.analysis.chains;

import java.util.function.DoubleToLongFunction;

/**
 * Floating point for a chain. Nothing is subtracted, as in the method of Grassmann, Taksar and Heyman, so rounding errors
 * stay small however rarely a component is left.
 *
 * @param bits gives those of a product or a quotient, and may refuse one that is too small
 */
record Doubles(DoubleToLongFunction bits) implements Elimination.Arithmetic {
    @Override
    public long plus(long first, long second) {
        return Double.doubleToRawLongBits(Double.longBitsToDouble(first) + Double.longBitsToDouble(second));
    }

    @Override
    public long times(long first, long second) {
        return bits.applyAsLong(Double.longBitsToDouble(first) * Double.longBitsToDouble(second));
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
