package org.playcount.render.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.playcount.base.numbers.Rational;
import org.playcount.render.SeriesTable;
import org.playcount.render.canvas.Spot;

/**
 * Curves over common axes. Intervals are drawn as a band, which ends in arrowheads where it has no bound.
 *
 * @param span the values that the horizontal axis covers, so that it stays still while figures come in
 * @param chances whether the figures are probabilities
 * @param notes what a reader must know beside the curves' names
 */
public record CurveChart(
        Axis across,
        List<Rational> span,
        Axis upward,
        boolean chances,
        List<Curve> curves,
        List<String> notes,
        List<Guide> guides) {
    /** A line through the whole plot: upright at a value, or level at a figure. */
    public record Guide(boolean upright, Rational at, String label) {}

    public CurveChart(
            Axis across, List<Rational> span, Axis upward, boolean chances, List<Curve> curves, List<String> notes) {
        this(across, span, upward, chances, curves, notes, List.of());
    }

    CurveChart with(List<Guide> lines, String note) {
        return new CurveChart(
                across,
                span,
                upward,
                chances,
                curves,
                Stream.concat(notes.stream(), Stream.of(note)).toList(),
                lines);
    }

    /** It is linear after all where its values allow no logarithm. */
    public record Axis(String title, boolean logarithmic) {}

    /** Where a sample lies in the plot. */
    private record Placed(Curve.Sample sample, Optional<Spot> dot, Spot foot, Spot top) {}

    private static final double RADIUS = Marker.RADIUS;

    public Chart layOut(double width, double height) {
        NumberAxis values = new NumberAxis(span, across.logarithmic);
        FigureAxis figures = figureAxis();
        Legend legend = new Legend(width);
        curves.forEach(legend::add);
        notes.forEach(note -> legend.note("(" + note + ")"));
        if (samples().anyMatch(Curve.Sample::isInterval)) {
            legend.note("(a band holds the true figure)");
        }
        if (samples()
                .flatMap(sample -> sample.dot().stream())
                .anyMatch(dot -> figures.place(dot).isEmpty())) {
            legend.note("(0 is not drawn)");
        }
        Frame frame = new Frame(width, height, legend.height(), figures::ticks, title(upward, figures.isLogarithmic()));
        frame.drawValueAxis(values.ticksAcross(frame.plot().width()), title(across, values.isLogarithmic()));
        Function<Curve, List<Placed>> placing = curve -> curve.samples().stream()
                .map(sample -> place(sample, frame, values.position(sample.at()), figures))
                .toList();
        List<List<Placed>> placed = curves.stream().map(placing).toList();
        for (int i = 0; i < curves.size(); i++) {
            drawBand(frame, curves.get(i).ink(), placed.get(i));
        }
        for (int i = 0; i < curves.size(); i++) {
            drawLine(frame, curves.get(i), placed.get(i));
        }
        guides.forEach(guide -> draw(frame, guide, values, figures));
        legend.marks().forEach(frame::add);
        addHints(frame, values);
        return frame.finish();
    }

    /** Each upright line has its label at its own height, on the side with more room. */
    private void draw(Frame frame, Guide guide, NumberAxis values, FigureAxis figures) {
        if (guide.upright) {
            double across = values.position(guide.at);
            Spot top = frame.at(across, 1);
            frame.add(new Chart.Line(List.of(frame.at(across, 0), top), 1, Chart.Ink.TEXT));
            double below = Frame.LINE * (1.5 + guides.indexOf(guide));
            if (below < frame.plot().height()) {
                frame.text(
                        guide.label,
                        new Spot(top.x() + (across > 0.5 ? -4 : 4), top.y() + below),
                        across > 0.5 ? 1 : 0);
            }
        } else {
            figures.place(guide.at).ifPresent(up -> {
                Spot left = frame.at(0, up);
                frame.add(new Chart.Line(List.of(left, frame.at(1, up)), 1, Chart.Ink.PINK));
                frame.add(new Chart.Label(
                        guide.label,
                        new Spot(left.x() + 4, left.y() + (up > 0.9 ? 1 : -1) * Frame.LINE / 2),
                        0,
                        false,
                        Chart.Ink.PINK));
            });
        }
    }

    private Stream<Curve.Sample> samples() {
        return curves.stream().flatMap(curve -> curve.samples().stream());
    }

    private FigureAxis figureAxis() {
        List<Rational> ends = Stream.concat(
                        samples().flatMap(Curve.Sample::ends),
                        guides.stream().filter(guide -> !guide.upright).map(Guide::at))
                .toList();
        if (!chances) {
            return new NumberAxis(ends, upward.logarithmic);
        }
        List<Rational> positive = ends.stream().filter(end -> end.signum() > 0).toList();
        Comparator<Rational> roughly = Comparator.comparingDouble(Scales::log10);
        Rational highest = positive.stream().max(roughly).orElse(Rational.ONE);
        return upward.logarithmic
                ? ChanceAxis.logarithmic(positive.stream().min(roughly).orElse(Rational.ONE), highest)
                : ChanceAxis.linear(highest);
    }

    private static String title(Axis axis, boolean logarithmic) {
        return axis.title + (logarithmic ? " (log)" : "");
    }

    private static Placed place(Curve.Sample sample, Frame frame, double across, FigureAxis figures) {
        Function<Rational, Optional<Spot>> spot =
                figure -> figures.place(figure).map(up -> frame.at(across, up));
        Spot bottom = frame.at(across, 0);
        return new Placed(
                sample,
                sample.dot().flatMap(spot),
                sample.low().flatMap(spot).orElse(bottom),
                sample.high().map(high -> spot.apply(high).orElse(bottom)).orElse(frame.at(across, 1)));
    }

    /** It narrows to an exact neighbour. An interval with no neighbour at all is a bar. */
    private static void drawBand(Frame frame, Chart.Ink ink, List<Placed> placed) {
        for (int start = 0, end; start < placed.size(); start = end + 1) {
            end = start;
            while (end < placed.size() && placed.get(end).sample.isInterval()) {
                end++;
            }
            if (end > start) {
                List<Placed> stretch = placed.subList(Math.max(0, start - 1), Math.min(placed.size(), end + 1)).stream()
                        .filter(at -> at.sample.exists())
                        .toList();
                List<Spot> tops = edge(stretch, Placed::top);
                List<Spot> feet = edge(stretch, Placed::foot);
                List<Spot> corners = new ArrayList<>(feet);
                Collections.reverse(corners);
                corners.addAll(tops);
                frame.add(new Chart.Band(corners, ink));
                drawEdge(frame, ink, stretch, tops, Curve.Sample::high, RADIUS);
                drawEdge(frame, ink, stretch, feet, Curve.Sample::low, -RADIUS);
            }
        }
    }

    private static List<Spot> edge(List<Placed> stretch, Function<Placed, Spot> end) {
        Spot first = end.apply(stretch.get(0));
        return stretch.size() > 1
                ? stretch.stream().map(end).toList()
                : List.of(new Spot(first.x() - RADIUS, first.y()), new Spot(first.x() + RADIUS, first.y()));
    }

    /** A line if it is a bound throughout, and otherwise an arrowhead wherever it is none. */
    private static void drawEdge(
            Frame frame,
            Chart.Ink ink,
            List<Placed> stretch,
            List<Spot> edge,
            Function<Curve.Sample, Optional<Rational>> bound,
            double bend) {
        List<Spot> open = stretch.stream()
                .filter(at -> bound.apply(at.sample).isEmpty())
                .map(at -> bend > 0 ? at.top : at.foot)
                .toList();
        if (open.isEmpty()) {
            frame.add(new Chart.Line(edge, 1, ink));
        }
        for (Spot tip : spaced(open)) {
            frame.add(new Chart.Line(
                    List.of(
                            new Spot(tip.x() - RADIUS, tip.y() + bend),
                            tip,
                            new Spot(tip.x() + RADIUS, tip.y() + bend)),
                    2,
                    ink));
        }
    }

    private static void drawLine(Frame frame, Curve curve, List<Placed> placed) {
        List<Spot> stretch = new ArrayList<>();
        Runnable finish = () -> {
            if (stretch.size() > 1) {
                frame.add(new Chart.Line(List.copyOf(stretch), 2, curve.ink()));
            }
            spaced(stretch).forEach(spot -> frame.add(curve.marker().at(spot, curve.ink())));
            stretch.clear();
        };
        placed.forEach(at -> at.dot.ifPresentOrElse(stretch::add, finish));
        finish.run();
    }

    /** As many as have room for a marker. */
    private static List<Spot> spaced(List<Spot> spots) {
        List<Spot> kept = new ArrayList<>();
        for (Spot spot : spots) {
            if (kept.isEmpty() || spot.x() - kept.get(kept.size() - 1).x() >= 4 * RADIUS) {
                kept.add(spot);
            }
        }
        return kept;
    }

    private void addHints(Frame frame, NumberAxis values) {
        Map<Rational, Set<String>> lines = new TreeMap<>();
        curves.forEach(curve -> curve.samples()
                .forEach(sample -> lines.computeIfAbsent(sample.at(), absent -> new LinkedHashSet<>())
                        .add(curve.name() + (curve.name().contains(" ") ? ": " : " ") + sample.text())));
        lines.forEach((value, figures) -> {
            double x = frame.at(values.position(value), 0).x();
            frame.hint(
                    x - 2 * RADIUS,
                    x + 2 * RADIUS,
                    across.title + " = " + SeriesTable.value(value) + "\n" + String.join("\n", figures));
        });
    }
}
