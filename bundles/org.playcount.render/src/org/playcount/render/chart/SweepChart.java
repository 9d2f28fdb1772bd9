package org.playcount.render.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.playcount.analysis.results.Enclosure;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Series;
import org.playcount.analysis.results.Totals;
import org.playcount.base.numbers.Rational;
import org.playcount.render.Numbers;
import org.playcount.render.SeriesTable;
import org.playcount.render.canvas.Spot;

/**
 * A sweep's totals as curves. Each has a marker of its own shape, so that colour is not needed to tell them apart.
 * Where grey could add to a total, a whisker shows how far.
 *
 * @param span the values that the whole sweep covers, so that the axis stays still while points come in
 */
public record SweepChart(Series series, List<Rational> span, boolean logValues, boolean logChances) {
    static final double MARKER = 4.5;

    private record Curve(
            String name,
            Chart.Ink ink,
            int corners,
            Function<Totals, Rational> chance,
            Function<Totals, Rational> grey) {
        Enclosure at(Series.Point point) {
            Totals totals = point.reliability().totals();
            return Enclosure.of(chance.apply(totals), grey.apply(totals));
        }
    }

    /** The totals. */
    public Chart layOut(double width, double height) {
        List<Series.Point> points = inOrder();
        List<Curve> curves = curves();
        NumberAxis values = values();
        ChanceAxis chances = logChances ? ChanceAxis.logarithmic(lowest(curves)) : ChanceAxis.linear(Rational.ONE);
        Frame frame = frame(width, height, chances::ticks, logChances ? "probability (log)" : "probability");

        for (Curve curve : curves) {
            List<Spot> stretch = new ArrayList<>();
            for (Series.Point point : points) {
                drawWhisker(frame, curve, values.position(point.value()), curve.at(point), chances);
                chances.position(curve.chance.apply(point.reliability().totals()))
                        .ifPresentOrElse(
                                up -> stretch.add(frame.at(values.position(point.value()), up)),
                                () -> draw(frame, curve, stretch));
            }
            draw(frame, curve, stretch);
        }

        addHints(
                frame,
                point -> curves.stream()
                        .map(curve -> curve.name + " " + Numbers.percent(curve.at(point)))
                        .collect(Collectors.joining("\n")));
        drawLegend(frame, curves);
        return frame.finish();
    }

    List<Series.Point> inOrder() {
        return series.points().stream()
                .sorted(Comparator.comparing(Series.Point::value))
                .toList();
    }

    NumberAxis values() {
        return new NumberAxis(span, logValues);
    }

    Frame frame(double width, double height, IntFunction<List<Tick>> upward, String title) {
        Frame frame = new Frame(width, height, 1.7 * Frame.LINE, upward, title);
        frame.drawValueAxis(
                values().ticksAcross(frame.plot().width()), series.name() + (values().isLogarithmic() ? " (log)" : ""));
        return frame;
    }

    void addHints(Frame frame, Function<Series.Point, String> figures) {
        NumberAxis values = values();
        for (Series.Point point : inOrder()) {
            double x = frame.at(values.position(point.value()), 0).x();
            frame.hint(
                    x - 2 * MARKER,
                    x + 2 * MARKER,
                    series.name() + " = " + SeriesTable.value(point) + "\n" + figures.apply(point));
        }
    }

    private List<Curve> curves() {
        List<Curve> curves = new ArrayList<>();
        for (Outcome outcome : Outcome.values()) {
            if (outcome.compareTo(Outcome.GREY) <= 0 || occurs(outcome)) {
                curves.add(new Curve(
                        outcome.totalName(),
                        Chart.Ink.of(outcome),
                        switch (outcome) {
                            case SAFE -> 16;
                            case UNSAFE -> 3;
                            case GREY -> 4;
                            case DIVERGENT -> 5;
                            case REJECTED -> 6;
                        },
                        totals -> totals.of(outcome),
                        totals -> totals.greyFor(outcome)));
            }
        }
        // Without grey, confidence is 100 % throughout.
        if (occurs(Outcome.GREY)) {
            curves.add(new Curve("confidence", Chart.Ink.ACCENT, 0, Totals::confidence, totals -> Rational.ZERO));
        }
        return curves;
    }

    private boolean occurs(Outcome outcome) {
        return series.points().stream()
                .anyMatch(point -> point.reliability().totals().of(outcome).signum() > 0);
    }

    private Rational lowest(List<Curve> curves) {
        return series.points().stream()
                .flatMap(point -> curves.stream()
                        .map(curve -> curve.chance.apply(point.reliability().totals())))
                .filter(chance -> chance.signum() > 0)
                .min(Comparator.comparingDouble(Scales::log10))
                .orElse(Rational.ONE);
    }

    private static void drawWhisker(Frame frame, Curve curve, double across, Enclosure chance, ChanceAxis chances) {
        if (!chance.isExact()) {
            Spot top =
                    frame.at(across, chances.position(chance.high().reduced()).orElse(0));
            Spot foot =
                    frame.at(across, chances.position(chance.low().reduced()).orElse(0));
            frame.add(new Chart.Line(
                    List.of(foot, top, new Spot(top.x() - MARKER, top.y()), new Spot(top.x() + MARKER, top.y())),
                    1,
                    curve.ink));
        }
    }

    /** Draws an unbroken stretch of a curve, and empties it. */
    private void draw(Frame frame, Curve curve, List<Spot> stretch) {
        if (stretch.size() > 1) {
            frame.add(new Chart.Line(List.copyOf(stretch), 2, curve.ink));
        }
        Spot marked = null;
        for (Spot spot : stretch) {
            if (marked == null || spot.x() - marked.x() >= 4 * MARKER) {
                frame.add(marker(curve.corners, curve.ink, spot));
                marked = spot;
            }
        }
        stretch.clear();
    }

    static Chart.Mark marker(int corners, Chart.Ink ink, Spot centre) {
        if (corners == 0) {
            return new Chart.Line(
                    List.of(new Spot(centre.x(), centre.y() - MARKER), new Spot(centre.x(), centre.y() + MARKER)),
                    2,
                    ink);
        }
        double radius = MARKER * (1 + 1.0 / corners) - 0.5;
        return new Chart.Area(
                IntStream.range(0, corners)
                        .mapToDouble(corner -> 2 * Math.PI * corner / corners)
                        .mapToObj(angle ->
                                new Spot(centre.x() + radius * Math.sin(angle), centre.y() - radius * Math.cos(angle)))
                        .toList(),
                ink);
    }

    private void drawLegend(Frame frame, List<Curve> curves) {
        double x = frame.plot().x();
        double y = 0.7 * Frame.LINE;
        for (Curve curve : curves) {
            frame.add(new Chart.Line(List.of(new Spot(x, y), new Spot(x + 20, y)), 2, curve.ink));
            frame.add(marker(curve.corners, curve.ink, new Spot(x + 10, y)));
            frame.text(curve.name, new Spot(x + 25, y), 0);
            x += 36 + Frame.widthOf(curve.name.length());
        }
        if (logChances) {
            frame.text("(0 is not drawn)", new Spot(x, y), 0);
        }
    }
}
