package org.playcount.analysis.engine;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.Percentile;
import org.playcount.analysis.results.Totals;
import org.playcount.base.SelfCheck;
import org.playcount.base.Threshold;
import org.playcount.base.Thresholds;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Range;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;
import org.playcount.games.term.Sort;

/** Puts the weights of results into the rows of a distribution. */
public final class Distributions {
    /** More results than this are put in buckets. */
    public static final Threshold RESULTS_LISTED = new Threshold("RESULTS_LISTED", 2, 1000);

    private static final Threshold RESULT_BUCKETS = new Threshold("RESULT_BUCKETS", 1, 100);

    /** Percentiles among values that are not listed take a count for each bit of their range, up to so many bits. */
    private static final Threshold PERCENTILE_BITS = new Threshold("PERCENTILE_BITS", 1, 256);

    private Distributions() {}

    /**
     * A row for each value, or buckets if there are too many.
     *
     * @param values the weight of each; if they are too many, some may be missing
     * @param hulls ranges that hold the missing values
     * @param moment the sum of all results times their weights
     */
    public static Distribution of(
            Sort sort,
            NavigableMap<BigInteger, Weight> values,
            Stream<Range> hulls,
            Function<Range, Weight> weightOf,
            Weight moment,
            Totals totals,
            Thresholds thresholds) {
        Rational success = totals.success();
        List<Range> missing = hulls.toList();
        Map<Percentile, BigInteger> percentiles = Map.of();
        Stream<Distribution.Row> rows;
        if (values.size() <= thresholds.of(RESULTS_LISTED)) {
            rows = values.entrySet().stream()
                    .map(value -> new Distribution.Row(
                            Range.only(value.getKey()), value.getValue().reduced()));
        } else {
            Range all = missing.stream().reduce(new Range(values.firstKey(), values.lastKey()), Range::hull);
            rows = buckets(all, thresholds)
                    .map(bucket ->
                            new Distribution.Row(bucket, weightOf.apply(bucket).reduced()));
            if (!missing.isEmpty() && all.size().bitLength() <= thresholds.of(PERCENTILE_BITS)) {
                percentiles = byBisection(all, weightOf, totals);
            }
        }
        boolean hasAll = missing.isEmpty() || values.size() <= thresholds.of(RESULTS_LISTED);
        if (sort == Sort.INT && hasAll) {
            percentiles = Percentile.find(success, totals.grey(), Weight.ZERO, values);
        }
        Optional<Rational> expectation = sort == Sort.INT && success.signum() > 0
                ? Optional.of(moment.reduced().dividedBy(success))
                : Optional.empty();
        return new Distribution(
                sort,
                rows.filter(row -> row.probability().signum() != 0).toList(),
                Optional.empty(),
                expectation,
                expectation
                        .filter(mean -> hasAll)
                        .map(mean -> variance(momentOf(values, 2).reduced().dividedBy(success), mean)),
                percentiles);
    }

    private static Map<Percentile, BigInteger> byBisection(Range all, Function<Range, Weight> weightOf, Totals totals) {
        Function<BigInteger, Weight> upTo =
                value -> value.compareTo(all.first()) < 0 ? Weight.ZERO : weightOf.apply(new Range(all.first(), value));
        return Percentile.find(
                totals.success(),
                totals.grey(),
                level -> Integers.firstWhere(
                                all.first(),
                                all.last(),
                                value -> !upTo.apply(value).isBelow(level))
                        .map(value -> new Percentile.Step(
                                value, upTo.apply(value.subtract(BigInteger.ONE)), upTo.apply(value))));
    }

    public static Rational variance(Rational meanSquare, Rational mean) {
        Rational variance = meanSquare.minus(mean.times(mean));
        SelfCheck.require(variance.signum() >= 0, "a variance is negative");
        return variance;
    }

    public static Weight weightOf(NavigableMap<BigInteger, Weight> values, Range bucket) {
        return values.subMap(bucket.first(), true, bucket.last(), true).values().stream()
                .reduce(Weight.ZERO, Weight::plus);
    }

    public static Weight momentOf(Map<BigInteger, Weight> values) {
        return momentOf(values, 1);
    }

    private static Weight momentOf(Map<BigInteger, Weight> values, int power) {
        return values.entrySet().stream()
                .map(value -> value.getValue().times(Rational.of(value.getKey().pow(power))))
                .reduce(Weight.ZERO, Weight::plus);
    }

    /** Buckets of a round width, which start at multiples of that width. */
    private static Stream<Range> buckets(Range all, Thresholds thresholds) {
        BigInteger most = BigInteger.valueOf(Math.min(thresholds.of(RESULT_BUCKETS), thresholds.of(RESULTS_LISTED)));
        BigInteger width = Stream.iterate(BigInteger.ONE, BigInteger.TEN::multiply)
                .flatMap(power -> Stream.of(1, 2, 5).map(digit -> power.multiply(BigInteger.valueOf(digit))))
                .filter(round -> round.multiply(most).compareTo(all.size()) >= 0)
                .findFirst()
                .orElseThrow();
        return Stream.iterate(
                        Integers.floorDiv(all.first(), width).multiply(width),
                        start -> start.compareTo(all.last()) <= 0,
                        width::add)
                .map(start -> new Range(
                        start.max(all.first()),
                        start.add(width).subtract(BigInteger.ONE).min(all.last())));
    }
}
