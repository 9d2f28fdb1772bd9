package org.playcount.analysis.results;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.playcount.base.numbers.Rational;

/** The probability of each outcome. The five add up to 1, and confidence is all but grey. */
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

    /** What an outcome's probability can be, given that grey runs may yet have any outcome. */
    public Enclosure enclosing(Outcome outcome) {
        return Enclosure.of(of(outcome), greyFor(outcome));
    }

    /** How much could still be added to an outcome. */
    public Rational greyFor(Outcome outcome) {
        return outcome == Outcome.GREY ? Rational.ZERO : grey();
    }

    /**
     * Nothing if every run is rejected. Grey runs count as not rejected, so each true figure lies between the one given
     * and that plus grey, as it does without the condition.
     */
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

    /** Whether both can be sound for the same term. */
    public boolean isCompatibleWith(Totals other) {
        return Stream.of(Outcome.values())
                        .filter(outcome -> outcome != Outcome.GREY)
                        .map(outcome -> Collections.max(List.of(of(outcome), other.of(outcome))))
                        .reduce(Rational.ZERO, Rational::plus)
                        .compareTo(Rational.ONE)
                <= 0;
    }
}
