package org.playcount.analysis.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.math.BigInteger;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import org.junit.Test;
import org.playcount.analysis.engine.Ledger;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Reliability;
import org.playcount.base.Budget;
import org.playcount.base.SelfCheck;
import org.playcount.base.Thresholds;
import org.playcount.base.numbers.Checksum;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.tasks.Report;
import org.playcount.tasks.reliability.ReliabilityResult;

/** Figures that cannot be right are caught. */
public class SelfCheckTest {
    private static final Weight HALF = Weight.of(Rational.of(1, 2));

    @Test
    public void aLedgerMustAddUpToOne() {
        Ledger ledger = new Ledger();
        ledger.credit(Outcome.SAFE, HALF);
        assertThrows(SelfCheck.Failed.class, ledger::close);
        assertEquals(Rational.of(1, 2), ledger.soFar(Thresholds.USUAL).totals().grey());
        ledger.credit(Outcome.GREY, HALF);
        assertEquals(Rational.of(1, 2), ledger.close().totals().grey());
        ledger.credit(Outcome.REJECTED, HALF);
        assertThrows(SelfCheck.Failed.class, ledger::close);
        assertThrows(SelfCheck.Failed.class, () -> ledger.soFar(Thresholds.USUAL));
        assertThrows(SelfCheck.Failed.class, () -> ledger.credit(Outcome.SAFE, Weight.ZERO.minus(HALF)));
    }

    @Test
    public void playsAndResultsMustFitTheTotals() {
        Reliability right = Programs.analyse("n : exp int[4] |- assert n > 0; 1");
        Reliability other = Programs.analyse("n : exp int[4] |- assert n > 1; 1");
        BiFunction<Reliability, Reliability, Reliability> mixed = (plays, results) -> new Reliability(
                right.outcomes(),
                plays.listing(),
                false,
                results.distribution(),
                right.mean(),
                Optional.empty(),
                right.bounds(),
                right.method(),
                Optional.empty());
        assertEquals(right.totals(), mixed.apply(right, right).totals());
        assertThrows(SelfCheck.Failed.class, () -> mixed.apply(other, right));
        assertThrows(SelfCheck.Failed.class, () -> mixed.apply(right, other));
    }

    @Test
    public void aFailedCheckGivesAnErrorThatAsksForTheFileAndNoFigure() {
        Report<ReliabilityResult> report = Programs.reliability(
                "n : exp int[10] |- assert n < 3; 1",
                Options.DEFAULT,
                Programs.counter((system, budget) ->
                        system.box().size() == 1 ? BigInteger.valueOf(5) : new BuiltinCounter().count(system, budget)),
                Budget.unlimited());
        assertEquals(Optional.empty(), report.result());
        assertTrue(report.isFaulty());
        assertTrue(
                report.problems().toString(), report.problems().get(0).message().contains("send this file"));
    }

    @Test
    public void checksumsMatchExactlyWhenTheFractionsAreEqual() {
        Random random = new Random(3);
        for (int i = 0; i < 500; i++) {
            Rational a = Rational.of(new BigInteger(200, random).negate(), new BigInteger(1 + i, random).setBit(0));
            Rational b = Rational.of(random.nextLong(), 1 + random.nextInt(1000));
            Checksum computed =
                    Checksum.of(a).plus(Checksum.of(b)).times(Checksum.of(a)).dividedBy(Checksum.of(b));
            assertTrue(computed.matches(Checksum.of(a.plus(b).times(a).dividedBy(b))));
            assertFalse(
                    computed.matches(Checksum.of(a.plus(b).times(a).dividedBy(b).plus(Rational.ONE))));
        }
    }
}
