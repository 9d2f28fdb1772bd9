package org.playcount.analysis.engine;

import java.util.EnumMap;
import java.util.EnumSet;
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
        SelfCheck.require(open().isZero(), "the outcomes do not add up to 1");
        return outcomes();
    }

    /** For work that was stopped, and must answer now. What is missing is grey, as is what is cut from long fractions. */
    public Outcomes soFar(Thresholds thresholds) {
        int bits = (int) thresholds.of(Threshold.QUICK_FRACTION_BITS);
        Ledger shortened = new Ledger();
        endings.forEach((outcome, weight) -> shortened.credit(outcome, weight.shortened(bits)));
        failures.forEach((failure, weight) -> shortened.credit(failure, weight.shortened(bits)));
        return shortened.asItStands();
    }

    /** What is missing is grey. */
    public Outcomes asItStands() {
        SelfCheck.require(open().signum() >= 0, "the outcomes add up to more than 1");
        return outcomes();
    }

    /** What has not been credited. */
    public Weight open() {
        return Weight.ONE.minus(sum(entries()));
    }

    /** Whether both can be sound for the same term. */
    public boolean isCompatibleWith(Ledger other) {
        Weight most = Weight.ZERO;
        for (Outcome outcome : EnumSet.complementOf(EnumSet.of(Outcome.GREY))) {
            Weight excess = other.total(outcome).minus(total(outcome));
            most = most.plus(excess.signum() > 0 ? other.total(outcome) : total(outcome));
        }
        return Weight.ONE.minus(most).signum() >= 0;
    }

    private Weight total(Outcome outcome) {
        return outcome == Outcome.UNSAFE ? sum(failures.values().stream()) : endings.getOrDefault(outcome, Weight.ZERO);
    }

    private Outcomes outcomes() {
        Map<Weight, Rational> reduced = new HashMap<>();
        Function<Weight, Rational> reduce = weight -> reduced.computeIfAbsent(weight, Weight::reduced);
        Totals totals = new Totals(
                reduce.apply(total(Outcome.SAFE)),
                reduce.apply(total(Outcome.UNSAFE)),
                reduce.apply(total(Outcome.DIVERGENT)),
                reduce.apply(total(Outcome.REJECTED)),
                reduce.apply(sum(
                        EnumSet.complementOf(EnumSet.of(Outcome.GREY)).stream().map(this::total))));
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
