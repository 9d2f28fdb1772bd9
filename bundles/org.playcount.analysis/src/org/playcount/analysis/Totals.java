package org.playcount.analysis;

import java.util.Optional;
import java.util.function.Function;
import org.playcount.counting.Rational;

/** The probability of each outcome. Grey is whatever the others leave, so the five add up to 1. */
public record Totals(Rational success, Rational failure, Rational divergence, Rational rejected, Rational confidence) {
    public static final Totals UNKNOWN =
            new Totals(Rational.ZERO, Rational.ZERO, Rational.ZERO, Rational.ZERO, Rational.ZERO);
    /** Loops with endlessly many states are followed until grey is below this. */
    public static final Rational NEGLIGIBLE = Rational.of(1, 1_000_000_000_000L);

    public Rational grey() {
        return Rational.ONE.minus(confidence);
    }

    public Rational of(Outcome outcome) {
        return switch (outcome) {
            case SAFE -> success;
            case UNSAFE -> failure;
            case GREY -> grey();
            case DIVERGENT -> divergence;
            case REJECTED -> rejected;
        };
    }

    /** Nothing if every run is rejected. Grey runs count as not rejected, so the other figures are lower bounds. */
    public Optional<Totals> givenNotRejected() {
        Rational kept = Rational.ONE.minus(rejected);
        return kept.signum() == 0
                ? Optional.empty()
                : Optional.of(new Totals(
                        success.dividedBy(kept),
                        failure.dividedBy(kept),
                        divergence.dividedBy(kept),
                        Rational.ZERO,
                        confidence.minus(rejected).dividedBy(kept)));
    }

    /** Moves some probability from grey to the given outcome. */
    public Totals plus(Outcome outcome, Rational mass) {
        Function<Outcome, Rational> updated = each -> each == outcome ? of(each).plus(mass) : of(each);
        return outcome == Outcome.GREY
                ? this
                : new Totals(
                        updated.apply(Outcome.SAFE),
                        updated.apply(Outcome.UNSAFE),
                        updated.apply(Outcome.DIVERGENT),
                        updated.apply(Outcome.REJECTED),
                        confidence.plus(mass));
    }
}
