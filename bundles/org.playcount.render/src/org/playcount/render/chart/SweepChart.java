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
import org.playcount.analysis.results.Boundaries;
import org.playcount.analysis.results.Goal;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Series;
import org.playcount.base.numbers.Rational;
import org.playcount.render.BoundaryText;
import org.playcount.render.ExtremesText;
import org.playcount.render.Numbers;
import org.playcount.render.Overrides;
import org.playcount.render.ReliabilityText;
import org.playcount.render.SeriesTable;

/** Makes curves of a sweep's figures: one for each total, or one for each value of its second name. */
public final class SweepChart {
    private static final int LABEL_DIGITS = 4;

    private SweepChart() {}

    /** The span holds the values that the whole sweep covers. */
    public static CurveChart of(
            Series series, List<Rational> span, Plotted plotted, boolean logValues, boolean logFigures) {
        CurveChart chart = curves(series, span, plotted, logValues, logFigures);
        return series.boundaries()
                .map(found -> chart.with(
                        guides(series, found, plotted),
                        "upright lines: where " + BoundaryText.requirement(series, found) + " flips"))
                .orElse(chart);
    }

    /** The requirement is drawn only on an axis whose curve crosses it at the boundaries. */
    private static List<CurveChart.Guide> guides(Series series, Boundaries boundaries, Plotted plotted) {
        List<CurveChart.Guide> guides = new ArrayList<>();
        for (Boundaries.Boundary boundary : boundaries.found()) {
            String place = Numbers.covering(boundary.low(), boundary.high(), LABEL_DIGITS)
                    .filter(any -> !boundary.high().minus(boundary.low()).isWhole())
                    .orElseGet(() ->
                            "from " + SeriesTable.value(boundary.low()) + " to " + SeriesTable.value(boundary.high()));
            guides.add(new CurveChart.Guide(
                    true, boundary.low().plus(boundary.high()).times(Rational.of(1, 2)), series.name() + " " + place));
        }
        Outcome shown = outcomeOf(series, plotted).orElse(Outcome.SAFE);
        boolean showsTotal = plotted.key().isEmpty()
                && !(plotted.equals(Plotted.MEAN) && series.hasMean())
                && !(series.isBoolean()
                        && (plotted.equals(Plotted.TRUE)
                                || (plotted.equals(Plotted.TOTALS)
                                        && series.second().isPresent())))
                && !(series.hasExtremes() && series.assumes());
        boolean failsOtherwise = series.points().stream()
                .allMatch(point -> point.reliability().totals().divergence().signum() == 0);
        if (showsTotal && shown == Outcome.SAFE) {
            guides.add(new CurveChart.Guide(false, boundaries.required(), "required success"));
        } else if (showsTotal && shown == Outcome.UNSAFE && failsOtherwise) {
            guides.add(new CurveChart.Guide(false, Rational.ONE.minus(boundaries.required()), "allowed failure"));
        }
        return guides;
    }

    private static CurveChart curves(
            Series series, List<Rational> span, Plotted plotted, boolean logValues, boolean logFigures) {
        Optional<SweptKey> key = plotted.key();
        if (key.isPresent()) {
            return keyed(series, span, key.get(), logValues, logFigures);
        }
        List<SweptKey> extremeMeans = SweptKey.ofExtremes(series).stream()
                .filter(mean -> !mean.isChance()
                        && plotted.equals(Plotted.MEAN)
                        && series.second().isEmpty())
                .toList();
        if (!extremeMeans.isEmpty()) {
            return meansOverContexts(series, span, extremeMeans, logValues, logFigures);
        }
        boolean means = plotted.equals(Plotted.MEAN) && series.hasMean();
        boolean truth = series.isBoolean()
                && (plotted.equals(Plotted.TRUE)
                        || (plotted.equals(Plotted.TOTALS) && series.second().isPresent() && !series.hasExtremes()));
        Optional<Outcome> only = outcomeOf(series, plotted).filter(any -> !truth);
        Optional<Outcome> bracketed = bracketedOutcome(series, plotted);
        List<Curve> curves = means
                ? family(series, points -> Curve.numbered(0, "mean", means(points)))
                : truth
                        ? family(series, SweepChart::truth)
                        : bracketed
                                .map(outcome -> extremes(series, outcome))
                                .or(() -> only.map(outcome -> family(series, points -> total(outcome, points))))
                                .orElseGet(() -> totals(series));
        String title = means
                ? "mean given success"
                : truth ? "result true" : only.map(Outcome::totalName).orElse("probability");
        List<String> notes = new ArrayList<>();
        if (series.assumes() && !means) {
            notes.add(
                    bracketed.isPresent() || only.equals(Optional.of(Outcome.REJECTED))
                            ? ReliabilityText.OF_ALL_RUNS
                            : ReliabilityText.GIVEN);
        }
        bracketed.ifPresent(outcome -> notes.add(ExtremesText.SEES_STATE));
        Overrides.phrase(series.overrides()).ifPresent(notes::add);
        return new CurveChart(
                new CurveChart.Axis(series.name(), logValues),
                span,
                new CurveChart.Axis(
                        title + (series.hasExtremes() && bracketed.isEmpty() ? ", random context" : ""), logFigures),
                !means,
                curves,
                notes);
    }

    private static CurveChart keyed(
            Series series, List<Rational> span, SweptKey key, boolean logValues, boolean logFigures) {
        return new CurveChart(
                new CurveChart.Axis(series.name(), logValues),
                span,
                new CurveChart.Axis(
                        key.key() + (series.hasExtremes() && key.goal().isEmpty() ? ", random context" : ""),
                        logFigures),
                key.isChance(),
                family(
                        series,
                        points -> Curve.numbered(
                                0, key.key(), points.stream().map(key::at).toList())),
                Stream.concat(key.condition(series).stream(), Overrides.phrase(series.overrides()).stream())
                        .toList());
    }

    private static CurveChart meansOverContexts(
            Series series, List<Rational> span, List<SweptKey> ends, boolean logValues, boolean logFigures) {
        List<Curve> curves = new ArrayList<>();
        ends.forEach(end -> curves.add(Curve.numbered(
                curves.size(),
                end.goal().orElseThrow().name(),
                series.points().stream().map(end::at).toList())));
        curves.add(
                1, new Curve("random context, given success", Chart.Ink.TEXT, Marker.DIAMOND, means(series.points())));
        return new CurveChart(
                new CurveChart.Axis(series.name(), logValues),
                span,
                new CurveChart.Axis("mean", logFigures),
                false,
                curves,
                Stream.concat(Stream.of(ExtremesText.SEES_STATE), Overrides.phrase(series.overrides()).stream())
                        .toList());
    }

    /** The total whose extremes the chart shows, if any. */
    public static Optional<Outcome> bracketedOutcome(Series series, Plotted plotted) {
        return outcomeOf(series, plotted)
                .filter(outcome -> series.hasExtremes()
                        && Goal.TOTALS.contains(outcome)
                        && plotted.key().isEmpty()
                        && !(plotted.equals(Plotted.MEAN) && series.hasMean())
                        && !(plotted.equals(Plotted.TRUE) && series.isBoolean()));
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
                            SweptChance.ofAllRuns(outcome).over(series.points())),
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
                SweptChance.extreme(goal).over(points));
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

    /** The rejected runs are no part of what is given not rejected, so they have no curve here. */
    private static List<Curve> totals(Series series) {
        List<Series.Point> points = series.points();
        Predicate<Outcome> occurs = outcome -> points.stream()
                .anyMatch(point -> point.reliability().totals().of(outcome).signum() > 0);
        List<Curve> curves = new ArrayList<>(series.isBoolean() ? List.of(truth(points)) : List.of());
        Stream.of(Outcome.values())
                .filter(outcome -> outcome != Outcome.REJECTED)
                .filter(occurs.or(outcome -> outcome.compareTo(Outcome.GREY) < 0))
                .forEach(outcome -> curves.add(total(outcome, points)));
        // Without grey, confidence is 100 % throughout.
        if (occurs.test(Outcome.GREY)) {
            SweptChance confidence = new SweptChance(
                    "confidence",
                    point -> point.headline().map(given -> given.totals().confidence()),
                    point -> Rational.ZERO);
            curves.add(new Curve(confidence.name(), Chart.Ink.ACCENT, Marker.STROKE, confidence.over(points)));
        }
        return curves;
    }

    private static Curve truth(List<Series.Point> points) {
        return new Curve(
                "true", Chart.Ink.TEAL, Marker.HEXAGON, SweptChance.truth().over(points));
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
                SweptChance.leading(outcome).over(points));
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
