package org.playcount.analysis.engine;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Outcomes;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.results.Totals;
import org.playcount.base.SelfCheck;
import org.playcount.base.Threshold;
import org.playcount.base.Thresholds;
import org.playcount.base.numbers.Checksum;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;
import org.playcount.games.automaton.Step;

/** The probability whose outcome has been found, grey that a bound has cut off included. In the end it adds up to 1. */
public final class Ledger {
    private final Map<Outcome, Weight> endings = new EnumMap<>(Outcome.class);
    private final Map<Step.Fail, Weight> failures = new LinkedHashMap<>();
    private double confidence;

    /** For an outcome other than unsafe. */
    public void credit(Outcome outcome, Weight weight) {
        if (isPositive(weight)) {
            endings.merge(outcome, weight, Weight::plus);
            confidence += outcome == Outcome.GREY ? 0 : weight.approximate();
        }
    }

    public void credit(Step.Fail firstFailure, Weight weight) {
        if (isPositive(weight)) {
            failures.merge(firstFailure, weight, Weight::plus);
            confidence += weight.approximate();
        }
    }

    private static boolean isPositive(Weight weight) {
        SelfCheck.require(weight.signum() >= 0, "a probability is negative");
        return !weight.isZero();
    }

    public void addAll(Ledger other, Weight factor) {
        other.endings.forEach((outcome, weight) -> credit(outcome, weight.times(factor)));
        other.failures.forEach((failure, weight) -> credit(failure, weight.times(factor)));
    }

    /** An approximation, for showing progress. */
    public double confidence() {
        return confidence;
    }

    public Checksum checksum() {
        return entries().map(Checksum::of).reduce(Checksum.ZERO, Checksum::plus);
    }

    private Stream<Weight> entries() {
        return Stream.concat(endings.values().stream(), failures.values().stream());
    }

    /** For when all probability has been credited. Reducing very long fractions takes seconds, and can be stopped. */
    public Outcomes close() {
        Weight all = sum(entries());
        SelfCheck.require(all.numerator().equals(all.denominator()), "the outcomes do not add up to 1");
        return outcomes();
    }

    /** For work that was stopped, and must answer now. What is missing is grey, as is what is cut from long fractions. */
    public Outcomes soFar(Thresholds thresholds) {
        int bits = (int) thresholds.of(Threshold.QUICK_FRACTION_BITS);
        Ledger shortened = new Ledger();
        endings.forEach((outcome, weight) -> shortened.credit(outcome, weight.shortened(bits)));
        failures.forEach((failure, weight) -> shortened.credit(failure, weight.shortened(bits)));
        SelfCheck.require(
                Weight.ONE.minus(sum(shortened.entries())).signum() >= 0, "the outcomes add up to more than 1");
        return shortened.outcomes();
    }

    private Outcomes outcomes() {
        Map<Weight, Rational> reduced = new HashMap<>();
        Function<Weight, Rational> reduce = weight -> reduced.computeIfAbsent(weight, Weight::reduced);
        Function<Outcome, Weight> ending = outcome -> endings.getOrDefault(outcome, Weight.ZERO);
        Weight failure = sum(failures.values().stream());
        Totals totals = new Totals(
                reduce.apply(ending.apply(Outcome.SAFE)),
                reduce.apply(failure),
                reduce.apply(ending.apply(Outcome.DIVERGENT)),
                reduce.apply(ending.apply(Outcome.REJECTED)),
                reduce.apply(Stream.of(Outcome.SAFE, Outcome.DIVERGENT, Outcome.REJECTED)
                        .map(ending)
                        .reduce(failure, Weight::plus)));
        return new Outcomes(
                totals,
                totals.givenNotRejected(),
                failures.entrySet().stream()
                        .map(entry -> new Reliability.Failure(entry.getKey(), reduce.apply(entry.getValue())))
                        .sorted(Reliability.Failure.BY_POSITION)
                        .toList());
    }

    private static Weight sum(Stream<Weight> weights) {
        return weights.reduce(Weight::plus).orElse(Weight.ZERO);
    }
}
