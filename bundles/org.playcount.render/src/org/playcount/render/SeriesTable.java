package org.playcount.render;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.playcount.analysis.results.Goal;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.results.Series;
import org.playcount.analysis.results.Totals;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Rational;
import org.playcount.games.term.Sort;

/** A sweep as CSV and as JSON. */
public final class SeriesTable {
    private static final int DIGITS = 17;
    private static final List<String> MEAN_COLUMNS = List.of("mean", "mean low", "mean high");

    private SeriesTable() {}

    /** Decimals for plotting come first, and then the exact fractions; likewise for the mean and the extremes, if there are any. */
    public static String csv(Series series) {
        return csv(series, 0);
    }

    /** What the CSV gains by the points from the given one on. The first point settles the columns, and brings the header. */
    public static String csv(Series series, int from) {
        List<String> header = new ArrayList<>(List.of(series.name()));
        series.second().ifPresent(header::add);
        header.addAll(
                withExact(List.copyOf(ReliabilityJson.figures(Totals.UNKNOWN).keySet())));
        if (series.points().stream().limit(1).anyMatch(point -> isInteger(point.reliability()))) {
            header.addAll(withExact(MEAN_COLUMNS));
        }
        int usualColumns = header.size();
        if (series.hasExtremes()) {
            header.addAll(withExact(Stream.concat(Goal.ALL.stream().map(Goal::name), Stream.of("extremes grey"))
                    .toList()));
        }
        StringBuilder csv = new StringBuilder(from == 0 ? Csv.row(header) : "");
        for (Series.Point point : series.points().subList(from, series.points().size())) {
            List<String> row = cells(point);
            row.addAll(Collections.nCopies(MEAN_COLUMNS.size() * 2, ""));
            row.subList(usualColumns, row.size()).clear();
            point.extremes()
                    .ifPresent(extremes -> row.addAll(cells(Stream.concat(
                                    Goal.ALL.stream()
                                            .map(goal -> extremes.of(goal).low()),
                                    Stream.of(extremes.grey()))
                            .toList())));
            csv.append(Csv.row(row));
        }
        return csv.toString();
    }

    /** An integer expression has no mean where it never succeeds. */
    private static boolean isInteger(Reliability result) {
        return result.mean().isPresent()
                || result.distribution()
                        .filter(results -> results.sort() == Sort.INT)
                        .isPresent();
    }

    private static List<String> cells(Series.Point point) {
        List<String> row = new ArrayList<>();
        Stream.concat(Stream.of(point.value()), point.second().stream())
                .forEach(value -> row.add(value.isWhole() ? value.toString() : decimal(value, RoundingMode.HALF_UP)));
        row.addAll(cells(ReliabilityJson.figures(point.reliability().totals()).values()));
        point.reliability().mean().ifPresent(mean -> {
            row.addAll(cells(mean, SeriesTable::decimal));
            row.addAll(cells(mean, (value, rounding) -> value.toString()));
        });
        return row;
    }

    private static List<String> cells(Collection<Rational> figures) {
        return Stream.concat(
                        figures.stream().map(figure -> decimal(figure, RoundingMode.HALF_UP)),
                        figures.stream().map(Rational::toString))
                .toList();
    }

    private static List<String> withExact(List<String> names) {
        return Stream.concat(names.stream(), names.stream().map(name -> "exact " + name))
                .toList();
    }

    /** The mean if it is known, and its ends, which stay bounds when they are rounded. */
    private static List<String> cells(Mean mean, BiFunction<Rational, RoundingMode, String> writer) {
        return List.of(
                mean.exact()
                        .map(value -> writer.apply(value, RoundingMode.HALF_UP))
                        .orElse(""),
                mean.low().map(end -> writer.apply(end, RoundingMode.FLOOR)).orElse("-inf"),
                mean.high().map(end -> writer.apply(end, RoundingMode.CEILING)).orElse("inf"));
    }

    public static JsonObject json(Series series, IntUnaryOperator columnOf) {
        JsonObject json = new JsonObject();
        json.addProperty("vary", series.name());
        series.second().ifPresent(name -> json.addProperty("second", name));
        json.add("points", Json.array(series.points(), point -> {
            JsonObject entry = new JsonObject();
            entry.addProperty("value", point.value().toString());
            point.second().ifPresent(value -> entry.addProperty("second", value.toString()));
            ReliabilityJson.of(point.reliability(), columnOf).asMap().forEach(entry::add);
            Stream.of("plays", "unlisted").forEach(entry::remove);
            point.extremes().ifPresent(extremes -> entry.add("extremes", ExtremesJson.of(extremes, columnOf)));
            return entry;
        }));
        return json;
    }

    private static String decimal(Rational value, RoundingMode rounding) {
        BigDecimal rounded = new BigDecimal(value.numerator())
                .divide(new BigDecimal(value.denominator()), new MathContext(DIGITS, rounding))
                .stripTrailingZeros();
        return rounded.scale() < 0 && rounded.precision() - rounded.scale() <= DIGITS
                ? rounded.toPlainString()
                : rounded.toString();
    }

    /** For a cell or a hint. */
    public static String value(Rational value) {
        return value.isWhole() ? Integers.abbreviated(value.numerator()) : value.spelt();
    }

    /** For a cell or a hint: one figure only if it is the mean. */
    public static String mean(Series.Point point) {
        return point.reliability()
                .mean()
                .map(mean -> mean.exact()
                        .map(Numbers::decimal)
                        .orElseGet(() -> end(mean.low(), RoundingMode.FLOOR, "−∞") + " to "
                                + end(mean.high(), RoundingMode.CEILING, "∞")))
                .orElse("none");
    }

    private static String end(Optional<Rational> end, RoundingMode outward, String infinite) {
        return end.map(bound -> Numbers.bound(bound, new MathContext(Numbers.USUAL_DIGITS, outward)))
                .orElse(infinite);
    }
}
