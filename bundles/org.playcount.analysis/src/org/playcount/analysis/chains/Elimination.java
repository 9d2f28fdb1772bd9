package org.playcount.analysis.chains;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Budget;
import org.playcount.base.Meter;

/**
 * Sparse Gaussian elimination for x = A·x + b, in any arithmetic. Pivots with little fill-in go first (Markowitz's
 * rule), and a pivot's row mentions only later unknowns. The matrix A may have columns beyond the unknowns.
 */
final class Elimination {
    /** Arithmetic on numbers that are encoded as longs, with 0 for zero. */
    interface Arithmetic {
        long plus(long first, long second);

        long times(long first, long second);

        /** The factor 1 / (1 − own). In a Markov chain, 1 − own is also the sum of the row's other entries. */
        long scale(long own, long[] others);
    }

    /** Thrown by an arithmetic that cannot go on: a pivot has no inverse, or a product underflows. */
    static final class Breakdown extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** An unknown's row after scaling, and its entries in the rows that it was cut out of. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and read in the innermost loop.
    record Pivot(int unknown, long scale, int[] columns, long[] entries, int[] sources, long[] multiples) {}

    private static final int OPERATIONS_PER_UNIT = 64;
    private static final int OPERATIONS_PER_PIVOT = 32;
    private static final int UNITS_PER_PAYMENT = 256;
    private static final int[] NO_SOURCES = {};

    private final Arithmetic arithmetic;
    private final Meter meter;
    private final @Nullable SparseRow[] rows;
    private final long[] own;
    // For each column, the rows that mention it. The counts include eliminated rows, and the degrees do not.
    private final int[][] sources;
    private final int[] sourceCounts;
    private final int[] inDegrees;
    private final int[] outDegrees;
    private final BitSet eliminated = new BitSet();
    private final List<Pivot> pivots = new ArrayList<>();
    private long size;
    private long roundings;

    Elimination(int unknowns, Arithmetic arithmetic, Budget budget) {
        this.arithmetic = arithmetic;
        this.meter = new Meter(budget, OPERATIONS_PER_UNIT, UNITS_PER_PAYMENT);
        this.rows = new SparseRow[unknowns];
        this.own = new long[unknowns];
        this.sources = new int[unknowns][];
        this.sourceCounts = new int[unknowns];
        this.inDegrees = new int[unknowns];
        this.outDegrees = new int[unknowns];
        Arrays.fill(sources, NO_SOURCES);
    }

    /** Adds the value to an entry of A. */
    void add(int row, int column, long value) {
        roundings++;
        meter.charge(1);
        if (row == column) {
            own[row] = arithmetic.plus(own[row], value);
        } else if (rowAt(row).add(column, value, arithmetic)) {
            outDegrees[row]++;
            if (column < rows.length) {
                if (sourceCounts[column] == sources[column].length) {
                    sources[column] = Arrays.copyOf(sources[column], 2 * sourceCounts[column] + 2);
                }
                sources[column][sourceCounts[column]++] = row;
                inDegrees[column]++;
            }
        }
    }

    private SparseRow rowAt(int row) {
        SparseRow known = rows[row];
        if (known == null) {
            known = new SparseRow();
            rows[row] = known;
        }
        return known;
    }

    /** Eliminates all unknowns, in sweeps with a limit on the fill-in that rises whenever few are within it. */
    List<Pivot> run() {
        int[] left = IntStream.range(0, rows.length).toArray();
        long limit = 0;
        for (int count = left.length; count > 0; ) {
            int kept = 0;
            long least = Long.MAX_VALUE;
            for (int i = 0; i < count; i++) {
                long fill = (long) inDegrees[left[i]] * outDegrees[left[i]];
                if (fill <= limit) {
                    eliminate(left[i]);
                } else {
                    left[kept++] = left[i];
                    least = Math.min(least, fill);
                }
            }
            limit = count - kept > count / 8 ? limit : Math.max(least, limit + limit / 4);
            count = kept;
        }
        meter.pay(1);
        return pivots;
    }

    private void eliminate(int unknown) {
        int[] columns = new int[outDegrees[unknown]];
        long[] entries = new long[columns.length];
        rowAt(unknown).copyInto(columns, entries, eliminated);
        rows[unknown] = null;
        eliminated.set(unknown);
        long scale = arithmetic.scale(own[unknown], entries);
        for (int j = 0; j < columns.length; j++) {
            entries[j] = arithmetic.times(entries[j], scale);
            if (columns[j] < rows.length) {
                inDegrees[columns[j]]--;
            }
        }
        int[] leading = new int[inDegrees[unknown]];
        long[] multiples = new long[leading.length];
        for (int i = 0, next = 0; next < leading.length; i++) {
            int source = sources[unknown][i];
            if (!eliminated.get(source)) {
                long multiple = rowAt(source).get(unknown);
                outDegrees[source]--;
                for (int j = 0; j < columns.length; j++) {
                    add(source, columns[j], arithmetic.times(multiple, entries[j]));
                }
                leading[next] = source;
                multiples[next++] = multiple;
            }
        }
        sources[unknown] = NO_SOURCES;
        meter.defer(OPERATIONS_PER_PIVOT);
        size += 1L + columns.length + leading.length;
        roundings += columns.length + 2L * leading.length + 3;
        pivots.add(new Pivot(unknown, scale, columns, entries, leading, multiples));
    }

    /** After {@link #run}, turns b into x. Further columns need their values after those of b. */
    void solve(long[] vector) {
        for (Pivot pivot : pivots) {
            long value = arithmetic.times(vector[pivot.unknown], pivot.scale);
            vector[pivot.unknown] = value;
            for (int i = 0; i < pivot.sources.length; i++) {
                vector[pivot.sources[i]] =
                        arithmetic.plus(vector[pivot.sources[i]], arithmetic.times(pivot.multiples[i], value));
            }
        }
        for (int k = pivots.size() - 1; k >= 0; k--) {
            Pivot pivot = pivots.get(k);
            long value = vector[pivot.unknown];
            for (int j = 0; j < pivot.columns.length; j++) {
                value = arithmetic.plus(value, arithmetic.times(pivot.entries[j], vector[pivot.columns[j]]));
            }
            vector[pivot.unknown] = value;
        }
    }

    /** Likewise for y = y·A + b. Further columns collect what flows into them. */
    void solveTransposed(long[] vector) {
        for (Pivot pivot : pivots) {
            for (int j = 0; j < pivot.columns.length; j++) {
                vector[pivot.columns[j]] = arithmetic.plus(
                        vector[pivot.columns[j]], arithmetic.times(pivot.entries[j], vector[pivot.unknown]));
            }
        }
        for (int k = pivots.size() - 1; k >= 0; k--) {
            Pivot pivot = pivots.get(k);
            long value = vector[pivot.unknown];
            for (int i = 0; i < pivot.sources.length; i++) {
                value = arithmetic.plus(value, arithmetic.times(pivot.multiples[i], vector[pivot.sources[i]]));
            }
            vector[pivot.unknown] = arithmetic.times(value, pivot.scale);
        }
    }

    /** How many entries the pivots have. */
    long size() {
        return size;
    }

    /** A bound on the roundings: the most operations that went into one entry, summed over all changes of rows. */
    long roundings() {
        return roundings;
    }
}
