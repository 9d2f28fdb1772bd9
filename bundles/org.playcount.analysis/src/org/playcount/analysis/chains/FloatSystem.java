package org.playcount.analysis.chains;

import java.util.function.IntToDoubleFunction;
import org.playcount.base.Budget;

/** Estimates the solution of x = A·x + b for a chain, by elimination in floating point, with no guarantee. */
public final class FloatSystem {
    private final Elimination elimination;
    private final int unknowns;

    public FloatSystem(int unknowns, Budget budget) {
        this.elimination = new Elimination(unknowns, new GthArithmetic(Double::doubleToRawLongBits), budget);
        this.unknowns = unknowns;
    }

    public void addStaying(int row, int column, double chance) {
        elimination.add(row, column, Double.doubleToRawLongBits(chance));
    }

    /** One more column takes all that leaves, and is worth nothing. */
    public void addLeaving(int row, double chance) {
        addStaying(row, unknowns, chance);
    }

    /** To be called once, when A is complete. Tells whether a path leads out from every node, which rounding does not affect. */
    public boolean eliminate() {
        return elimination.run().stream().allMatch(pivot -> pivot.columns().length > 0);
    }

    /** For any b, after the elimination. */
    public IntToDoubleFunction solve(IntToDoubleFunction rightSide) {
        long[] vector = new long[unknowns + 1];
        for (int row = 0; row < unknowns; row++) {
            vector[row] = Double.doubleToRawLongBits(rightSide.applyAsDouble(row));
        }
        elimination.solve(vector);
        return row -> Double.longBitsToDouble(vector[row]);
    }
}
