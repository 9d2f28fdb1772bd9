package org.playcount.analysis.chains;

import java.util.function.IntToDoubleFunction;
import org.playcount.base.Progress;

/** The system x = A·x + b of a chain that is left in the end, in floating point. Its solution is an estimate, with no guarantee. */
public final class FloatSystem {
    private final Elimination elimination;
    private final long[] vector;

    public FloatSystem(int unknowns, Progress progress) {
        this.elimination = new Elimination(unknowns, new Doubles(Double::doubleToRawLongBits), progress);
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

    /** Once. */
    public IntToDoubleFunction solve() {
        elimination.run();
        elimination.solve(vector);
        return row -> Double.longBitsToDouble(vector[row]);
    }
}
