package org.playcount.analysis.engine;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Outcomes;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.results.Totals;
import org.playcount.base.SelfCheck;
import org.playcount.base.Stopped;
import org.playcount.base.Threshold;
import org.playcount.base.Thresholds;
import org.playcount.base.numbers.Checksum;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;
import org.playcount.games.automaton.Step;

/** Accumulates probability mass by outcome and by place of failure. Grey that a bound cuts off counts, so a full ledger adds up to 1. */
public final class Ledger {
    /** A run that is stopped rounds longer fractions down. One of the default length is reduced in a millisecond. */
    private static final Threshold QUICK_FRACTION_BITS = new Threshold("QUICK_FRACTION_BITS", 2, 16_384);

    private final Map<Outcome, Weight> endings = new EnumMap<>(Outcome.class);
    private final Map<Step.Fail, Weight> failures = new LinkedHashMap<>();
    private Weight tooLong = Weight.ZERO;
    private double confidence;

    /** Adds mass to an outcome other than unsafe, which is credited by its place. */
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

    /** Adds the mass of runs that need a number that is too long to work out, as grey. */
    public void creditTooLong(Weight weight) {
        credit(Outcome.GREY, weight);
        tooLong = tooLong.plus(weight);
    }

    private static boolean isPositive(Weight weight) {
        SelfCheck.require(weight.signum() >= 0, "a probability is negative");
        return !weight.isZero();
    }

    public void addAll(Ledger other, Weight factor) {
        other.endings.forEach((outcome, weight) -> credit(outcome, weight.times(factor)));
        other.failures.forEach((failure, weight) -> credit(failure, weight.times(factor)));
        if (!other.tooLong.isZero()) {
            tooLong = tooLong.plus(other.tooLong.times(factor));
        }
    }

    /** The greater of two lower bounds on each outcome and each place of failure, which is again a lower bound. */
    public static Outcomes bestOf(Outcomes first, Outcomes second) {
        Ledger best = new Ledger();
        BinaryOperator<Weight> greater = BinaryOperator.maxBy(Weight::compareValue);
        for (Outcomes known : List.of(first, second)) {
            Stream.of(Outcome.SAFE, Outcome.DIVERGENT, Outcome.REJECTED)
                    .forEach(outcome ->
                            best.endings.merge(outcome, Weight.of(known.totals().of(outcome)), greater));
            known.failures()
                    .forEach(
                            failure -> best.failures.merge(failure.place(), Weight.of(failure.probability()), greater));
        }
        return best.asItStands();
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

    /** The outcomes, once all probability has been credited. Reducing very long fractions takes seconds, and can be stopped. */
    public Outcomes close() {
        SelfCheck.require(open().isZero(), "the outcomes do not add up to 1");
        return outcomes();
    }

    /** Like {@link #close()}, but throws {@link Stopped} if more than a negligible share of the runs needed too long a number. */
    public Outcomes close(Bounds bounds) {
        Outcomes outcomes = close();
        if (!tooLong.isZero() && !tooLong.isBelow(bounds.negligible())) {
            throw new Stopped(Stopped.Reason.NUMBER_LIMIT);
        }
        return outcomes;
    }

    /** Quick lower bounds, for work that was stopped. Long fractions are rounded down, and all that is missing is grey. */
    public Outcomes soFar(Thresholds thresholds) {
        int bits = (int) thresholds.of(QUICK_FRACTION_BITS);
        Ledger shortened = new Ledger();
        endings.forEach((outcome, weight) -> shortened.credit(outcome, weight.shortened(bits)));
        failures.forEach((failure, weight) -> shortened.credit(failure, weight.shortened(bits)));
        return shortened.asItStands();
    }

    /** Whether {@link #soFar} rounds nothing. */
    public boolean isShort(Thresholds thresholds) {
        return entries().allMatch(weight -> weight.denominator().bitLength() <= thresholds.of(QUICK_FRACTION_BITS));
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
