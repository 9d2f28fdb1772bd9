package org.playcount.analysis.tests;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.Test;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Reliability;
import org.playcount.base.numbers.Rational;

/** Weights whose pieces are negative, or stand twice. The answers come from tables of all stores. */
public class SignedPiecesTest {
    private static final String TWO_DIGITS =
            "a : exp int[10] |- new int x := a in new int y := a in new int k in new int i in ";
    private static final String NARROWED =
            "; while i < 1 do i := i + 1; assume x < 3 and y < 3; if k = 1 then assert x < y else assert x < y";

    private static void assertTotals(String expected, String program) {
        assertEquals(expected, Programs.totals(Programs.analyse(program, Programs.settings(-1, 0))));
    }

    @Test
    public void aDisequalityInALoopKeepsWhatItSubtracts() {
        assertTotals("failure 1", "a : exp int[100] |- new int x := a in while true do assert a != x + 2 * a");
        assertTotals(
                "success 49/50, divergence 1/50",
                "a : exp int[1..100] |- new int x := a in while a != x + 2 * a do skip");
        assertTotals(
                "success 198981717/200000000, failure 1018283/200000000",
                "a : exp int[100] |- new int x := a in new int i in while i < 2 do { assert a != x + 2 * a; i := i + 1 }");
    }

    @Test
    public void aDisequalityShapesTheResult() {
        Reliability result =
                Programs.analyse("a : exp int[65] |- new int x := a in assume a != x + 2 * a; !x : exp int");
        assertEquals(Rational.of(273_536, 274_625), result.totals().success());
        assertEquals(Optional.of(Rational.of(547_787, 17_096)), result.mean().flatMap(Mean::exact));
    }

    @Test
    public void aRegionThatIsCountedTwiceDiffersFromOneThatIsCountedOnce() {
        for (String branches : List.of(
                "if coin then { if coin then assume x < 6 and y < 6 } else k := 1",
                "if coin then k := 1 else { if coin then assume x < 6 and y < 6 }")) {
            assertTotals("success 3/100, failure 3/50, rejected 91/100", TWO_DIGITS + branches + NARROWED);
        }
    }
}
