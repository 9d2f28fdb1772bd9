package org.playcount.counting;

import java.math.BigInteger;
import java.util.List;
import org.playcount.base.numbers.Range;

/** A comparison of a linear form with zero. */
public record Constraint(LinearForm form, Kind kind) {
    public enum Kind {
        NON_NEGATIVE,
        ZERO,
        NON_ZERO;

        public boolean holdsFor(BigInteger value) {
            return switch (this) {
                case NON_NEGATIVE -> value.signum() >= 0;
                case ZERO -> value.signum() == 0;
                case NON_ZERO -> value.signum() != 0;
            };
        }
    }

    public static Constraint nonNegative(LinearForm form) {
        return new Constraint(form, Kind.NON_NEGATIVE);
    }

    public static Constraint zero(LinearForm form) {
        return new Constraint(form, Kind.ZERO);
    }

    public static Constraint nonZero(LinearForm form) {
        return new Constraint(form, Kind.NON_ZERO);
    }

    /** The two constraints that keep a form in a range. */
    public static List<Constraint> within(LinearForm form, Range range) {
        return List.of(
                nonNegative(form.plus(range.first().negate())),
                nonNegative(form.negate().plus(range.last())));
    }

    public Constraint substitute(int variable, LinearForm value) {
        return form.mentions(variable) ? new Constraint(form.substitute(variable, value), kind) : this;
    }
}
