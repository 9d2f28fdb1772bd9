package org.playcount.analysis.results;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.playcount.base.SelfCheck;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;

/**
 * Figures as functions of some ratio constants. They hold wherever each chance that depends on those is strictly between 0 and 1.
 *
 * @param point values of the names at which that is so
 * @param coversOwnValues whether it is so at the values that the program and the run give the names
 */
public record Formulas(
        List<String> names,
        Map<Key, RationalFunction> byKey,
        Map<String, Rational> point,
        boolean coversOwnValues,
        Bounds bounds,
        EngineId engine) {
    /** The figures, in the order in which they are shown. */
    public enum Key {
        SUCCESS,
        FAILURE,
        DIVERGENCE,
        REJECTED,
        GREY,
        /** Success given not rejected. */
        CONDITIONAL,
        /** Of an integer result, given success. */
        MEAN,
        /** The chance of success with the result true, given not rejected. */
        TRUE;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        public static Key of(Outcome outcome) {
            return switch (outcome) {
                case SAFE -> SUCCESS;
                case UNSAFE -> FAILURE;
                case DIVERGENT -> DIVERGENCE;
                case REJECTED -> REJECTED;
                case GREY -> GREY;
            };
        }
    }

    /** Without the formula of the result. */
    public Formulas ofTotals() {
        Map<Key, RationalFunction> totals = new EnumMap<>(byKey);
        totals.keySet().removeAll(Set.of(Key.MEAN, Key.TRUE));
        return new Formulas(names, totals, point, coversOwnValues, bounds, engine);
    }

    /** Throws unless each formula's value at the point is one that an ordinary run there allows. */
    public void checkAgainst(Reliability run) {
        Map<Key, Rational> values = new EnumMap<>(Key.class);
        byKey.forEach((key, formula) -> values.put(key, formula.at(point)));
        for (Outcome outcome : EnumSet.complementOf(EnumSet.of(Outcome.GREY))) {
            require(
                    Key.of(outcome),
                    values.getOrDefault(Key.of(outcome), Rational.ZERO),
                    run.totals().enclosing(outcome));
        }
        Optional.ofNullable(values.get(Key.CONDITIONAL))
                .ifPresent(value -> require(
                        Key.CONDITIONAL,
                        value,
                        run.outcomes().givenNotRejected().orElseThrow().enclosing(Outcome.SAFE)));
        Optional.ofNullable(values.get(Key.TRUE))
                .ifPresent(value -> run.headline()
                        .chanceOf(true)
                        .ifPresent(chance -> require(
                                Key.TRUE,
                                value,
                                Enclosure.of(chance, run.headline().totals().grey()))));
        Optional.ofNullable(values.get(Key.MEAN))
                .ifPresent(value -> require(
                        Key.MEAN,
                        run.mean()
                                .map(mean -> mean.contains(value))
                                .orElse(run.interruption().isPresent())));
    }

    private static void require(Key key, Rational value, Enclosure known) {
        require(
                key,
                known.low().compareValue(Weight.of(value)) <= 0
                        && Weight.of(value).compareValue(known.high()) <= 0);
    }

    private static void require(Key key, boolean agrees) {
        SelfCheck.require(agrees, "the formula for " + key.id() + " contradicts an ordinary run");
    }
}
