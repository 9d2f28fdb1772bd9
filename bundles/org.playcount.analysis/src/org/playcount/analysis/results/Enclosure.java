package org.playcount.analysis.results;

import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;

/** A probability that grey runs could add to, by its least and greatest possible value. */
public record Enclosure(Weight low, Weight high) {
    public static Enclosure of(Rational known, Rational grey) {
        Weight high = Weight.of(known).plus(Weight.of(grey));
        return new Enclosure(Weight.of(known), high.isBelow(Rational.ONE) ? high : Weight.ONE);
    }

    public boolean isExact() {
        return high.minus(low).isZero();
    }
}
