package org.playcount.analysis.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;
import org.playcount.analysis.results.Interruption;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.results.Totals;
import org.playcount.base.Budget;
import org.playcount.base.Stopped;
import org.playcount.base.numbers.Integers;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.LinearForm;
import org.playcount.counting.ModelCounter;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.counting.summation.Polynomial;
import org.playcount.games.construction.GameSemantics;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.Program;
import org.playcount.tasks.Report;
import org.playcount.tasks.Tasks;
import org.playcount.tasks.reliability.ReliabilityResult;

/** Whatever stops an analysis, its result is sound. */
public class LimitsTest {
    private static final String GEOMETRIC =
            "b : exp bool |- new int tries in while b do tries := tries + 1; if tries >= 3 then abort";

    @Test
    public void anEndlessLoopIsFollowedUntilGreyIsNegligible() {
        Reliability result = Programs.analyse(GEOMETRIC);
        assertEquals(Rational.of(7, 8), result.totals().success());
        assertTrue(result.totals().grey().compareTo(Totals.NEGLIGIBLE) < 0);
        assertEquals(Optional.empty(), result.interruption());
    }

    @Test
    public void aLoopThatACounterEndsIsFollowedToItsEnd() {
        Reliability result = Programs.analyse(
                "b : exp bool |- new int i in while i < 100 do { if b then abort; i := i + 1 }",
                Programs.settings(-1, 0));
        assertEquals(
                Rational.of(BigInteger.ONE, BigInteger.TWO.pow(100)),
                result.totals().success());
        assertEquals(Rational.ZERO, result.totals().grey());
    }

    @Test
    public void aCancelLeavesTheRestGrey() {
        double[] confidence = {0};
        Budget budget = new Budget(
                Duration.ofMinutes(1), () -> confidence[0] > 0.4, value -> confidence[0] = value.confidence());
        Reliability result = Programs.analyse(
                "b : exp bool |- new int i in if b then abort else while i * i >= i do i := i + 1",
                Options.DEFAULT,
                new BuiltinCounter(),
                budget);
        assertEquals("failure 1/2, grey 1/2", Programs.totals(result));
        assertEquals(
                Interruption.Cause.CANCELLED,
                result.interruption().orElseThrow().cause());
    }

    @Test
    public void progressShowsConfidenceRising() {
        List<Double> reported = new ArrayList<>();
        Programs.analyse(
                "x : exp int[100] |- new int i in while i < 5000 && x != 0 do i := i + 1",
                Programs.settings(-1, 0),
                new BuiltinCounter(),
                new Budget(Duration.ofMinutes(1), () -> false, status -> reported.add(status.confidence())));
        assertEquals(reported.stream().sorted().toList(), reported);
        assertTrue(reported.toString(), reported.stream().anyMatch(value -> value > 0 && value < 0.999));
    }

    @Test
    public void aStoppedRunCutsVeryLongFractionsDownwards() {
        Reliability result = Programs.analyseWithin(
                        300_000,
                        "x : exp int[1000000007] |- new int i in while i < 1000000 do { assert x != 0; assert x != 1; i := i + 1 }",
                        Programs.settings(-1, 0),
                        new BuiltinCounter())
                .reliability();
        Rational failure = result.totals().failure();
        assertTrue(result.interruption().isPresent());
        assertEquals(1, failure.denominator().bitCount());
        assertEquals(
                failure,
                result.failures().stream().map(Reliability.Failure::probability).reduce(Rational.ZERO, Rational::plus));

        int draws = (int) Math.round(Math.log1p(-failure.approximate()) / Math.log1p(-1 / 1_000_000_007.0));
        Rational exact = Rational.ONE.minus(Rational.of(
                BigInteger.valueOf(1_000_000_006).pow(draws),
                BigInteger.valueOf(1_000_000_007).pow(draws)));
        Rational lost = exact.minus(failure);
        assertTrue(lost.signum() > 0);
        assertTrue(lost.compareTo(Rational.of(BigInteger.ONE, BigInteger.TEN.pow(4900))) < 0);
    }

    @Test
    public void aTimeLimitLeavesTheRestGrey() {
        Reliability result = Programs.analyse(
                "|- new int i in while i * i >= i do i := i + 1",
                Options.DEFAULT,
                new BuiltinCounter(),
                Budget.within(Duration.ofSeconds(2)));
        assertEquals("grey 1", Programs.totals(result));
        assertTrue(result.interruption().isPresent());
    }

    @Test
    public void numbersThatExplodeMeetTheirLimit() {
        Reliability result = Programs.analyse("|- new int x := 2 in while x > 0 do x := x * x");
        assertEquals("grey 1", Programs.totals(result));
        assertEquals(
                Interruption.Cause.NUMBER_LIMIT,
                result.interruption().orElseThrow().cause());
    }

    @Test
    public void aCounterThatLiesIsCaught() {
        ModelCounter offByOne = Programs.counter((system, budget) -> new BuiltinCounter()
                .count(system, budget)
                .add(system.box().size() == 1 ? BigInteger.ONE : BigInteger.ZERO));
        Reliability result = Programs.analyse(
                "n : exp int[10] |- if n < 5 then abort", Options.DEFAULT, offByOne, Budget.unlimited());
        assertEquals("grey 1", Programs.totals(result));
        assertEquals(
                Interruption.Cause.COUNTER_FAILED,
                result.interruption().orElseThrow().cause());
    }

    @Test
    public void aDomainOfAThousandDigitsNeedsNoPrimeOfThatLength() {
        String program = "a : exp int[" + BigInteger.TEN.pow(1000) + "] |- assert 1031*a + 2053*a < 4099*a";
        Totals totals = Programs.analyseWithin(1_000_000, program, Programs.settings(-1, 0), new BuiltinCounter())
                .reliability()
                .totals();
        assertEquals(Rational.ZERO, totals.grey());
        // The left side is 1542 on average, and never exceeds the greatest value of the right.
        assertEquals(1 - 1542.0 / 4099, totals.success().approximate(), 1e-12);
    }

    @Test
    public void arithmeticOnHugeNumbersLooksForACancel() {
        Random random = new Random(5);
        BigInteger huge = new BigInteger(100_000, random);
        Budget cancelled = new Budget(Duration.ofMinutes(1), () -> true, confidence -> {});
        for (Runnable work : List.<Runnable>of(
                () -> Rational.of(huge, new BigInteger(100_000, random)),
                () -> Integers.product(Stream.of(huge, huge)),
                () -> Polynomial.constant(huge).times(LinearForm.variable(0)))) {
            assertEquals(Optional.of(Interruption.of(Stopped.Reason.CANCELLED)), Interruption.during(cancelled, work));
        }
    }

    @Test
    public void aTaskThatIsStuckInALibraryIsLeftBehind() {
        CompletableFuture<BigInteger> answer = new CompletableFuture<>();
        AtomicBoolean stuck = new AtomicBoolean();
        Report<ReliabilityResult> report = Programs.reliability(
                "|- skip",
                Options.DEFAULT,
                Programs.counter((system, budget) -> {
                    stuck.set(true);
                    return answer.join();
                }),
                new Budget(Duration.ofMinutes(1), stuck::get, confidence -> {}));
        answer.complete(BigInteger.ZERO);
        assertEquals(Optional.empty(), report.result());
        assertEquals(
                List.of(Code.CANCELLED),
                report.problems().stream().map(Problem::code).toList());
    }

    @Test
    public void silentDecisionsDoNotMultiplyTransitions() {
        String program = "n : exp int[100] |- new int x := n in new int y in "
                + IntStream.range(0, 30)
                        .mapToObj(i -> "if x % " + (i + 2) + " = 0 then y := y + 1;")
                        .collect(Collectors.joining())
                + "if y > 5 then abort";
        assertTrue(GameSemantics.automatonOf(Programs.judgement(program), Budget.unlimited())
                        .transitions()
                        .size()
                < 300);
    }

    @Test
    public void rangesThatSquareOnEveryLineDoNotStopTheAutomatonFromBeingBuilt() {
        String text = "n : exp int[3] |- new int y := n in "
                + "if coin then y := y * y; assert 7 / (y + 1) >= 0; ".repeat(60) + "skip";
        assertTrue(Tasks.automaton(Program.of(text), Map.of(), Budget.within(Duration.ofMinutes(1)))
                .result()
                .isPresent());
    }
}
