package org.playcount.render.chart;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.playcount.analysis.results.Goal;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Parts;
import org.playcount.analysis.results.Percentile;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.results.Series;
import org.playcount.games.term.Sort;
import org.playcount.render.ExtremesText;
import org.playcount.render.KeyedFigures;
import org.playcount.render.ReliabilityText;
import org.playcount.render.SeriesTable;

/** A figure of a result, of a tuple's part or of the extremes that a sweep plots or lists, by its key in the JSON, as {@code results.sum.percentiles.99}. */
public record SweptKey(String key) {
    /** Of a boolean part the chance of true, given not rejected; of an integer one the mean. */
    public static List<SweptKey> leading(Series series) {
        return partsOf(series)
                .map(part -> new SweptKey(
                        KeyedFigures.keyOf(part.name(), part.sort() == Sort.INT ? "mean" : chancesIn(series) + "true")))
                .distinct()
                .toList();
    }

    /** What users may choose from: the mean, the percentiles and the chance of each value, for the result or for each part. */
    public static List<SweptKey> offered(Series series) {
        Set<String> keys = new LinkedHashSet<>();
        for (Series.Point point : series.points()) {
            Reliability whole = point.reliability();
            figuresOf(whole, series.assumes() ? "conditional.result." : "result.")
                    .forEach(keys::add);
            whole.eachPart()
                    .forEach(part -> figuresOf(part.figures(), chancesIn(series))
                            .forEach(figure -> keys.add(KeyedFigures.keyOf(part.name(), figure))));
        }
        ofExtremes(series).forEach(key -> keys.add(key.key));
        return keys.stream().map(SweptKey::new).toList();
    }

    /** The extremes of success given not rejected, and of the mean, where the series has them. */
    public static List<SweptKey> ofExtremes(Series series) {
        boolean isInteger =
                series.points().stream().limit(1).anyMatch(point -> point.type().isInteger());
        return Goal.EVERY.stream()
                .filter(goal -> series.hasExtremes()
                        && !goal.isTotal()
                        && (goal.measure() == Goal.Measure.MEAN ? isInteger : series.assumes()))
                .map(goal -> new SweptKey(goal.key()))
                .toList();
    }

    public Optional<Goal> goal() {
        return Goal.withKey(key);
    }

    private static Stream<Parts.Part> partsOf(Series series) {
        return series.points().stream().flatMap(point -> point.reliability().eachPart().stream());
    }

    private static String chancesIn(Series series) {
        return series.assumes() ? "conditional." : "result.";
    }

    private static Stream<String> figuresOf(Reliability result, String chances) {
        return Stream.concat(
                result.mean().stream()
                        .flatMap(any -> Stream.concat(
                                Stream.of("mean", "variance"),
                                Stream.of(Percentile.values())
                                        .map(percentile -> "percentiles." + percentile.percent()))),
                result.distribution().stream()
                        .flatMap(distribution -> distribution.byName().keySet().stream())
                        .map(row -> chances + row));
    }

    public boolean isChance() {
        return !key.matches("(.*\\.)?(mean|variance|percentiles\\.[\\d.]+)");
    }

    /** What the figure is conditional on, if that needs saying. */
    public Optional<String> condition(Series series) {
        return goal().isPresent()
                ? Optional.of(ExtremesText.SEES_STATE)
                : !isChance()
                        ? Optional.of("given success")
                        : Optional.of(
                                        key.matches("(.*\\.)?conditional\\..*")
                                                ? ReliabilityText.GIVEN
                                                : ReliabilityText.OF_ALL_RUNS)
                                .filter(any -> series.assumes());
    }

    /** Nothing at a point whose term has no such figure, or where nothing is known of it. */
    public Optional<Mean> of(Series.Point point) {
        return KeyedFigures.of(point, key)
                .filter(figure -> figure.low().isPresent() || figure.high().isPresent());
    }

    public boolean occursIn(Series series) {
        return ofExtremes(series).contains(this)
                || series.points().stream()
                        .anyMatch(point -> KeyedFigures.of(point, key).isPresent());
    }

    public Curve.Sample at(Series.Point point) {
        Optional<String> infinite = KeyedFigures.infinityAt(point, key);
        if (infinite.isPresent()) {
            return new Curve.Sample(
                    point.value(),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty(),
                    infinite.get().replace("inf", "∞").replace('-', '−'));
        }
        return of(point)
                .map(figure -> isChance()
                        ? Curve.Sample.of(
                                point.value(),
                                figure.low().orElseThrow(),
                                figure.high().orElseThrow().minus(figure.low().orElseThrow()))
                        : new Curve.Sample(
                                point.value(), figure.exact(), figure.low(), figure.high(), SeriesTable.figure(figure)))
                .orElseGet(() -> Curve.Sample.none(point.value()));
    }
}
