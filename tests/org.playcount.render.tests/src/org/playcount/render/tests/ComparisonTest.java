package org.playcount.render.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.Test;
import org.playcount.analysis.results.Enclosure;
import org.playcount.analysis.results.Mean;
import org.playcount.base.numbers.Rational;
import org.playcount.render.Numbers;
import org.playcount.render.sheet.Change;
import org.playcount.render.sheet.Comparison;
import org.playcount.render.sheet.Figure;
import org.playcount.render.sheet.Row;
import org.playcount.render.sheet.Section;
import org.playcount.render.sheet.Sheet;

/** A change is claimed only where the figures prove it. */
public class ComparisonTest {
    private static Row chance(Rational known, Rational grey) {
        return Row.of("failure", Figure.of(Enclosure.of(known, grey), Numbers.USUAL_DIGITS));
    }

    private static Row percent(int known, int grey) {
        return chance(Rational.of(known, 100), Rational.of(grey, 100));
    }

    private static String verdict(Row before, Row after) {
        return new Change(Optional.of(before), Optional.of(after)).verdict();
    }

    private static Sheet sheet(String title, String... names) {
        return new Sheet(
                "a.ia",
                "Reliability",
                "",
                "",
                List.of(Section.ofFigures(
                        title, Stream.of(names).map(name -> Row.of(name, "1")).toList(), "Result", "Value")));
    }

    @Test
    public void intervalsMoveOnlyIfTheyDoNotOverlap() {
        assertEquals("▲ up by 0.05", verdict(percent(10, 0), percent(15, 0)));
        assertEquals("▼ down by between 0.15 and 0.3", verdict(percent(30, 10), percent(10, 5)));
        assertEquals("not known: the intervals overlap", verdict(percent(10, 20), percent(25, 0)));
        assertEquals("looks the same; the intervals overlap", verdict(percent(10, 20), percent(10, 20)));
        assertEquals("", verdict(percent(10, 0), percent(10, 0)));
    }

    @Test
    public void aMeanWithAnInfiniteEndMovesOnlyAwayFromItsOtherEnd() {
        Row atLeastTwo = Row.of("mean", Figure.of(new Mean(Optional.of(Rational.of(2, 1)), Optional.empty()), 6));
        IntFunction<Row> exactly = value -> Row.of(
                "mean", Figure.of(new Mean(Optional.of(Rational.of(value, 1)), Optional.of(Rational.of(value, 1))), 6));
        assertEquals("▼ down by at least 1, with no known upper bound", verdict(atLeastTwo, exactly.apply(1)));
        assertEquals("not known: the intervals overlap", verdict(atLeastTwo, exactly.apply(9)));
    }

    @Test
    public void aLongFractionIsEnclosedAndKeepsItsDigitsNearZeroAndOne() {
        Rational tiny = Rational.of(
                BigInteger.valueOf(7).pow(900), BigInteger.valueOf(3).pow(4000));
        for (Rational value :
                List.of(tiny, Rational.ONE.minus(tiny), Rational.of(1, 3).plus(tiny))) {
            Figure figure = chance(value, Rational.ZERO).figure().orElseThrow();
            assertTrue(new Mean(figure.low(), figure.high()).contains(value));
            assertEquals(Numbers.probability(value), figure.text());
        }
        Rational negative = Rational.of(-5, 3).minus(tiny);
        Figure mean = Figure.of(new Mean(Optional.of(negative), Optional.of(negative)), 6);
        assertTrue(new Mean(mean.low(), mean.high()).contains(negative));
        assertEquals("≈ -1.66667", mean.text());
    }

    @Test
    public void rowsKeepTheirOrderAndAPosteriorMeetsNoPrior() {
        assertEquals(
                List.of("0 GONE", "1 SAME", "2 GONE", "3 SAME", "4 NEW"),
                Comparison.of(sheet("Result", "0", "1", "2", "3"), sheet("Result", "1", "3", "4"))
                        .parts()
                        .get(0)
                        .changes()
                        .stream()
                        .map(change -> change.row().name() + " " + change.kind())
                        .toList());
        assertEquals(
                List.of(Change.Kind.NEW, Change.Kind.GONE),
                Comparison.of(sheet("Result", "1"), sheet("Result, given not rejected", "1")).parts().stream()
                        .map(part -> part.changes().get(0).kind())
                        .toList());
    }
}
