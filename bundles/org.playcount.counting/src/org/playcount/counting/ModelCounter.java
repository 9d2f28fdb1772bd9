package org.playcount.counting;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.playcount.base.Budget;
import org.playcount.base.Stopped;
import org.playcount.base.numbers.Range;

/** Counts integer solutions exactly. An instance serves one thread at a time. */
public interface ModelCounter {
    /** The name that reports and {@code --counter} use. */
    String name();

    /**
     * The number of points of the system's box that satisfy all its constraints.
     *
     * @throws CounterException if the counter cannot give a trustworthy answer
     * @throws Stopped if {@code budget} ends the work
     */
    BigInteger count(ConstraintSystem system, Budget budget);

    /** What to throw when its answers cannot all be right. */
    default RuntimeException caughtOut(String contradiction) {
        return new CounterException(contradiction);
    }

    /**
     * Checks that the counter works, by a count whose answer is known.
     *
     * @throws CounterException if it does not
     */
    default void selfTest(Budget budget) {
        LinearForm slack =
                LinearForm.variable(0).plus(LinearForm.variable(1)).negate().plus(9);
        ConstraintSystem triangle = new ConstraintSystem(
                Map.of(0, Range.of(0, 9), 1, Range.of(0, 9)), List.of(Constraint.nonNegative(slack)));
        BigInteger points = count(triangle, budget);
        if (!points.equals(BigInteger.valueOf(55))) {
            throw new CounterException(
                    "the counter " + name() + " found " + points + " points in a triangle that has 55");
        }
    }
}
