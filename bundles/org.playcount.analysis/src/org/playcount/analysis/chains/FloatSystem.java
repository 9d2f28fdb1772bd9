package org.playcount.analysis.chains;

import java.util.function.IntToDoubleFunction;
import org.playcount.base.Budget;

/** Estimates the solution of x = A·x + b for a transient chain, by elimination in floating point, with no guarantee. */
public final class FloatSystem {
    private final Elimination elimination;
    private final long[] vector;

    public FloatSystem(int unknowns, Budget budget) {
        this.elimination = new Elimination(unknowns, new GthArithmetic(Double::doubleToRawLongBits), budget);
        // One more column takes all that leaves, and is worth nothing.
        this.vector = new long[unknowns + 1];
    }

    public void addStaying(int row, int column, double chance) {
        elimination.add(row, column, Double.doubleToRawLongBits(chance));
    }

    public void addLeaving(int row, double chance) {
        addStaying(row, vector.length - 1, chance);
    }

    public void setRightSide(int row, double value) {
        vector[row] = Double.doubleToRawLongBits(value);
    }

    /** To be called once. */
    public IntToDoubleFunction solve() {
        elimination.run();
        elimination.solve(vector);
        return row -> Double.longBitsToDouble(vector[row]);
    }
}
