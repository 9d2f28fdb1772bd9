package org.playcount.render;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.ExtremeMeans;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.results.Goal;
import org.playcount.analysis.results.Headline;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Parts;
import org.playcount.analysis.results.Percentile;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.results.Series;
import org.playcount.analysis.results.Totals;
import org.playcount.base.numbers.Rational;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.term.BaseType;
import org.playcount.games.term.Sort;

/** Encloses the figure that a key of a result's JSON stands for, whatever the grey runs do. Gives nothing for a key that the term lacks. */
public final class KeyedFigures {
    private static final String CONDITIONAL = "conditional.";
    private static final String RESULT = "result.";
    private static final String PARTS = "results.";

    private KeyedFigures() {}

    /** Nothing for a figure that no context has, and for an infinite one. */
    public static Optional<Mean> of(Extremes extremes, Goal goal) {
        return goal.measure() == Goal.Measure.MEAN
                ? extremes.means()
                        .of(goal)
                        .filter(figure -> !figure.isInfinite())
                        .map(ExtremeMeans.Figure::bounds)
                : Optional.ofNullable(extremes.figures().get(goal)).map(figure -> between(figure.low(), figure.high()));
    }

    public static Optional<Mean> of(Reliability result, BaseType type, String key) {
        if (key.startsWith(PARTS)) {
            return ofPart(result, key);
        } else if (type.isTuple() && key.matches("(conditional\\.)?result\\..*")) {
            return ofTuple(result, type, key);
        } else if (key.startsWith(CONDITIONAL)) {
            Headline given = result.headline();
            boolean isDefined = result.outcomes().givenNotRejected().isPresent();
            return chance(given.totals(), given.distribution(), type, key.substring(CONDITIONAL.length()))
                    .map(chance -> isDefined ? chance : Mean.UNKNOWN);
        }
        return chance(result.totals(), result.distribution(), type, key)
                .or(() -> type.isInteger() ? statistic(result, key) : Optional.empty());
    }

    /** For a key of reliability or of the extremes. */
    public static Optional<Mean> of(Series.Point point, String key) {
        return Goal.withKey(key)
                .map(goal -> point.extremes().flatMap(extremes -> of(extremes, goal)))
                .orElseGet(() -> of(point.reliability(), point.type(), key));
    }

    /** {@code inf} or {@code -inf}, if the key is that of an infinite mean. */
    public static Optional<String> infinityAt(Series.Point point, String key) {
        return Goal.withKey(key)
                .filter(goal -> point.extremes()
                        .flatMap(extremes -> extremes.means().of(goal))
                        .filter(ExtremeMeans.Figure::isInfinite)
                        .isPresent())
                .map(ExtremesJson::infinity);
    }

    public static String keyOf(String part, String figure) {
        return PARTS + part + "." + figure;
    }

    /** A part's name may have dots, so each name is tried. Its key {@code conditional} holds the rows themselves. */
    private static Optional<Mean> ofPart(Reliability result, String key) {
        return result.eachPart().stream()
                .filter(part -> key.startsWith(keyOf(part.name(), "")))
                .flatMap(part -> {
                    String figure = key.substring(keyOf(part.name(), "").length());
                    return of(
                            part.figures(),
                            BaseType.of(BaseType.Kind.EXP, part.sort()),
                            figure.replace(CONDITIONAL, CONDITIONAL + RESULT))
                            .stream();
                })
                .findFirst();
    }

    /** A row of the joint distribution, such as {@code result.(7, false)}. */
    private static Optional<Mean> ofTuple(Reliability result, BaseType type, String key) {
        boolean given = key.startsWith(CONDITIONAL);
        String row = key.substring(key.indexOf(RESULT) + RESULT.length()).replaceAll("\\s", "");
        List<String> values = List.of(row.replaceAll("^\\(|\\)$", "").split(",", -1));
        if (!row.matches("\\(.*\\)")
                || values.size() != type.parts().size()
                || !IntStream.range(0, values.size())
                        .allMatch(i -> values.get(i)
                                .matches(type.parts().get(i).sort() == Sort.BOOL ? "true|false" : "0|-?[1-9]\\d*"))) {
            return Optional.empty();
        } else if (given && result.outcomes().givenNotRejected().isEmpty()) {
            return Optional.of(Mean.UNKNOWN);
        }
        Totals totals = given ? result.headline().totals() : result.totals();
        return Optional.of((given ? result.leadingJoint() : result.parts().flatMap(Parts::joint))
                .map(joint -> joint.getOrDefault("(" + String.join(", ", values) + ")", Rational.ZERO))
                .map(chance -> between(chance, chance.plus(totals.grey())))
                .orElseGet(() -> between(Rational.ZERO, totals.success().plus(totals.grey()))));
    }

    private static Optional<Mean> statistic(Reliability result, String key) {
        Map<String, Mean> figures = new HashMap<>(Map.of(
                "mean",
                result.mean().orElse(Mean.UNKNOWN),
                "variance",
                result.variance().map(value -> between(value, value)).orElse(Mean.UNKNOWN)));
        for (Percentile percentile : Percentile.values()) {
            Optional<Rational> value =
                    Optional.ofNullable(result.percentiles().get(percentile)).map(Rational::of);
            figures.put("percentiles." + percentile.percent(), new Mean(value, value));
        }
        return Optional.ofNullable(figures.get(key));
    }

    private static Optional<Mean> chance(
            Totals totals, Optional<Distribution> distribution, BaseType type, String key) {
        if (key.equals("confidence")) {
            return Optional.of(between(totals.confidence(), totals.confidence()));
        } else if (key.startsWith(RESULT)) {
            return valuesOf(key.substring(RESULT.length()), type)
                    .map(values -> distribution
                            .map(rows -> chanceOf(values, rows, totals.grey()))
                            .orElseGet(() ->
                                    between(Rational.ZERO, totals.success().plus(totals.grey()))));
        }
        return Stream.of(Outcome.values())
                .filter(outcome -> outcome.totalName().equals(key))
                .findFirst()
                .map(outcome -> between(totals.of(outcome), totals.of(outcome).plus(totals.greyFor(outcome))));
    }

    /** Reads {@code true}, {@code -3}, {@code 0..49} or {@code 41..}. */
    private static Optional<Interval> valuesOf(String name, BaseType type) {
        if (!type.isInteger()) {
            return Optional.of(List.of("false", "true").indexOf(name))
                    .filter(truth -> type.hasValue() && truth >= 0)
                    .map(truth -> Interval.only(BigInteger.valueOf(truth)));
        } else if (!name.matches("-?\\d+|(-?\\d+)?\\.\\.(-?\\d+)?")) {
            return Optional.empty();
        }
        String[] ends = name.split("\\.\\.", -1);
        String last = ends[ends.length - 1];
        return Optional.of(new Interval(
                ends[0].isEmpty() ? null : new BigInteger(ends[0]), last.isEmpty() ? null : new BigInteger(last)));
    }

    /** A bucket or a tail that lies partly among the values may add all of its chance, or none. */
    private static Mean chanceOf(Interval values, Distribution distribution, Rational grey) {
        List<Distribution.Tail> parts = Stream.concat(
                        distribution.rows().stream()
                                .map(row -> new Distribution.Tail(Interval.of(row.values()), row.probability())),
                        distribution.tail().stream())
                .filter(part -> !values.meet(part.values()).isEmpty())
                .toList();
        return between(
                parts.stream()
                        .filter(part -> values.meet(part.values()).equals(part.values()))
                        .map(Distribution.Tail::probability)
                        .reduce(Rational.ZERO, Rational::plus),
                parts.stream().map(Distribution.Tail::probability).reduce(grey, Rational::plus));
    }

    private static Mean between(Rational low, Rational high) {
        return new Mean(Optional.of(low), Optional.of(high));
    }
}
