package org.playcount.analysis.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.junit.Test;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.results.Totals;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.ModelCounter;
import org.playcount.counting.builtin.BuiltinCounter;

/** Each round halves what is left, so a loop that is not followed to its end turns grey after about 40 rounds. */
public class CountedLoopTest {
    private static final String RISK = "if coin then abort; ";

    private static Reliability analyse(String term, ModelCounter counter) {
        return Programs.analyseWithin(20_000_000, "x : exp int[2] |- " + term, Programs.settings(-1, 0), counter)
                .reliability();
    }

    private static Rational halved(int times) {
        return Rational.of(BigInteger.ONE, BigInteger.ONE.shiftLeft(times));
    }

    private static void assertSuccess(Rational expected, String term) {
        for (ModelCounter counter : List.of(Programs.playByPlay(), new BuiltinCounter())) {
            Totals totals = analyse(term, counter).totals();
            assertEquals(term, Rational.ZERO, totals.grey());
            assertEquals(term, expected, totals.success());
        }
    }

    private static void assertEndless(String term) {
        Reliability result = analyse(term, Programs.playByPlay());
        assertEquals(term, Optional.empty(), result.interruption());
        assertTrue(term, result.totals().grey().signum() > 0);
        assertTrue(term, result.totals().grey().compareTo(Totals.NEGLIGIBLE) < 0);
    }

    @Test
    public void aCounterMayRunUntilItEqualsItsBound() {
        assertSuccess(halved(60), "new int i in while i != 60 do { " + RISK + "i := i + 1 }");
        assertSuccess(halved(60), "new int i := 70 in while i != 10 do { " + RISK + "i := i - 1 }");
        assertSuccess(
                halved(60).plus(halved(61)),
                "new int n := 59 + x in new int i in while i != n do { " + RISK + "i := i + 1 }");
    }

    @Test
    public void aCounterStartsFromItsLatestAssignment() {
        assertSuccess(
                halved(60),
                "new int i in while i < 99 do i := i + 1; i := 0; while i != 60 do { " + RISK + "i := i + 1 }");
    }

    @Test
    public void aFlagMayEndTheLoopEarly() {
        for (String and : List.of("and", "&&")) {
            assertSuccess(
                    halved(60),
                    "new int i in new bool found in while i < 60 " + and
                            + " not found do { if coin then found := tt else i := i + 1 }; assert not found");
        }
    }

    @Test
    public void aFlagMayHoldTheTest() {
        String start = "new int i in new bool go := tt in while go do { " + RISK + "i := i + 1; ";
        for (String test : List.of("go := i < 60", "go := i != 60", "if i >= 60 then go := ff")) {
            assertSuccess(halved(60), start + test + " }");
        }
    }

    @Test
    public void theCounterMayJumpPastTheEnd() {
        assertSuccess(
                halved(60), "new int i in while i < 60 do { if coin then i := 99 else i := i + 1 }; assert i = 60");
    }

    @Test
    public void theEngineFollowsMoreRoundsThanItWouldSolveAsAChain() {
        assertEquals(
                halved(30_000),
                analyse("new int i in while i != 30000 do { " + RISK + "i := i + 1 }", new BuiltinCounter())
                        .totals()
                        .success());
    }

    @Test
    public void aCounterThatCanMissItsBoundEndsNothing() {
        assertEndless("new int i in while i != 5 do { " + RISK + "i := i + 2 }");
        assertEndless("new int i := 5 + x in while i != 5 do { " + RISK + "i := i + 1 }");
        assertEndless("new int i in new bool go := tt in while go do { " + RISK + "i := i + 1; go := i != 0 }");
    }

    @Test
    public void aFlagThatIsSetBackEndsNothing() {
        assertEndless("new int i in new bool stop in while not stop do { " + RISK
                + "i := i + 1; if i > 5 then stop := tt; stop := ff }");
    }
}
