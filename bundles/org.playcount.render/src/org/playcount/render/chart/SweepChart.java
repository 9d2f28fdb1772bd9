package org.playcount.render.chart;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.results.Goal;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Series;
import org.playcount.analysis.results.Totals;
import org.playcount.base.numbers.Rational;
import org.playcount.render.SeriesTable;

/** Makes curves of a sweep's figures: one for each total, or one for each value of its second name. */
public final class SweepChart {
    private SweepChart() {}

    /** The span holds the values that the whole sweep covers. */
    public static CurveChart of(
            Series series, List<Rational> span, Plotted plotted, boolean logValues, boolean logFigures) {
        boolean means = plotted == Plotted.MEAN && series.hasMean();
        Optional<Outcome> only = outcomeOf(series, plotted);
        Optional<Outcome> bracketed = bracketedOutcome(series, plotted);
        List<Curve> curves = means
                ? family(series, points -> Curve.numbered(0, "mean", means(points)))
                : bracketed
                        .map(outcome -> extremes(series, outcome))
                        .or(() -> only.map(outcome -> family(series, points -> total(outcome, points))))
                        .orElseGet(() -> totals(series.points()));
        String title =
                (means ? "mean given success" : only.map(Outcome::totalName).orElse("probability"))
                        + (series.hasExtremes() && bracketed.isEmpty() ? ", random context" : "");
        return new CurveChart(
                new CurveChart.Axis(series.name(), logValues),
                span,
                new CurveChart.Axis(title, logFigures),
                !means,
                curves);
    }

    /** The total whose extremes the chart shows, if any. */
    public static Optional<Outcome> bracketedOutcome(Series series, Plotted plotted) {
        return outcomeOf(series, plotted)
                .filter(outcome -> series.hasExtremes()
                        && Goal.TOTALS.contains(outcome)
                        && !(plotted == Plotted.MEAN && series.hasMean()));
    }

    /** Where each total makes several curves, there is room for only one total. */
    private static Optional<Outcome> outcomeOf(Series series, Plotted plotted) {
        return Stream.of(Outcome.values())
                .filter(outcome -> outcome.totalName().equals(plotted.id()))
                .findFirst()
                .or(() -> Optional.of(Outcome.UNSAFE)
                        .filter(any -> series.second().isPresent() || series.hasExtremes()));
    }

    /** The random context lies between the two. With a second name it is left out, and each value has a colour. */
    private static List<Curve> extremes(Series series, Outcome outcome) {
        Goal least = new Goal(outcome, false);
        Goal greatest = new Goal(outcome, true);
        if (series.second().isEmpty()) {
            return List.of(
                    extreme(greatest, series.points()),
                    new Curve(
                            "random context",
                            Chart.Ink.TEXT,
                            Marker.DIAMOND,
                            total(outcome, series.points()).samples()),
                    extreme(least, series.points()));
        }
        List<Curve> tops = family(series, points -> extreme(greatest, points));
        List<Curve> feet = family(series, points -> extreme(least, points));
        return IntStream.range(0, tops.size())
                .boxed()
                .flatMap(i -> Stream.of(asEnd(greatest, tops.get(i)), asEnd(least, feet.get(i))))
                .toList();
    }

    private static Curve asEnd(Goal goal, Curve curve) {
        return new Curve(curve.name() + ", " + goal.end(), curve.ink(), markerOf(goal), curve.samples());
    }

    private static Marker markerOf(Goal goal) {
        return goal.greatest() ? Marker.TRIANGLE : Marker.CIRCLE;
    }

    private static Curve extreme(Goal goal, List<Series.Point> points) {
        return new Curve(
                goal.name(),
                Chart.Ink.of(goal.isHostile() ? Outcome.UNSAFE : Outcome.SAFE),
                markerOf(goal),
                points.stream()
                        .map(point -> {
                            Extremes.Figure figure =
                                    point.extremes().orElseThrow().of(goal);
                            return Curve.Sample.of(point.value(), figure.low(), figure.grey());
                        })
                        .toList());
    }

    private static List<Curve> family(Series series, Function<List<Series.Point>, Curve> curve) {
        if (series.second().isEmpty()) {
            return List.of(curve.apply(series.points()));
        }
        List<Curve> curves = new ArrayList<>();
        series.points().stream()
                .collect(Collectors.groupingBy(
                        point -> point.second().orElseThrow(), LinkedHashMap::new, Collectors.toList()))
                .forEach((value, points) -> curves.add(Curve.numbered(
                        curves.size(),
                        series.second().get() + " = " + SeriesTable.value(value),
                        curve.apply(points).samples())));
        return curves;
    }

    private static List<Curve> totals(List<Series.Point> points) {
        Predicate<Outcome> occurs = outcome -> points.stream()
                .anyMatch(point -> point.reliability().totals().of(outcome).signum() > 0);
        List<Curve> curves = new ArrayList<>();
        Stream.of(Outcome.values())
                .filter(occurs.or(outcome -> outcome.compareTo(Outcome.GREY) < 0))
                .forEach(outcome -> curves.add(total(outcome, points)));
        // Without grey, confidence is 100 % throughout.
        if (occurs.test(Outcome.GREY)) {
            curves.add(new Curve(
                    "confidence",
                    Chart.Ink.ACCENT,
                    Marker.STROKE,
                    points.stream()
                            .map(point -> Curve.Sample.of(
                                    point.value(), point.reliability().totals().confidence(), Rational.ZERO))
                            .toList()));
        }
        return curves;
    }

    private static Curve total(Outcome outcome, List<Series.Point> points) {
        Marker marker =
                switch (outcome) {
                    case SAFE -> Marker.CIRCLE;
                    case UNSAFE -> Marker.TRIANGLE;
                    case GREY -> Marker.DIAMOND;
                    case DIVERGENT -> Marker.PENTAGON;
                    case REJECTED -> Marker.HEXAGON;
                };
        return new Curve(
                outcome.totalName(),
                Chart.Ink.of(outcome),
                marker,
                points.stream()
                        .map(point -> {
                            Totals totals = point.reliability().totals();
                            return Curve.Sample.of(point.value(), totals.of(outcome), totals.greyFor(outcome));
                        })
                        .toList());
    }

    private static List<Curve.Sample> means(List<Series.Point> points) {
        return points.stream()
                .map(point -> point.reliability()
                        .mean()
                        .map(mean -> new Curve.Sample(
                                point.value(), mean.exact(), mean.low(), mean.high(), SeriesTable.mean(point)))
                        .orElseGet(() -> Curve.Sample.none(point.value())))
                .toList();
    }
}
