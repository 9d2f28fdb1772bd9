package org.playcount.analysis;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.playcount.counting.Checksum;
import org.playcount.counting.Mass;
import org.playcount.counting.Rational;
import org.playcount.counting.SelfCheck;
import org.playcount.counting.Threshold;
import org.playcount.counting.Thresholds;
import org.playcount.games.automaton.Step;

/** The probability whose outcome has been found, grey that a bound has cut off included. In the end it adds up to 1. */
public final class Ledger {
    private final Map<Outcome, Mass> endings = new EnumMap<>(Outcome.class);
    private final Map<Step.Fail, Mass> failures = new LinkedHashMap<>();
    private double confidence;

    /** For an outcome other than unsafe. */
    public void credit(Outcome outcome, Mass mass) {
        if (isPositive(mass)) {
            endings.merge(outcome, mass, Mass::plus);
            confidence += outcome == Outcome.GREY ? 0 : mass.approximate();
        }
    }

    public void credit(Step.Fail firstFailure, Mass mass) {
        if (isPositive(mass)) {
            failures.merge(firstFailure, mass, Mass::plus);
            confidence += mass.approximate();
        }
    }

    private static boolean isPositive(Mass mass) {
        SelfCheck.require(mass.signum() >= 0, "a probability is negative");
        return !mass.isZero();
    }

    public void addAll(Ledger other, Mass factor) {
        other.endings.forEach((outcome, mass) -> credit(outcome, mass.times(factor)));
        other.failures.forEach((failure, mass) -> credit(failure, mass.times(factor)));
    }

    /** An approximation, for showing progress. */
    public double confidence() {
        return confidence;
    }

    public Checksum checksum() {
        return entries().map(Checksum::of).reduce(Checksum.ZERO, Checksum::plus);
    }

    private Stream<Mass> entries() {
        return Stream.concat(endings.values().stream(), failures.values().stream());
    }

    /** For when all probability has been credited. Reducing very long fractions takes seconds, and can be stopped. */
    public Tally close() {
        Mass all = sum(entries());
        SelfCheck.require(all.numerator().equals(all.denominator()), "the outcomes do not add up to 1");
        return tally();
    }

    /** For work that was stopped, and must answer now. What is missing is grey, as is what is cut from long fractions. */
    public Tally soFar(Thresholds thresholds) {
        int bits = (int) thresholds.of(Threshold.QUICK_FRACTION_BITS);
        Ledger shortened = new Ledger();
        endings.forEach((outcome, mass) -> shortened.credit(outcome, mass.shortened(bits)));
        failures.forEach((failure, mass) -> shortened.credit(failure, mass.shortened(bits)));
        SelfCheck.require(Mass.ONE.minus(sum(shortened.entries())).signum() >= 0, "the outcomes add up to more than 1");
        return shortened.tally();
    }

    private Tally tally() {
        Map<Mass, Rational> reduced = new HashMap<>();
        Function<Mass, Rational> reduce = mass -> reduced.computeIfAbsent(mass, Mass::reduced);
        Function<Outcome, Mass> ending = outcome -> endings.getOrDefault(outcome, Mass.ZERO);
        Mass failure = sum(failures.values().stream());
        Totals totals = new Totals(
                reduce.apply(ending.apply(Outcome.SAFE)),
                reduce.apply(failure),
                reduce.apply(ending.apply(Outcome.DIVERGENT)),
                reduce.apply(ending.apply(Outcome.REJECTED)),
                reduce.apply(Stream.of(Outcome.SAFE, Outcome.DIVERGENT, Outcome.REJECTED)
                        .map(ending)
                        .reduce(failure, Mass::plus)));
        return new Tally(
                totals,
                totals.givenNotRejected(),
                failures.entrySet().stream()
                        .map(entry -> new Reliability.Failure(entry.getKey(), reduce.apply(entry.getValue())))
                        .sorted(Reliability.Failure.BY_POSITION)
                        .toList());
    }

    private static Mass sum(Stream<Mass> masses) {
        return masses.reduce(Mass::plus).orElse(Mass.ZERO);
    }
}
