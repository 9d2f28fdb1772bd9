package org.playcount.analysis.results;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.Function;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;

/** The least result v for which the chance of at most v, given success, reaches a share. */
public enum Percentile {
    MEDIAN("50"),
    NINETIETH("90"),
    NINETY_FIFTH("95"),
    NINETY_NINTH("99"),
    ONE_IN_A_THOUSAND("99.9");

    /** A value, with the probability of all lesser results, and of these with the value. */
    public record Step(BigInteger value, Weight below, Weight upTo) {}

    private final String percent;

    Percentile(String percent) {
        this.percent = percent;
    }

    /** As {@code 99.9}. */
    public String percent() {
        return percent;
    }

    /**
     * Those that hold whatever the grey runs do, which may all succeed with a lesser result or all with a greater one.
     *
     * @param reaching the first step of the distribution function that reaches a probability, if that step is known
     */
    public static Map<Percentile, BigInteger> find(
            Rational success, Rational grey, Function<Rational, Optional<Step>> reaching) {
        Map<Percentile, BigInteger> found = new EnumMap<>(Percentile.class);
        for (Percentile percentile : values()) {
            Rational level = success.plus(grey).times(Rational.of(new BigDecimal(percentile.percent).movePointLeft(2)));
            if (success.signum() > 0 && level.compareTo(success) <= 0) {
                reaching.apply(level)
                        .filter(step -> step.below.plus(Weight.of(grey)).isBelow(level))
                        .ifPresent(step -> found.put(percentile, step.value));
            }
        }
        return found;
    }

    /**
     * The same from the weights of consecutive results.
     *
     * @param lesser the probability of all results below these
     */
    public static Map<Percentile, BigInteger> find(
            Rational success, Rational grey, Weight lesser, NavigableMap<BigInteger, Weight> values) {
        List<Step> steps = new ArrayList<>();
        Weight below = lesser;
        for (Map.Entry<BigInteger, Weight> value : values.entrySet()) {
            Budget.pollGoverning();
            Weight upTo = below.plus(value.getValue());
            steps.add(new Step(value.getKey(), below, upTo));
            below = upTo;
        }
        return find(
                success,
                grey,
                level -> Integers.firstWhere(
                                BigInteger.ZERO,
                                BigInteger.valueOf(steps.size() - 1L),
                                index -> !steps.get(index.intValueExact()).upTo.isBelow(level))
                        .map(index -> steps.get(index.intValueExact())));
    }
}
