package org.playcount.analysis.parametric;

import java.util.EnumSet;
import java.util.Set;
import org.playcount.analysis.results.Outcome;

/** The probability of some outcomes; or the moment, which is the sum of all results times their probabilities. */
public record Measure(Set<Outcome> outcomes, boolean isMoment) {
    public static final Measure MOMENT = new Measure(Set.of(Outcome.SAFE), true);
    public static final Measure NOT_REJECTED = new Measure(EnumSet.complementOf(EnumSet.of(Outcome.REJECTED)), false);

    public static Measure of(Outcome outcome) {
        return new Measure(Set.of(outcome), false);
    }
}
