package org.playcount.render;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.results.Goal;
import org.playcount.analysis.results.Headline;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Percentile;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.results.Series;
import org.playcount.analysis.results.Totals;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Rational;
import org.playcount.games.term.BaseType;
import org.playcount.games.term.Sort;
import org.playcount.games.term.SourceRange;

/** A sweep as CSV and as JSON. */
public final class SeriesTable {
    /** The text of one column, for each point. */
    private record Column(String title, Function<Series.Point, String> cell) {}

    /** A number that a point may lack. */
    private record Figure(
            String name,
            RoundingMode rounding,
            Function<Series.Point, Optional<Rational>> value,
            Function<Series.Point, String> absent) {
        Figure(String name, Function<Series.Point, Optional<Rational>> value) {
            this(name, RoundingMode.HALF_UP, value, point -> "");
        }

        Column column(String title, Function<Rational, String> writer) {
            return new Column(title, point -> value.apply(point).map(writer).orElseGet(() -> absent.apply(point)));
        }
    }

    private static final String CONDITIONAL = "conditional ";

    private SeriesTable() {}

    /** In each group of columns, decimals for plotting come first, and then the exact fractions. */
    public static String csv(Series series) {
        return csv(series, 0);
    }

    /** What the CSV gains by the points from the given one on. The first point settles the columns, and brings the header. */
    public static String csv(Series series, int from) {
        List<Column> columns = columnsOf(series);
        return (from == 0 ? Csv.row(columns.stream().map(Column::title).toList()) : "")
                + series.points().stream()
                        .skip(from)
                        .map(point -> Csv.row(columns.stream()
                                .map(column -> column.cell.apply(point))
                                .toList()))
                        .collect(Collectors.joining());
    }

    /** Readers may count columns, so a new group goes last. */
    private static List<Column> columnsOf(Series series) {
        List<Column> columns = new ArrayList<>(List.of(new Column(series.name(), point -> varied(point.value()))));
        series.second()
                .ifPresent(name -> columns.add(
                        new Column(name, point -> varied(point.second().orElseThrow()))));
        addGroup(
                columns,
                totals(
                        "",
                        ReliabilityJson::figures,
                        point -> Optional.of(point.reliability().totals())));
        if (series.points().stream().limit(1).anyMatch(point -> isInteger(point.reliability()))) {
            addGroup(columns, enclosed("mean", point -> point.reliability().mean()));
        }
        if (series.hasExtremes()) {
            addGroup(columns, extremes());
        }
        if (series.assumes()) {
            addGroup(
                    columns,
                    totals(
                            CONDITIONAL,
                            ReliabilityJson::conditionalFigures,
                            point -> point.headline().map(Headline::totals)));
        }
        if (series.isBoolean() && series.assumes()) {
            addGroup(columns, answers(CONDITIONAL, point -> point.headline().flatMap(Headline::distribution)));
        }
        if (series.isBoolean()) {
            addGroup(columns, answers("", point -> point.reliability().distribution()));
        }
        if (!series.overrides().isEmpty()) {
            columns.add(new Column("constants", point -> Overrides.spell(series.overrides())));
        }
        series.points().stream().limit(1).forEach(first -> addResults(columns, first.type(), series.assumes()));
        for (Goal goal : Goal.EVERY) {
            boolean applies = goal.measure() == Goal.Measure.MEAN
                    ? series.points().stream()
                            .limit(1)
                            .anyMatch(point -> point.type().isInteger())
                    : !goal.isTotal() && series.assumes();
            if (series.hasExtremes() && applies) {
                addGroup(
                        columns,
                        enclosed(goal.key(), point -> KeyedFigures.of(point, goal.key())).stream()
                                .map(figure -> new Figure(
                                        figure.name,
                                        figure.rounding,
                                        figure.value,
                                        point -> KeyedFigures.infinityAt(point, goal.key())
                                                .orElseGet(() -> figure.absent.apply(point))))
                                .toList());
            }
        }
        return columns;
    }

    /** The percentiles of an integer result, and the figures of each part, under their keys in the JSON. */
    private static void addResults(List<Column> columns, BaseType type, boolean assumes) {
        if (type.isInteger()) {
            addPercentiles(columns, "");
        }
        for (BaseType.Part part : type.parts()) {
            String prefix = KeyedFigures.keyOf(part.name(), "");
            String key = prefix + (part.sort() == Sort.INT ? "mean" : assumes ? "conditional.true" : "result.true");
            addGroup(columns, enclosed(key, point -> KeyedFigures.of(point, key)));
            if (part.sort() == Sort.INT) {
                addPercentiles(columns, prefix);
            }
        }
    }

    private static void addPercentiles(List<Column> columns, String prefix) {
        for (Percentile percentile : Percentile.values()) {
            String key = prefix + "percentiles." + percentile.percent();
            columns.add(new Column(
                    key,
                    point -> KeyedFigures.of(point, key)
                            .flatMap(Mean::exact)
                            .map(Rational::toString)
                            .orElse("")));
        }
    }

    private static void addGroup(List<Column> columns, List<Figure> figures) {
        figures.forEach(figure -> columns.add(figure.column(
                figure.name,
                value -> Numbers.approximate(value, figure.rounding).toString())));
        figures.forEach(figure -> columns.add(figure.column("exact " + figure.name, Rational::toString)));
    }

    private static String varied(Rational value) {
        return value.isWhole()
                ? value.toString()
                : Numbers.approximate(value, RoundingMode.HALF_UP).toString();
    }

    private static List<Figure> totals(
            String prefix,
            Function<Totals, Map<String, Rational>> named,
            Function<Series.Point, Optional<Totals>> totals) {
        return named.apply(Totals.UNKNOWN).keySet().stream()
                .map(name -> new Figure(
                        prefix + name,
                        point -> totals.apply(point)
                                .map(known -> named.apply(known).get(name))))
                .toList();
    }

    /** An integer expression has no mean where it never succeeds. */
    private static boolean isInteger(Reliability result) {
        return result.mean().isPresent()
                || result.distribution()
                        .filter(results -> results.sort() == Sort.INT)
                        .isPresent();
    }

    /** The figure if it is known, and its ends, which stay bounds when they are rounded. */
    private static List<Figure> enclosed(String name, Function<Series.Point, Optional<Mean>> mean) {
        return List.of(
                new Figure(name, point -> mean.apply(point).flatMap(Mean::exact)),
                new Figure(
                        name + " low",
                        RoundingMode.FLOOR,
                        point -> mean.apply(point).flatMap(Mean::low),
                        point -> mean.apply(point).isPresent() ? "-inf" : ""),
                new Figure(
                        name + " high",
                        RoundingMode.CEILING,
                        point -> mean.apply(point).flatMap(Mean::high),
                        point -> mean.apply(point).isPresent() ? "inf" : ""));
    }

    private static List<Figure> extremes() {
        return Stream.concat(
                        Goal.OF_TOTALS.stream()
                                .map(goal -> new Figure(
                                        goal.name(),
                                        point -> point.extremes()
                                                .map(found -> found.of(goal).low()))),
                        Stream.of(new Figure(
                                "extremes grey", point -> point.extremes().map(Extremes::grey))))
                .toList();
    }

    private static List<Figure> answers(String prefix, Function<Series.Point, Optional<Distribution>> results) {
        return Stream.of(true, false)
                .map(answer -> new Figure(
                        prefix + "result " + answer,
                        point -> results.apply(point).flatMap(known -> known.chanceOf(answer))))
                .toList();
    }

    public static JsonObject json(Series series, ToIntFunction<SourceRange> columnOf) {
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
            return Overrides.addTo(entry, point.overrides());
        }));
        series.boundaries().ifPresent(found -> json.add("boundaries", ParametersJson.of(found)));
        return Overrides.addTo(json, series.overrides());
    }

    /** For a cell or a hint. */
    public static String value(Rational value) {
        String spelt = value.spelt();
        return value.isWhole()
                ? Integers.abbreviated(value.numerator())
                : spelt.contains("/") ? spelt : Numbers.exact(new BigDecimal(spelt));
    }

    /** For a cell or a hint: one figure only if it is the mean. */
    public static String mean(Series.Point point) {
        return point.reliability().mean().map(SeriesTable::figure).orElse("none");
    }

    /** For a cell or a hint: one number only if the figure is known. */
    public static String figure(Mean figure) {
        return figure.exact()
                .map(Numbers::decimal)
                .orElseGet(() -> end(figure.low(), RoundingMode.FLOOR, "−∞") + " to "
                        + end(figure.high(), RoundingMode.CEILING, "∞"));
    }

    private static String end(Optional<Rational> end, RoundingMode outward, String infinite) {
        return end.map(bound -> Numbers.bound(bound, new MathContext(Numbers.USUAL_DIGITS, outward)))
                .orElse(infinite);
    }
}
