package org.playcount.analysis;

import org.playcount.counting.Mass;
import org.playcount.counting.Rational;

/** A probability that grey runs could add to, by its least and greatest possible value. */
public record Enclosure(Mass low, Mass high) {
    public static Enclosure of(Rational known, Rational grey) {
        Mass high = Mass.of(known).plus(Mass.of(grey));
        return new Enclosure(Mass.of(known), high.isBelow(Rational.ONE) ? high : Mass.ONE);
    }

    public boolean isExact() {
        return high.minus(low).isZero();
    }
}
