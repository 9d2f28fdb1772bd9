package org.playcount.analysis.results;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.playcount.base.numbers.Range;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.term.Sort;

/**
 * What an expression answers. The probabilities add up to its success, and grey runs can add to each.
 *
 * @param rows ascending, none with probability zero: a row for each value, or buckets if there are too many values
 * @param tail what the rows leave, if there are endlessly many values, or too many to find
 * @param expectation the mean over the runs that are known to succeed, which grey runs can move; missing for a boolean,
 *     and if there are none
 * @param variance over the same runs, if it was found
 * @param percentiles of an integer, as far as they were found and no grey run can move them
 */
public record Distribution(
        Sort sort,
        List<Row> rows,
        Optional<Tail> tail,
        Optional<Rational> expectation,
        Optional<Rational> variance,
        Map<Percentile, BigInteger> percentiles) {
    /** No row lies within its values. */
    public record Tail(Interval values, Rational probability) {
        /** As {@code 41..} or {@code ..-3}. */
        public String name() {
            return Objects.toString(values.least(), "") + ".." + Objects.toString(values.greatest(), "");
        }
    }

    public Distribution(Sort sort, List<Row> rows, Optional<Rational> expectation) {
        this(sort, rows, Optional.empty(), expectation, Optional.empty(), Map.of());
    }

    /** The probability of each row and of the tail, by their names, in ascending order. */
    public Map<String, Rational> byName() {
        Map<String, Rational> named = new LinkedHashMap<>();
        Predicate<Row> precedes = row ->
                tail.filter(rest -> rest.values.isAtLeast(row.values.last())).isPresent();
        rows.stream().filter(precedes).forEach(row -> named.put(nameOf(row), row.probability));
        tail.ifPresent(rest -> named.put(rest.name(), rest.probability));
        rows.stream().filter(precedes.negate()).forEach(row -> named.put(nameOf(row), row.probability));
        return named;
    }

    /** For each name of {@link #byName}, the probability of that row and all before it. */
    public Map<String, Weight> cumulative() {
        Map<String, Weight> sums = new LinkedHashMap<>();
        Weight sum = Weight.ZERO;
        for (Map.Entry<String, Rational> row : byName().entrySet()) {
            sum = sum.plus(Weight.of(row.getValue()));
            sums.put(row.getKey(), sum);
        }
        return sums;
    }

    /** For a boolean expression: the probability that it answers so. */
    public Optional<Rational> chanceOf(boolean answer) {
        return sort == Sort.BOOL
                ? Optional.of(byName().getOrDefault(Boolean.toString(answer), Rational.ZERO))
                : Optional.empty();
    }

    /** The moments and percentiles are given success, so they stay. */
    Distribution dividedBy(Rational evidence) {
        return new Distribution(
                sort,
                rows.stream()
                        .map(row -> new Row(row.values, row.probability.dividedBy(evidence)))
                        .toList(),
                tail.map(rest -> new Tail(rest.values, rest.probability.dividedBy(evidence))),
                expectation,
                variance,
                percentiles);
    }

    public record Row(Range values, Rational probability) {}

    /** As {@code 3}, {@code true} or {@code 0..999}. */
    public static String nameOf(Range values, Sort sort) {
        return sort == Sort.BOOL
                ? Boolean.toString(values.first().signum() != 0)
                : values.isSingle() ? values.first().toString() : values.toString();
    }

    public String nameOf(Row row) {
        return nameOf(row.values, sort);
    }
}
