package org.playcount.analysis.tests;

import static org.junit.Assert.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.Test;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.results.Totals;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.builtin.BuiltinCounter;

/** What one spelling of a program gets within little work, the others get too. */
public class SpellingTest {
    private static final long WORK = 1_000_000;

    private static Reliability analyse(String text, EngineChoice engine) {
        Reliability result = Programs.analyseWithin(
                        WORK,
                        text,
                        Options.DEFAULT.withPlays(0).withMethod(engine, OptionalInt.empty()),
                        new BuiltinCounter())
                .reliability();
        assertEquals(text, Optional.empty(), result.interruption());
        return result;
    }

    private static Mean mean(String text) {
        return analyse(text, EngineChoice.AUTO).mean().orElseThrow();
    }

    private static String list(int count, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(", "));
    }

    private static void assertNear(double expected, Mean mean) {
        assertEquals(expected, mean.low().orElseThrow().approximate(), 1e-9 * Math.abs(expected));
        assertEquals(expected, mean.high().orElseThrow().approximate(), 1e-9 * Math.abs(expected));
    }

    @Test
    public void aSharedOperandIsEvaluatedOnce() {
        for (String result : List.of(
                "max(" + list(60, i -> (i + 1) + " * x") + ")",
                "-min(" + list(60, i -> "x * " + (-1 - i)) + ")",
                "abs(".repeat(60) + "60 * x" + " - 0 * x)".repeat(60))) {
            for (EngineChoice engine : List.of(EngineChoice.TABLES, EngineChoice.FACTORS)) {
                assertEquals(
                        Map.of("0", Rational.of(1, 2), "60", Rational.of(1, 2)),
                        analyse("|- new int x := uniform(0, 1) in " + result, engine)
                                .distribution()
                                .orElseThrow()
                                .byName());
            }
        }
    }

    @Test
    public void nestedQuotientsAreComparedInLinearTime() {
        // Halving x + 1 again and again leads each x from 1 on to 1, and leaves 0.
        String halved = "(".repeat(60) + "x" + " + 1) / 2".repeat(60);
        assertEquals(
                Rational.of(1, 8),
                analyse("|- new int x := uniform(0, 7) in assert " + halved + " = 1", EngineChoice.AUTO)
                        .totals()
                        .failure());
    }

    @Test
    public void anExtremeOfManyDrawsHoldsOneValue() {
        Mean inALoop = mean("|- new int m in for i := 1 to 15 do m := max(m, uniform(1, 6)); m");
        assertEquals(inALoop, mean("|- max(" + list(15, i -> "uniform(1, 6)") + ")"));
        assertEquals(inALoop, mean("die : exp int[1..6] |- 7 - min(" + list(15, i -> "die") + ")"));
    }

    @Test
    public void anExtremeOfManyCellsIsFactored() {
        assertEquals(
                Rational.of(1, 1L << 30),
                analyse(
                                "|- new int a[30] in for i := 0 to 29 do a[i] := uniform(0, 1); assert min("
                                        + list(30, i -> "a[" + i + "]") + ") = 0",
                                EngineChoice.AUTO)
                        .totals()
                        .failure());
    }

    @Test
    public void aBoundedRegisterThatFeedsTheResultLeavesTheMeanExact() {
        for (String step : List.of("k := 1 - k", "k := (k + 1) % 2", "if k = 1 then k := 0 else k += 1")) {
            assertEquals(
                    step,
                    Optional.of(Rational.of(2, 3)),
                    mean("|- new int k in new int x in while coin do { " + step + "; x += k }; x")
                            .exact());
        }
        assertEquals(
                mean("|- new int k in new int x in while coin do { if k = 6 then k := 0 else k += 1; x += k }; x"),
                mean("|- new int k in new int x in while coin do { k := (k + 1) % 7; x += k }; x"));
    }

    @Test
    public void negativeTermsDoNotCostALongLoopItsMean() {
        BiFunction<String, String, Mean> loop =
                (step, result) -> mean("|- new int c in for i := 1 to 10^6 do { assert coin(1 - 1e-9); if coin then "
                        + step + " }; " + result);
        assertNear(500_001, loop.apply("c += 1", "c + 1"));
        assertNear(499_999, loop.apply("c += 1", "c - 1"));
        assertNear(-499_993, loop.apply("c += 1", "7 - c"));
        assertNear(500_000, loop.apply("c += 3 else c -= 2", "c"));
    }

    @Test
    public void aFlagOfALongLoopHasItsMean() {
        assertNear(
                -Math.expm1(1e6 * Math.log1p(-1e-6)),
                mean("|- new int x in for i := 1 to 10^6 do if coin(1e-6) then x := 1; x"));
    }

    @Test
    public void aWalkDriftsAwayWhetherItsStepIsDrawnOrDecided() {
        for (String step : List.of(
                "if coin(1/4) then pop -= 1 else if coin(2/3) then pop += 1",
                "pop += draw {0: 1, 1: 1, 2: 2} - 1",
                "pop := min(uniform(0, 3), 2) + pop - 1")) {
            Totals totals = analyse("|- new int pop := 1 in while pop > 0 do " + step, EngineChoice.TABLES)
                    .totals();
            assertEquals(step, 0.5, totals.success().approximate(), 1e-12);
            assertEquals(step, 0.5, totals.divergence().approximate(), 1e-12);
        }
    }

    @Test
    public void fewResultsAreListedWhateverTheLoopBeforeThem() {
        assertEquals(
                Map.of("1", Rational.of(2, 3), "4", Rational.of(1, 3)),
                analyse(
                                "|- new int x in while coin do x := 1 - x; if x = 0 then (if x < 5 then 1 else 2) else if x = 7 then 3 else 4",
                                EngineChoice.AUTO)
                        .distribution()
                        .orElseThrow()
                        .byName());
    }
}
