package org.playcount.analysis.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.Test;
import org.playcount.analysis.results.Enclosure;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Reliability;
import org.playcount.base.numbers.Rational;

/** A figure that grey runs could move is an interval. */
public class DerivedFiguresTest {
    private static final String HEADS = "|- new int heads in while coin do heads := heads + 1; ";

    private static Mean mean(String program, int depth) {
        return Programs.analyse(program, Programs.settings(depth, 0)).mean().orElseThrow();
    }

    @Test
    public void anInfiniteMeanIsNotShownAsFinite() {
        Mean mean = mean("|- new int x := 1 in while coin do x := 2 * x; !x : exp int", -1);
        assertEquals(Optional.empty(), mean.high());
        assertEquals(Optional.empty(), mean.exact());
    }

    @Test
    public void aRareHugeResultStaysWithinTheMeansEnds() {
        Mean mean = mean(HEADS + "if heads >= 60 then 1208925819614629174706176 else 0", -1);
        assertTrue(mean.low().orElseThrow().compareTo(Rational.of(1 << 20, 1)) <= 0);
        assertTrue(mean.high().orElseThrow().compareTo(Rational.of(1 << 20, 1)) >= 0);
    }

    @Test
    public void greyRunsPullTheMeanTowardsTheResultsRange() {
        // Up to three heads are followed, which give 11/16; the grey 1/16 may answer anything from 0 up.
        assertEquals(new Mean(Optional.of(Rational.of(11, 16)), Optional.empty()), mean(HEADS + "!heads", 3));
        assertEquals(new Mean(Optional.empty(), Optional.of(Rational.of(-11, 16))), mean(HEADS + "-heads", 3));
        assertEquals(
                new Mean(Optional.of(Rational.of(5, 16)), Optional.of(Rational.of(6, 16))),
                mean(HEADS + "heads % 2", 3));
    }

    @Test
    public void onlyAnIntegerThatMaySucceedHasAMean() {
        assertEquals(Optional.empty(), Programs.analyse("|- coin").mean());
        assertEquals(Optional.empty(), Programs.analyse("|- abort; 1").mean());
        assertEquals(
                Optional.of(Rational.of(7, 1)),
                mean("|- new int i in while i < 5 do i := i + 1; 7", 0).exact());
    }

    @Test
    public void aRequirementIsNotMetIfEveryRunMayBeRejected() {
        String program = "|- new int i in while i < 5 do i := i + 1; assume i = 0";
        assertFalse(Programs.analyse(program, Programs.settings(0, 0)).provablyReaches(Rational.ZERO));
    }

    @Test
    public void aPlacesShareOfFailureAllowsForGrey() {
        Reliability result = Programs.analyse("|-1 if coin then abort; while coin do skip");
        Enclosure share = result.headline().shareOf(result.failures().get(0));
        assertEquals(
                List.of(Rational.of(2, 3), Rational.ONE),
                List.of(share.low().reduced(), share.high().reduced()));
    }
}
