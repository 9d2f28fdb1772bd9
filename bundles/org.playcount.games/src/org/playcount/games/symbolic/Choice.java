package org.playcount.games.symbolic;

import java.math.BigInteger;
import java.util.List;

/** An if-then-else on integers. With the branches 1 and 0, a choice is the truth value of its condition. */
public final class Choice extends Atom {
    private final Formula condition;
    private final Sum whenTrue;
    private final Sum whenFalse;

    private Choice(Formula condition, Sum whenTrue, Sum whenFalse) {
        super(
                "choice",
                List.of(condition, whenTrue, whenFalse),
                whenTrue.range().join(whenFalse.range()));
        this.condition = condition;
        this.whenTrue = whenTrue;
        this.whenFalse = whenFalse;
    }

    public static Sum of(Formula condition, Sum whenTrue, Sum whenFalse) {
        if (condition.isTrue() || whenTrue.equals(whenFalse)) {
            return whenTrue;
        }
        return condition.isFalse() ? whenFalse : Sum.of(new Choice(condition, whenTrue, whenFalse));
    }

    /** A table's entry as a binary search tree of choices. The index must lie within the table. */
    public static Sum entry(List<BigInteger> table, Sum index) {
        return table.stream().distinct().limit(2).count() == 1
                ? Sum.of(table.get(0))
                : entry(table, table.size() / 2, index);
    }

    private static Sum entry(List<BigInteger> table, int half, Sum index) {
        Sum beyondHalf = index.minus(Sum.of(BigInteger.valueOf(half)));
        Formula isEarly = Comparison.atLeast(beyondHalf, Sum.ZERO).negate();
        return of(
                isEarly,
                isEarly.isFalse() ? Sum.ZERO : entry(table.subList(0, half), index),
                isEarly.isTrue() ? Sum.ZERO : entry(table.subList(half, table.size()), beyondHalf));
    }

    public boolean isMaximum() {
        return condition.equals(Comparison.atLeast(whenTrue, whenFalse));
    }

    public boolean isMinimum() {
        return condition.equals(Comparison.atLeast(whenFalse, whenTrue));
    }

    public Formula condition() {
        return condition;
    }

    public Sum whenTrue() {
        return whenTrue;
    }

    public Sum whenFalse() {
        return whenFalse;
    }
}
