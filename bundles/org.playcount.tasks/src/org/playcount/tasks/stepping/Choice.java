package org.playcount.tasks.stepping;

import java.math.BigInteger;
import java.util.Optional;
import org.playcount.base.numbers.Rational;

/**
 * The value that a run takes at a choice point, and where that value came from.
 *
 * @param stopNumber the number of the stop point before the choice
 */
public record Choice(ChoicePoint choicePoint, BigInteger value, Origin origin, long stopNumber) {
    public enum Origin {
        WITNESS,
        PICKED,
        RANDOM
    }

    public String text() {
        return choicePoint.spell(value);
    }

    public Optional<Rational> chance() {
        return choicePoint.chanceOf(value);
    }
}
