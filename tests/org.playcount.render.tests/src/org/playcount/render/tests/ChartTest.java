package org.playcount.render.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.LongStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.Test;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.Listing;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Method;
import org.playcount.analysis.results.Outcomes;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.results.Series;
import org.playcount.analysis.results.Totals;
import org.playcount.base.numbers.Range;
import org.playcount.base.numbers.Rational;
import org.playcount.games.term.Sort;
import org.playcount.render.canvas.Box;
import org.playcount.render.canvas.Spot;
import org.playcount.render.chart.Chart;
import org.playcount.render.chart.ChartSvg;
import org.playcount.render.chart.Histogram;
import org.playcount.render.chart.SweepChart;

public class ChartTest {
    private static Distribution.Row row(long first, long last, long numerator, long denominator) {
        return new Distribution.Row(Range.of(first, last), Rational.of(numerator, denominator));
    }

    private static Chart histogram(Sort sort, Distribution.Row... rows) {
        return Histogram.of(new Distribution(sort, List.of(rows), Optional.empty()), Rational.ZERO, 600, 300);
    }

    private static Series.Point point(BigInteger value, Rational failure) {
        return point(
                value, new Totals(Rational.ONE.minus(failure), failure, Rational.ZERO, Rational.ZERO, Rational.ONE));
    }

    private static Series.Point point(BigInteger value, Totals totals) {
        return point(value, totals, Optional.empty());
    }

    static Series.Point point(BigInteger value, Totals totals, Optional<Mean> mean) {
        return new Series.Point(
                Rational.of(value),
                new Reliability(
                        new Outcomes(totals, Optional.of(totals), List.of()),
                        Listing.NONE,
                        false,
                        Optional.empty(),
                        mean,
                        Optional.empty(),
                        new Bounds(OptionalInt.empty(), 2),
                        new Method("builtin", Optional.empty(), false),
                        Optional.empty()));
    }

    static List<Rational> span(long first, long last) {
        return List.of(Rational.of(first, 1), Rational.of(last, 1));
    }

    private static <T> List<T> marks(Chart chart, Class<T> type) {
        return chart.marks().stream().filter(type::isInstance).map(type::cast).toList();
    }

    private static List<String> labels(Chart chart) {
        return marks(chart, Chart.Label.class).stream().map(Chart.Label::text).toList();
    }

    private static double height(Chart.Area bar) {
        return bar.corners().get(0).y() - bar.corners().get(1).y();
    }

    static void assertInside(Chart chart) {
        Box page = new Box(0, 0, chart.width(), chart.height());
        marks(chart, Chart.Line.class)
                .forEach(line ->
                        assertTrue(line.toString(), line.spots().stream().allMatch(page::contains)));
        marks(chart, Chart.Area.class)
                .forEach(area ->
                        assertTrue(area.toString(), area.corners().stream().allMatch(page::contains)));
    }

    @Test
    public void barsAreAsHighAsTheirProbabilities() {
        Chart chart = histogram(Sort.INT, row(-1, -1, 1, 4), row(2, 2, 3, 4));
        List<Chart.Area> bars = marks(chart, Chart.Area.class);
        assertEquals(3, height(bars.get(1)) / height(bars.get(0)), 1e-9);
        assertEquals(
                List.of("0 %", "20 %", "40 %", "60 %", "80 %", "probability", "-1", "0", "1", "2", "result"),
                labels(chart));
    }

    @Test
    public void booleansAndBucketsAreNamed() {
        assertTrue(labels(histogram(Sort.BOOL, row(1, 1, 1, 1))).containsAll(List.of("false", "true")));
        assertTrue(labels(histogram(Sort.INT, row(0, 999_999_999, 1, 2), row(1_000_000_000, 1_999_999_999, 1, 2)))
                .containsAll(List.of("result, in buckets", "1e9")));
    }

    @Test
    public void numbersBeyondDoublesStayOnTheChart() {
        BigInteger huge = BigInteger.TEN.pow(400);
        Rational tiny = Rational.of(BigInteger.ONE, huge);
        assertInside(Histogram.of(
                new Distribution(
                        Sort.INT,
                        List.of(
                                new Distribution.Row(Range.only(huge.negate()), tiny),
                                new Distribution.Row(Range.only(huge), tiny)),
                        Optional.empty()),
                Rational.ZERO,
                600,
                300));
        Series series = new Series(
                "n",
                List.of(point(BigInteger.ONE, Rational.ZERO), point(BigInteger.TWO, Rational.ONE), point(huge, tiny)));
        for (boolean logarithmic : List.of(false, true)) {
            assertInside(new SweepChart(series, List.of(Rational.ONE, Rational.of(huge)), logarithmic, logarithmic)
                    .layOut(600, 300));
        }
    }

    @Test
    public void powersAreEvenlySpacedOnLogarithmicAxes() {
        Series series = new Series(
                "n",
                LongStream.of(1000, 10, 100)
                        .mapToObj(n -> point(BigInteger.valueOf(n), Rational.of(1, n)))
                        .toList());
        Chart chart = new SweepChart(series, span(10, 1000), true, true).layOut(600, 300);
        List<Spot> curve = marks(chart, Chart.Line.class).stream()
                .filter(line -> line.ink() == Chart.Ink.FAILURE)
                .findFirst()
                .orElseThrow()
                .spots();
        assertEquals(
                0,
                curve.get(1)
                        .distanceTo(new Spot(
                                (curve.get(0).x() + curve.get(2).x()) / 2,
                                (curve.get(0).y() + curve.get(2).y()) / 2)),
                1e-6);
        assertTrue(labels(chart).containsAll(List.of("n (log)", "10", "100", "1000", "0.1 %", "100 %")));
    }

    @Test
    public void namesStayTextInSvg() throws Exception {
        String svg = ChartSvg.of(new SweepChart(
                        new Series("<a&b>", List.of(point(BigInteger.ONE, Rational.ONE))), span(1, 1), false, false)
                .layOut(600, 300));
        assertTrue(DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)))
                .getDocumentElement()
                .getTextContent()
                .contains("<a&b> = 1"));
    }

    @Test
    public void aTotalWithGreyGetsAWhiskerAndAnIntervalInItsHint() {
        Totals totals =
                new Totals(Rational.of(1, 4), Rational.of(1, 4), Rational.ZERO, Rational.ZERO, Rational.of(1, 2));
        Chart chart = new SweepChart(new Series("k", List.of(point(BigInteger.ONE, totals))), span(1, 2), false, false)
                .layOut(600, 300);
        assertTrue(ChartSvg.of(chart).contains("success 25 % to 75 %"));
        assertEquals(
                2,
                chart.marks().stream()
                        .filter(mark ->
                                mark instanceof Chart.Line line && line.spots().size() == 4)
                        .count());
    }
}
