package org.playcount.render.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.Test;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.EngineId;
import org.playcount.analysis.results.Headline;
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
import org.playcount.render.chart.CurveChart;
import org.playcount.render.chart.Histogram;
import org.playcount.render.chart.Plotted;
import org.playcount.render.chart.SweepChart;

public class ChartTest {
    private static Distribution.Row row(long first, long last, long numerator, long denominator) {
        return new Distribution.Row(Range.of(first, last), Rational.of(numerator, denominator));
    }

    private static Chart histogram(Sort sort, Distribution.Row... rows) {
        Totals certain = new Totals(Rational.ONE, Rational.ZERO, Rational.ZERO, Rational.ZERO, Rational.ONE);
        return Histogram.of(
                new Headline(
                        false,
                        certain,
                        List.of(),
                        Optional.of(new Distribution(sort, List.of(rows), Optional.empty()))),
                "result",
                600,
                300);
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
                Optional.empty(),
                new Reliability(
                        new Outcomes(totals, Optional.of(totals), List.of()),
                        Listing.NONE,
                        false,
                        Optional.empty(),
                        mean,
                        Optional.empty(),
                        new Bounds(OptionalInt.empty(), 2),
                        new Method("builtin", EngineId.TABLES, false, List.of()),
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
        marks(chart, Chart.Band.class)
                .forEach(band ->
                        assertTrue(band.toString(), band.corners().stream().allMatch(page::contains)));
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
        assertInside(histogram(
                Sort.INT,
                new Distribution.Row(Range.only(huge.negate()), tiny),
                new Distribution.Row(Range.only(huge), tiny)));

        Series series = new Series(
                "n",
                List.of(point(BigInteger.ONE, Rational.ZERO), point(BigInteger.TWO, Rational.ONE), point(huge, tiny)));
        for (boolean logarithmic : List.of(false, true)) {
            assertInside(SweepChart.of(
                            series, List.of(Rational.ONE, Rational.of(huge)), Plotted.TOTALS, logarithmic, logarithmic)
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
        Chart chart = SweepChart.of(series, span(10, 1000), Plotted.TOTALS, true, true)
                .layOut(600, 300);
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
        String svg = ChartSvg.of(SweepChart.of(
                        new Series("<a&b>", List.of(point(BigInteger.ONE, Rational.ONE))),
                        span(1, 1),
                        Plotted.TOTALS,
                        false,
                        false)
                .layOut(600, 300));
        assertTrue(DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)))
                .getDocumentElement()
                .getTextContent()
                .contains("<a&b> = 1"));
    }

    @Test
    public void greyIsABandThatReachesFromWhatIsKnownToWhatItCouldBecome() {
        Totals totals =
                new Totals(Rational.of(1, 4), Rational.of(1, 4), Rational.ZERO, Rational.ZERO, Rational.of(1, 2));
        Series series = new Series("k", List.of(point(BigInteger.ONE, totals), point(BigInteger.TWO, Rational.ONE)));
        Chart chart =
                SweepChart.of(series, span(1, 2), Plotted.FAILURE, false, false).layOut(600, 300);
        assertTrue(ChartSvg.of(chart).contains("failure 25 % to 75 %"));
        Box plot = chart.hints().get(0).box();
        assertEquals(
                List.of(List.of(100L, 25L, 75L, 100L)),
                marks(chart, Chart.Band.class).stream()
                        .map(band -> band.corners().stream()
                                .map(corner -> Math.round(100 * (1 - (corner.y() - plot.y()) / plot.height())))
                                .toList())
                        .toList());
    }

    private static Series family(int curves) {
        return new Series(
                "n",
                Optional.of("tries"),
                false,
                IntStream.rangeClosed(1, curves)
                        .boxed()
                        .flatMap(tries -> LongStream.of(1, 2)
                                .mapToObj(n -> new Series.Point(
                                        Rational.of(n, 1),
                                        Optional.of(Rational.of(tries, 1)),
                                        point(BigInteger.ONE, Rational.of(n, 1_000_000L * tries))
                                                .reliability())))
                        .toList());
    }

    @Test
    public void aSecondNameGivesACurveOfFailureForEachValueOnAnAxisThatFitsThem() {
        Chart chart = SweepChart.of(family(2), span(1, 2), Plotted.TOTALS, false, false)
                .layOut(600, 300);
        assertEquals(
                "n = 2\ntries = 1: 2e-6\ntries = 2: 1e-6", chart.hints().get(1).text());
        assertTrue(
                labels(chart).toString(),
                labels(chart).containsAll(List.of("failure", "tries = 1", "tries = 2", "0", "2e-6")));
        assertEquals(List.of(), marks(chart, Chart.Band.class));
    }

    @Test
    public void manyCurvesAllLookDifferentAndTheirLegendWraps() {
        CurveChart curves = SweepChart.of(family(30), span(1, 2), Plotted.TOTALS, false, true);
        assertEquals(
                30,
                curves.curves().stream()
                        .map(curve -> List.of(curve.ink(), curve.marker()))
                        .distinct()
                        .count());
        assertInside(curves.layOut(600, 300));
    }
}
