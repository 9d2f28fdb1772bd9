package org.playcount.analysis.results;

import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;

/** A probability that grey runs could add to, by its least and greatest possible value. */
public record Enclosure(Weight low, Weight high) {
    public static Enclosure of(Rational known, Rational grey) {
        return of(Weight.of(known), grey);
    }

    public static Enclosure of(Weight known, Rational grey) {
        Weight high = known.plus(Weight.of(grey));
        return new Enclosure(known, high.isBelow(Rational.ONE) ? high : Weight.ONE);
    }

    public boolean isExact() {
        return high.minus(low).isZero();
    }
}
