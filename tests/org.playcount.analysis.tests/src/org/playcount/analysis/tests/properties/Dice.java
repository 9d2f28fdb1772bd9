package org.playcount.analysis.tests.properties;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.playcount.base.numbers.Rational;
import org.playcount.games.term.Profile;

/** Supplies a run's random choices, and steps through all possible sequences of them like an odometer. */
final class Dice {
    /** @param chosen whether a context that is not random would decide it */
    record Roll(int side, Rational chance, boolean chosen) {}

    private final List<int[]> rolls = new ArrayList<>();
    private final List<Roll> made = new ArrayList<>();
    private int position;
    private Rational probability = Rational.ONE;

    /** The position of one of the chances. */
    int roll(List<Rational> chances, boolean chosen) {
        if (position == rolls.size()) {
            rolls.add(new int[] {0, chances.size()});
        }
        int side = rolls.get(position++)[0];
        probability = probability.times(chances.get(side));
        made.add(new Roll(side, chances.get(side), chosen));
        return side;
    }

    /** Of the choices made in this run. */
    Rational probability() {
        return probability;
    }

    List<Roll> made() {
        return List.copyOf(made);
    }

    /** Prepares the next run, if there is one. */
    boolean advance() {
        position = 0;
        made.clear();
        probability = Rational.ONE;
        while (!rolls.isEmpty() && ++rolls.get(rolls.size() - 1)[0] == rolls.get(rolls.size() - 1)[1]) {
            rolls.remove(rolls.size() - 1);
        }
        return !rolls.isEmpty();
    }

    /** A value of one of the bands, whose weights add up to the total. */
    BigInteger draw(List<Profile.Band> bands, BigInteger total, boolean chosen) {
        List<BigInteger> values = new ArrayList<>();
        List<Rational> chances = new ArrayList<>();
        for (Profile.Band band : bands) {
            for (BigInteger value : band.values()) {
                values.add(value);
                chances.add(Rational.of(band.weight(), total));
            }
        }
        return values.get(roll(chances, chosen));
    }
}
