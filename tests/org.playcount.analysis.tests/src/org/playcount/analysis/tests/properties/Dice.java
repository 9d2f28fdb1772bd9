package org.playcount.analysis.tests.properties;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.playcount.base.numbers.Rational;
import org.playcount.games.term.Profile;

/** Supplies a run's random choices, and steps through all possible sequences of them like an odometer. */
final class Dice {
    private final List<int[]> rolls = new ArrayList<>();
    private int position;
    private Rational probability = Rational.ONE;

    /** A number below {@code sides}, each equally likely. */
    int roll(int sides) {
        return roll(Collections.nCopies(sides, Rational.of(1, sides)));
    }

    /** The position of one of the chances. */
    int roll(List<Rational> chances) {
        if (position == rolls.size()) {
            rolls.add(new int[] {0, chances.size()});
        }
        int side = rolls.get(position++)[0];
        probability = probability.times(chances.get(side));
        return side;
    }

    /** Of the choices made in this run. */
    Rational probability() {
        return probability;
    }

    /** Prepares the next run, if there is one. */
    boolean advance() {
        position = 0;
        probability = Rational.ONE;
        while (!rolls.isEmpty() && ++rolls.get(rolls.size() - 1)[0] == rolls.get(rolls.size() - 1)[1]) {
            rolls.remove(rolls.size() - 1);
        }
        return !rolls.isEmpty();
    }

    /** A value of one of the bands, whose weights add up to the total. */
    BigInteger draw(List<Profile.Band> bands, BigInteger total) {
        List<BigInteger> values = new ArrayList<>();
        List<Rational> chances = new ArrayList<>();
        for (Profile.Band band : bands) {
            for (BigInteger value : band.values()) {
                values.add(value);
                chances.add(Rational.of(band.weight(), total));
            }
        }
        return values.get(roll(chances));
    }
}
