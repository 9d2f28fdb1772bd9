package org.playcount.analysis.chains;

/** Directed rounding of doubles that are not negative. Subnormal numbers are slow, and are rounded away. */
final class Rounding {
    /** Twice the relative error of a chance as a double, and eight times that of an operation. */
    static final double SLACK = 0x1p-50;

    static final double TINY = 1e-300;

    private Rounding() {}

    /** Turns a result that was rounded to nearest into a lower bound. */
    static double down(double rounded) {
        return rounded < TINY ? 0 : rounded * (1 - Math.ulp(1.0));
    }

    /** An upper bound on sum + first · second. */
    static double addProductUp(double sum, double first, double second) {
        return first == 0 || second == 0 ? sum : Math.max(TINY, (sum + first * second) * (1 + SLACK));
    }

    /** Bounds on a weight, from the double that is nearest to it. */
    static double below(double nearest) {
        return nearest < TINY ? 0 : nearest * (1 - SLACK);
    }

    static double above(double nearest) {
        return Math.max(2 * TINY, nearest * (1 + SLACK));
    }

    /** The bits of a number whose relative error is known. */
    static long normal(double value) {
        if (value < TINY) {
            throw new Elimination.Breakdown();
        }
        return Double.doubleToRawLongBits(value);
    }
}
