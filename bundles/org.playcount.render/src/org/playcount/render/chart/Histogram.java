package org.playcount.render.chart;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.Enclosure;
import org.playcount.analysis.results.Headline;
import org.playcount.base.numbers.Range;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;
import org.playcount.games.term.Sort;
import org.playcount.render.Numbers;
import org.playcount.render.ReliabilityText;
import org.playcount.render.canvas.Spot;

/** A distribution as bars, or its distribution function as steps. */
public final class Histogram {
    // A row that occurs at all can be seen.
    private static final double THINNEST = 1.5;

    private Histogram() {}

    /** For a headline whose distribution has rows. The name is that of the result, for the axis. */
    public static Chart of(Headline headline, String name, double width, double height) {
        Distribution distribution = headline.distribution().orElseThrow();
        Rational grey = headline.totals().grey();

        List<Distribution.Row> rows = distribution.rows();
        ValueAxis values = axisOf(distribution);
        ChanceAxis chances = ChanceAxis.linear(rows.stream()
                .map(Distribution.Row::probability)
                .max(Comparator.naturalOrder())
                .orElseThrow());
        Frame frame = new Frame(
                width,
                height,
                Frame.LINE / 2 + 2,
                chances::ticks,
                grey.signum() == 0 ? "probability" : "probability, at least");
        for (Distribution.Row row : rows) {
            Spot from = frame.at(values.start(row.values().first()), 0);
            Spot to = frame.at(
                    values.start(row.values().last().add(BigInteger.ONE)),
                    chances.place(row.probability()).orElseThrow());
            double gap = to.x() - from.x() > 4 ? 0.08 * (to.x() - from.x()) : 0;
            double left = from.x() + gap;
            double right = Math.max(to.x() - gap, left + THINNEST);
            double top = Math.min(to.y(), from.y() - THINNEST);
            frame.add(new Chart.Area(
                    List.of(
                            new Spot(left, from.y()),
                            new Spot(left, top),
                            new Spot(right, top),
                            new Spot(right, from.y())),
                    Chart.Ink.ACCENT));
            frame.hint(
                    left - 2,
                    right + 2,
                    distribution.nameOf(row) + ": " + Numbers.probability(Enclosure.of(row.probability(), grey)));
        }
        return finish(frame, values, headline, name);
    }

    /** The probability of each result or a lesser one, for a headline whose distribution has rows. */
    public static Chart cumulative(Headline headline, String name, double width, double height) {
        Distribution distribution = headline.distribution().orElseThrow();
        Rational grey = headline.totals().grey();
        ValueAxis values = axisOf(distribution);
        ChanceAxis chances = ChanceAxis.linear(Rational.ONE);
        Frame frame = new Frame(
                width,
                height,
                Frame.LINE / 2 + 2,
                chances::ticks,
                grey.signum() == 0 ? "cumulative" : "cumulative, at least");
        Map<String, Weight> sums = distribution.cumulative();
        List<Spot> steps = new ArrayList<>();
        for (Distribution.Row row : distribution.rows()) {
            Weight sum = requireNonNull(sums.get(distribution.nameOf(row)));
            double level = chances.place(Rational.of(BigDecimal.valueOf(sum.approximate())))
                    .orElse(0.0);
            // Within a bucket nothing is known, so its step stands at its last value.
            Spot from = frame.at(values.start(row.values().last()), level);
            Spot to = frame.at(values.start(row.values().last().add(BigInteger.ONE)), level);
            if (!steps.isEmpty()) {
                steps.add(new Spot(from.x(), steps.get(steps.size() - 1).y()));
            }
            steps.addAll(List.of(from, to));
            frame.hint(
                    frame.at(values.start(row.values().first()), 0).x() - 2,
                    to.x() + 2,
                    "up to " + Distribution.nameOf(Range.only(row.values().last()), distribution.sort()) + ": "
                            + Numbers.probability(Enclosure.of(sum, grey)));
        }
        frame.add(new Chart.Line(steps, 2, Chart.Ink.ACCENT));
        return finish(frame, values, headline, name);
    }

    private static ValueAxis axisOf(Distribution distribution) {
        List<Distribution.Row> rows = distribution.rows();
        return new ValueAxis(
                distribution.sort() == Sort.BOOL
                        ? Range.of(0, 1)
                        : rows.get(0).values().hull(rows.get(rows.size() - 1).values()));
    }

    private static Chart finish(Frame frame, ValueAxis values, Headline headline, String name) {
        Distribution distribution = headline.distribution().orElseThrow();
        frame.drawValueAxis(
                distribution.sort() == Sort.BOOL
                        ? List.of(new Tick(0.25, "false"), new Tick(0.75, "true"))
                        : values.ticks(frame.plot().width()),
                ReliabilityText.titled(
                                distribution.rows().stream()
                                                .allMatch(row -> row.values().isSingle())
                                        ? name
                                        : name + ", in buckets",
                                headline)
                        + distribution
                                .tail()
                                .map(tail -> "; " + Numbers.probability(tail.probability()) + " more in " + tail.name())
                                .orElse(""));
        return frame.finish();
    }
}
