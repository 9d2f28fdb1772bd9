package org.playcount.analysis.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.Test;
import org.playcount.analysis.results.Enclosure;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.Estimate;
import org.playcount.analysis.results.Interruption;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.sampling.ClopperPearson;
import org.playcount.base.Budget;
import org.playcount.base.Thresholds;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;
import org.playcount.counting.builtin.BuiltinCounter;

/** Digits, the choice of engine, and the estimate after a limit. */
public class MethodsTest {
    private static final Options TOTALS = Options.DEFAULT.withPlays(0);
    // Leaving the middle is so rare that plain value iteration stops at 0.
    private static final String SLOW_TO_LEAVE = """
            const N = 3;
            |- new int x := N in
            while 0 < x && x < 2 * N do {
              if x = N then { if coin(7/10) then x := x - 1 else x := x + 1 }
              else if coin then x := N
              else if x < N then x := x - 1
              else x := x + 1
            };
            assert x = 0""";
    private static final String EUCLID =
            "n : exp int[1..N] |- new int a := n in new int b := n in while b > 0 do { new int r := a % b in a := b; b := r }; assert a = 1";

    @Test
    public void digitsAreGuaranteedAlsoWhereFloatsFail() {
        for (int size : List.of(100, 1200)) {
            for (int digits : List.of(3, 9, 30)) {
                Reliability result = Programs.analyse(
                        SLOW_TO_LEAVE.replace("N = 3", "N = " + size),
                        TOTALS.withMethod(EngineChoice.TABLES, OptionalInt.of(digits)));
                Rational missing = Rational.of(7, 10).minus(result.totals().success());
                assertTrue(missing.signum() >= 0
                        && missing.compareTo(result.totals().grey()) <= 0);
                assertTrue(result.totals().grey().approximate() <= 0.3 * Math.pow(10, -digits));
            }
        }
    }

    @Test
    public void eachEngineIsPickedForWhatItSuits() {
        Reliability coprime = Programs.analyse(EUCLID.replace("N", "16"), TOTALS);
        assertEquals("success 159/256, failure 97/256", Programs.totals(coprime));
        assertEquals("tables", coprime.method().engine().id());
        assertEquals(
                "symbolic",
                Programs.analyse("n : exp int[4294967296] |- assert n < n", TOTALS)
                        .method()
                        .engine()
                        .id());
    }

    @Test
    public void theEngineThatStartsLateCanWin() {
        Reliability result = Programs.analyse(
                "n : exp int[64] |- new int a := n in new int b := n in new int c := n in new int d := n in new int e := n in assert a < b && b < c && c < d && d < e",
                TOTALS,
                new BuiltinCounter(),
                Budget.unlimited(Thresholds.USUAL.with("TABLES_HEAD_START", 1000)));
        assertEquals("symbolic", result.method().engine().id());
        assertEquals(Rational.of(7_624_512, 1L << 30), result.totals().success());
    }

    @Test
    public void aLimitGivesAnEstimateThatIsNoProof() {
        Reliability result = Programs.analyse(
                EUCLID.replace("N", "4294967296"),
                TOTALS,
                new BuiltinCounter(),
                SetClock.ticking(100).limit(15));
        assertTrue(result.interruption().flatMap(Interruption::bottleneck).isPresent());
        assertFalse(result.provablyReaches(Rational.of(1, 10)));
        Enclosure success = result.estimate().orElseThrow().ofAllRuns().totals().get(Outcome.SAFE);
        double coprime = 6 / (Math.PI * Math.PI);
        assertTrue(success.low().approximate() < coprime
                && coprime < success.high().approximate());
    }

    @Test
    public void samplesFollowProfilesCallsAndHugeDomains() {
        String program =
                "f : com -> com, d : exp int[10] ~ {0: 3, 1..9: 1}, h : exp int[3 * 10^30] |- new int x in f(x += 1); assert x > 0 && d = 0 && h * h < 9 * 10^60 && h >= 10^30";
        Enclosure success = Programs.estimate(program, 2).ofAllRuns().totals().get(Outcome.SAFE);

        assertEquals(
                2.0 / 3 * 3 / 4 * 2 / 3,
                success.low().approximate(),
                2 * success.high().minus(success.low()).approximate());
    }

    @Test
    public void aTableGivesTheExactMeanAfterTheSymbolicEngineHasWon() {
        Reliability result = Programs.analyse(
                "a : exp int[1000], b : exp int[1000] |- new int n in while a + b > 1990 do n += 1; n",
                TOTALS,
                new BuiltinCounter(),
                Budget.unlimited(Thresholds.USUAL
                        .with("TABLES_HEAD_START", 0)
                        .with("FINITE_LOOP_WORK", 0)
                        .with("TAIL_WORK", 0)));
        assertTrue(
                result.method().trace().contains("starting the table engine, since a table may give the exact mean"));
        assertEquals(Optional.of(Rational.of(36, 1_000_000 - 36)), result.mean().flatMap(Mean::exact));
    }

    @Test
    public void unfinishedRunsWidenAnEstimate() {
        Estimate estimate = Programs.estimate("|- new int i in if coin then while i * i >= i do i := i + 1", 1);

        assertTrue(estimate.unfinished() > 0);
        assertEquals(Weight.ONE, estimate.ofAllRuns().totals().get(Outcome.SAFE).high());
        assertTrue(estimate.ofAllRuns().totals().get(Outcome.UNSAFE).high().approximate()
                > (double) estimate.unfinished() / estimate.runs());
    }

    @Test
    public void clopperPearsonEndsAreWhereTheBinomialTailsAreHalfAPercent() {
        int trials = 40;
        for (int hits : List.of(1, 13, 39)) {
            Enclosure interval = ClopperPearson.of(hits, hits, trials);
            assertEquals(0.005, atLeast(hits, trials, interval.low().reduced()).approximate(), 1e-4);
            assertTrue(atLeast(hits, trials, interval.low().reduced()).compareTo(Rational.of(1, 200)) <= 0);
            assertTrue(atLeast(hits + 1, trials, interval.high().reduced()).compareTo(Rational.of(199, 200)) >= 0);
        }
        assertEquals(
                1 - Math.pow(0.005, 1e-5),
                ClopperPearson.of(0, 0, 100_000).high().approximate(),
                2e-6);
    }

    private static Rational atLeast(int hits, int trials, Rational chance) {
        BigInteger misses = chance.denominator().subtract(chance.numerator());
        BigInteger ways = BigInteger.ONE;
        BigInteger sum = BigInteger.ZERO;
        for (int k = trials; k >= hits; k--) {
            sum = sum.add(ways.multiply(chance.numerator().pow(k)).multiply(misses.pow(trials - k)));
            ways = ways.multiply(BigInteger.valueOf(k)).divide(BigInteger.valueOf(trials - k + 1L));
        }
        return Rational.of(sum, chance.denominator().pow(trials));
    }
}
