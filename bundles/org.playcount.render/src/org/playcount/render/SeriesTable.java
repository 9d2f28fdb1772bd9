package org.playcount.render;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.playcount.analysis.results.Series;
import org.playcount.analysis.results.Totals;
import org.playcount.base.numbers.Rational;

/** A sweep as CSV and as JSON. */
public final class SeriesTable {
    private static final MathContext DIGITS = new MathContext(17);

    private SeriesTable() {}

    /** Decimals for plotting come first, and then the exact fractions. */
    public static String csv(Series series) {
        List<String> names = List.copyOf(ReliabilityJson.figures(Totals.UNKNOWN).keySet());
        StringBuilder csv = new StringBuilder(Csv.row(Stream.of(
                        Stream.of(series.name()), names.stream(), names.stream().map(name -> "exact " + name))
                .flatMap(Function.identity())
                .toList()));
        for (Series.Point point : series.points()) {
            Collection<Rational> figures =
                    ReliabilityJson.figures(point.reliability().totals()).values();
            csv.append(Csv.row(Stream.of(
                            Stream.of(point.value().toString()),
                            figures.stream().map(SeriesTable::decimal),
                            figures.stream().map(Rational::toString))
                    .flatMap(Function.identity())
                    .toList()));
        }
        return csv.toString();
    }

    public static JsonObject json(Series series, IntUnaryOperator columnOf) {
        JsonObject json = new JsonObject();
        json.addProperty("vary", series.name());
        json.add("points", Json.array(series.points(), point -> {
            JsonObject entry = new JsonObject();
            entry.addProperty("value", point.value().toString());
            ReliabilityJson.of(point.reliability(), columnOf).asMap().forEach(entry::add);
            Stream.of("plays", "unlisted").forEach(entry::remove);
            return entry;
        }));
        return json;
    }

    private static String decimal(Rational value) {
        return new BigDecimal(value.numerator())
                .divide(new BigDecimal(value.denominator()), DIGITS)
                .stripTrailingZeros()
                .toString();
    }
}
