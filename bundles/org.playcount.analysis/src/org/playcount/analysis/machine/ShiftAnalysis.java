package org.playcount.analysis.machine;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.playcount.games.symbolic.Interval;

/**
 * A dynamic analysis of affine dependence: tracks the slope of each value in one counter while the machine runs, and so
 * finds by how much the counter could be shifted without changing a branch of any observed run.
 */
public final class ShiftAnalysis {
    private final int counter;
    private final Words words;
    private final long[] values;
    // By how much each slot would grow if the counter had been greater by 1 when the run began.
    private final BigInteger[] slopes;
    private final @Nullable ShiftAnalysis outer;
    private Interval shifts = Interval.ALL;

    ShiftAnalysis(int counter, Words words, long[] values, @Nullable ShiftAnalysis outer) {
        this.counter = counter;
        this.words = words;
        this.values = values;
        this.slopes = new BigInteger[values.length];
        this.outer = outer;
    }

    /** The shifts of the counter under which the runs would halt in the same states, but for that shift. */
    public Interval shifts() {
        return shifts;
    }

    boolean covers(int slot) {
        return slot == counter || (outer != null && outer.covers(slot));
    }

    void begin() {
        Arrays.fill(slopes, BigInteger.ZERO);
        slopes[counter] = BigInteger.ONE;
        if (outer != null) {
            outer.begin();
        }
    }

    /** To be called before each instruction is executed. */
    void observe(int operation, int first, int second, int third) {
        switch (operation) {
            case Code.COPY -> slopes[first] = slopes[second];
            case Code.PLUS -> slopes[first] = slopes[second].add(slopes[third]);
            case Code.MINUS -> slopes[first] = slopes[second].subtract(slopes[third]);
            case Code.IF_LESS, Code.IF_EQUAL -> compare(first, second);
            case Code.ANSWER -> pin(first);
            case Code.JUMP, Code.NEST, Code.ROUND, Code.HALT -> {}
            default -> {
                pin(second);
                pin(third);
                slopes[first] = BigInteger.ZERO;
            }
        }
        if (outer != null) {
            outer.observe(operation, first, second, third);
        }
    }

    private void compare(int left, int right) {
        BigInteger slope = slopes[left].subtract(slopes[right]);
        if (slope.signum() == 0) {
            return;
        }
        // Accelerating the inner counter skips values, at which the outer analysis would observe nothing.
        for (ShiftAnalysis other = outer; other != null; other = other.outer) {
            other.pin(left);
            other.pin(right);
        }
        BigInteger gap = words.valueOf(values[right]).subtract(words.valueOf(values[left]));
        BigInteger room = gap.subtract(BigInteger.valueOf(gap.signum())).divide(slope);
        int side = gap.signum() * slope.signum();
        shifts = shifts.meet(new Interval(side > 0 ? null : room, side < 0 ? null : room));
    }

    /** To be called when a run has halted, with the slots that are live there. */
    void end(int[] state) {
        for (int slot : state) {
            if (!slopes[slot].equals(slot == counter ? BigInteger.ONE : BigInteger.ZERO)) {
                shifts = Interval.only(BigInteger.ZERO);
            }
        }
        if (outer != null) {
            outer.end(state);
        }
    }

    /** Allows no shift if the slot depends on the counter, since the slot's exact value matters. */
    private void pin(int slot) {
        if (slopes[slot].signum() != 0) {
            shifts = Interval.only(BigInteger.ZERO);
        }
    }
}
