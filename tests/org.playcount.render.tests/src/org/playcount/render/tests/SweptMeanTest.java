package org.playcount.render.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.junit.Test;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Series;
import org.playcount.analysis.results.Totals;
import org.playcount.base.numbers.Rational;
import org.playcount.render.SeriesTable;
import org.playcount.render.chart.Chart;
import org.playcount.render.chart.Plotted;
import org.playcount.render.chart.SweepChart;

public class SweptMeanTest {
    private static final Series SERIES = new Series(
            "k",
            List.of(
                    point(1, new Mean(end(-1, 3), end(-1, 3))),
                    point(2, new Mean(end(20, 1), end(20, 1))),
                    point(3, new Mean(end(1, 3), end(2, 3))),
                    point(4, new Mean(end(5, 1), Optional.empty())),
                    point(5, null)));

    private static Optional<Rational> end(long numerator, long denominator) {
        return Optional.of(Rational.of(numerator, denominator));
    }

    private static Series.Point point(long value, Mean mean) {
        return ChartTest.point(BigInteger.valueOf(value), Totals.UNKNOWN, Optional.ofNullable(mean));
    }

    @Test
    public void theCsvGivesOneFigureOnlyWhereItIsExact() {
        assertEquals(
                List.of(
                        "mean,mean low,mean high,exact mean,exact mean low,exact mean high",
                        "-0.33333333333333333,-0.33333333333333334,-0.33333333333333333,-1/3,-1/3,-1/3",
                        "20,20,20,20,20,20",
                        ",0.33333333333333333,0.66666666666666667,,1/3,2/3",
                        ",5,inf,,5,inf",
                        ",,,,,"),
                SeriesTable.csv(SERIES)
                        .lines()
                        .map(line -> line.split(",", 14)[13])
                        .toList());
    }

    @Test
    public void aSweepWithoutMeansHasNoColumnsForThem() {
        assertFalse(SeriesTable.csv(new Series("k", List.of(point(1, null)))).contains("mean"));
    }

    @Test
    public void theChartHasADotOnlyWhereItIsExactAndABandElsewhere() {
        Chart chart = SweepChart.of(SERIES, ChartTest.span(1, 5), Plotted.MEAN, false, false)
                .layOut(600, 300);
        assertEquals(
                List.of(6),
                chart.marks().stream()
                        .filter(Chart.Band.class::isInstance)
                        .map(band -> ((Chart.Band) band).corners().size())
                        .toList());
        // The legend has one too.
        assertEquals(
                3, chart.marks().stream().filter(Chart.Area.class::isInstance).count());
        assertEquals(
                List.of(
                        "k = 1\nmean ≈ -0.333333",
                        "k = 2\nmean 20",
                        "k = 3\nmean 0.333333 to 0.666667",
                        "k = 4\nmean 5 to ∞",
                        "k = 5\nmean none"),
                chart.hints().stream().map(Chart.Hint::text).toList());
        ChartTest.assertInside(chart);
    }
}
