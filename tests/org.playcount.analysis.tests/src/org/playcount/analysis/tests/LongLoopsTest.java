package org.playcount.analysis.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.Test;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.results.Totals;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.builtin.BuiltinCounter;

/** Loops with too many rounds to step through. Each must be done within a fixed amount of work. */
public class LongLoopsTest {
    private static final long WORK = 1_000_000;

    private static Reliability analyse(String program, OptionalInt digits) {
        Reliability result = Programs.analyseWithin(
                        WORK,
                        program,
                        Options.DEFAULT.withPlays(0).withMethod(EngineChoice.AUTO, digits),
                        new BuiltinCounter())
                .reliability();
        assertEquals(Optional.empty(), result.interruption());
        return result;
    }

    private static String totals(String program) {
        return Programs.totals(analyse(program, OptionalInt.empty()));
    }

    private static String breaking(String rounds, String chance) {
        return "|- new int i in while i < " + rounds + " do { if coin(" + chance + ") then abort; i := i + 1 }";
    }

    @Test
    public void aTrillionRoundsGiveTheirDigits() {
        Reliability result = analyse(breaking("1000000000000", "1/1000000000000"), OptionalInt.of(20));
        // (1 − 1/n)^n = e^−1 · (1 − 1/2n − 5/24n² − …)
        Rational error = Rational.parse("0.36787944117125838187493797")
                .orElseThrow()
                .minus(result.totals().success());
        assertEquals(0, error.approximate(), 1e-22);
        assertFalse(result.method().rounded());
    }

    @Test
    public void theSearchForPlaysPaysForItsLongFractions() {
        AtomicLong looks = new AtomicLong();
        Reliability result = Programs.analyse(
                breaking("1000000000000", "1/1000000000000"),
                Options.DEFAULT,
                new BuiltinCounter(),
                new Budget(Duration.ofDays(1), () -> looks.incrementAndGet() < 0, status -> {}));
        assertEquals(Optional.empty(), result.interruption());
        // Reducing a long fraction looks for a cancel at every step.
        assertTrue(looks + " looks", looks.get() < WORK);
    }

    @Test
    public void aFractionOfSensibleLengthIsExact() {
        assertEquals(
                Rational.of(
                        BigInteger.valueOf(99).pow(20_000),
                        BigInteger.valueOf(100).pow(20_000)),
                analyse(breaking("20000", "1/100"), OptionalInt.empty())
                        .totals()
                        .success());
    }

    @Test
    public void aLongerOneIsATightIntervalAndSaysSo() {
        Reliability result = analyse(breaking("1000000000", "1/1000000000"), OptionalInt.empty());
        assertTrue(result.method().rounded());
        assertTrue(result.totals().grey().signum() > 0 && result.totals().grey().approximate() < 1e-30);
        assertEquals(
                Math.exp(1e9 * Math.log1p(-1e-9)), result.totals().success().approximate(), 1e-14);
    }

    @Test
    public void aResultTooRareForTheRoundingStillWidensTheMean() {
        Mean mean = analyse(
                        "|- new bool lucky := tt in for i := 1 to 10^12 do if coin then lucky := ff; new int r in if lucky then { if coin then r := 5 else r := 7 }; r",
                        OptionalInt.empty())
                .mean()
                .orElseThrow();
        assertTrue(mean.high().orElseThrow().signum() > 0);
    }

    @Test
    public void fractionsThatStayShortAreExactAfterAnyNumberOfRounds() {
        assertEquals(
                "success 1/3, failure 2/3",
                totals(
                        "|- new bool b in new int i := 1000000000000 in while i > 0 do { if coin then b := coin(1/3) else b := not coin(2/3); i := i - 3 }; assert b"));
        assertEquals(
                "success 1",
                totals(
                        "|- new int x := 1 in new int i in while i < 1000000000000 do { x := x * 3 % 7; i := i + 1 }; assert x = 4"));
    }

    @Test
    public void aSpecialRoundInTheMiddleIsNotSkipped() {
        assertEquals(
                "success 1/2, failure 1/2",
                totals(
                        "|- new int i in while i < 1000000000000 do { if i = 123456789012 then assert coin; i := i + 1 }"));
    }

    @Test
    public void eachValueOfADrawnParameterGetsItsOwnPower() {
        Reliability result = analyse(
                "n : exp int[10] |- new int k := n in new int i in while i < 1000000000 do { if coin(1/1000000000) && n < k then abort; i := i + 1 }",
                OptionalInt.of(9));
        assertEquals(
                IntStream.range(0, 10)
                        .mapToDouble(k -> Math.exp(-k / 10.0))
                        .average()
                        .orElseThrow(),
                result.totals().success().approximate(),
                1e-9);
    }

    @Test
    public void longLoopsNest() {
        Reliability result = analyse(
                "|- new int j in while j < 1000000 do { new int i in while i < 1000000 do { if coin(1/1000000000000) then abort; i := i + 1 }; j := j + 1 }",
                OptionalInt.of(9));
        assertEquals(Math.exp(-1), result.totals().success().approximate(), 1e-10);
    }

    @Test
    public void aLoopThatOnlyCountsHasAClosedForm() {
        assertEquals(
                "success 3/4, failure 1/4",
                totals(
                        "n : exp int[4294967296] |- new int t := n in new int s in while t > 0 do { t := t - 1; s := s + 2 }; assert s < 6442450944"));
        assertEquals(
                "success 1",
                totals(
                        "|- new int s in new int i in while i != 2000000000 do { i := i + 2; s := s + i }; assert s = 1000000001000000000"));
        assertEquals(
                "success 1/2, divergence 1/2",
                totals("n : exp int[1000000] |- new int i := n in while i != 0 do i := i - 2"));
    }

    @Test
    public void aWalkThatDriftsAwayIsProvedToDiverge() {
        Totals totals = analyse(
                        "|- new int x := 2 in while x > 0 do if coin(3/5) then x := x + 1 else x := x - 1",
                        OptionalInt.empty())
                .totals();
        assertTrue(totals.grey().compareTo(Totals.NEGLIGIBLE) < 0);
        assertTrue(totals.success().compareTo(Rational.of(4, 9)) <= 0
                && totals.divergence().compareTo(Rational.of(5, 9)) <= 0);
    }

    @Test
    public void aFairWalkIsNot() {
        Totals totals = Programs.analyseWithin(
                        WORK / 4,
                        "|- new int x := 1 in while x > 0 do if coin then x := x + 1 else x := x - 1",
                        Programs.byTables(Programs.settings(-1, 0)),
                        new BuiltinCounter())
                .reliability()
                .totals();
        assertEquals(Rational.ZERO, totals.divergence());
        assertTrue(totals.success().approximate() > 0.999);
    }
}
