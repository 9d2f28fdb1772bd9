package org.playcount.analysis.chains;

import java.util.ArrayList;
import java.util.List;
import org.playcount.base.numbers.Rational;

/** Exact arithmetic for a small elimination. Every fraction is kept in a list, and encoded by its index. */
final class RationalArithmetic implements Elimination.Arithmetic {
    private final List<Rational> kept = new ArrayList<>(List.of(Rational.ZERO));

    long of(Rational value) {
        kept.add(value);
        return kept.size() - 1L;
    }

    Rational get(long number) {
        return kept.get((int) number);
    }

    @Override
    public long plus(long first, long second) {
        return first == 0 || second == 0 ? first + second : of(get(first).plus(get(second)));
    }

    @Override
    public long times(long first, long second) {
        return first == 0 || second == 0 ? 0 : of(get(first).times(get(second)));
    }

    /** Zero for the last node of a component that cannot be left. */
    @Override
    public long scale(long own, long[] others) {
        Rational left = Rational.ONE.minus(get(own));
        return left.signum() == 0 ? 0 : of(Rational.ONE.dividedBy(left));
    }
}
