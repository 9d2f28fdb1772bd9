package org.playcount.render.chart;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.Enclosure;
import org.playcount.analysis.results.Headline;
import org.playcount.base.numbers.Range;
import org.playcount.base.numbers.Rational;
import org.playcount.games.term.Sort;
import org.playcount.render.Numbers;
import org.playcount.render.ReliabilityText;
import org.playcount.render.canvas.Spot;

/** A distribution as bars. */
public final class Histogram {
    // A row that occurs at all can be seen.
    private static final double THINNEST = 1.5;

    private Histogram() {}

    /** For a headline whose distribution has rows. */
    public static Chart of(Headline headline, double width, double height) {
        Distribution distribution = headline.distribution().orElseThrow();
        Rational grey = headline.totals().grey();

        List<Distribution.Row> rows = distribution.rows();
        boolean isBoolean = distribution.sort() == Sort.BOOL;
        ValueAxis values = new ValueAxis(
                isBoolean
                        ? Range.of(0, 1)
                        : new Range(
                                rows.get(0).values().first(),
                                rows.get(rows.size() - 1).values().last()));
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
        frame.drawValueAxis(
                isBoolean
                        ? List.of(new Tick(0.25, "false"), new Tick(0.75, "true"))
                        : values.ticks(frame.plot().width()),
                ReliabilityText.titled(
                                rows.stream().allMatch(row -> row.values().isSingle())
                                        ? "result"
                                        : "result, in buckets",
                                headline)
                        + distribution
                                .tail()
                                .map(tail -> "; " + Numbers.probability(tail.probability()) + " more in " + tail.name())
                                .orElse(""));
        return frame.finish();
    }
}
