package org.playcount.render.chart;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Series;
import org.playcount.render.SeriesTable;
import org.playcount.render.canvas.Spot;

/**
 * A sweep's means. One that is known is a dot on a curve. Any other is a bar between its bounds, which runs off the plot
 * where it has none.
 *
 * @param sweep its choice of logarithmic probabilities holds for the means
 */
public record MeanChart(SweepChart sweep) {
    private static final double MARKER = SweepChart.MARKER;

    public Chart layOut(double width, double height) {
        List<Series.Point> points = sweep.inOrder();
        NumberAxis values = sweep.values();
        NumberAxis means = new NumberAxis(
                points.stream()
                        .flatMap(point -> point.reliability().mean().stream())
                        .flatMap(mean -> Stream.concat(mean.low().stream(), mean.high().stream()))
                        .toList(),
                sweep.logChances());
        Frame frame = sweep.frame(width, height, means::ticks, means.isLogarithmic() ? "mean (log)" : "mean");
        Optional<Spot> previous = Optional.empty();
        for (Series.Point point : points) {
            double across = values.position(point.value());
            Optional<Mean> mean = point.reliability().mean();
            Optional<Spot> known = mean.flatMap(Mean::exact).map(value -> frame.at(across, means.position(value)));
            if (known.isPresent()) {
                previous.ifPresent(from -> frame.add(new Chart.Line(List.of(from, known.get()), 2, Chart.Ink.ACCENT)));
                frame.add(SweepChart.marker(16, Chart.Ink.ACCENT, known.get()));
            } else {
                mean.ifPresent(bounds -> drawBar(frame, across, bounds, means));
            }
            previous = known;
        }
        sweep.addHints(frame, point -> "mean " + SeriesTable.mean(point));
        frame.text(
                "mean given success; a bar holds one that is not known exactly",
                new Spot(frame.plot().x(), 0.7 * Frame.LINE),
                0);
        return frame.finish();
    }

    private static void drawBar(Frame frame, double across, Mean mean, NumberAxis means) {
        Spot foot = frame.at(across, mean.low().map(means::position).orElse(0.0));
        Spot top = frame.at(across, mean.high().map(means::position).orElse(1.0));
        frame.add(new Chart.Line(List.of(foot, top), 1, Chart.Ink.ACCENT));
        drawEnd(frame, foot, mean.low().isPresent() ? 0 : -MARKER);
        drawEnd(frame, top, mean.high().isPresent() ? 0 : MARKER);
    }

    /** Flat for a bound, and bent into an arrowhead for none. */
    private static void drawEnd(Frame frame, Spot end, double bend) {
        frame.add(new Chart.Line(
                List.of(new Spot(end.x() - MARKER, end.y() + bend), end, new Spot(end.x() + MARKER, end.y() + bend)),
                2,
                Chart.Ink.ACCENT));
    }
}
