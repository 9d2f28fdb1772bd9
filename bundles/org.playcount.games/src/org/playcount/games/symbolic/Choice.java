package org.playcount.games.symbolic;

import java.util.List;

/** One of two numbers, by a condition. With 1 and 0 it is the condition's truth value. */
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
