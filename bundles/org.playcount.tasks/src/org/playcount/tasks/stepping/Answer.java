package org.playcount.tasks.stepping;

import java.math.BigInteger;
import java.util.Optional;
import org.playcount.base.numbers.Rational;

/**
 * How a run goes on at a question.
 *
 * @param moment the number of the moment at which it is asked
 */
public record Answer(Question question, BigInteger value, Origin origin, long moment) {
    public enum Origin {
        WITNESS,
        PICKED,
        RANDOM
    }

    public String text() {
        return question.spell(value);
    }

    public Optional<Rational> chance() {
        return question.chanceOf(value);
    }
}
