package org.playcount.analysis.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.Test;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Reliability;
import org.playcount.base.Budget;
import org.playcount.base.Thresholds;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.construction.GameSemantics;
import org.playcount.games.tails.ResultTail;

/** Models as people first write them, each kind in several spellings, with values that were worked out another way. */
public class NaturalModelsTest {
    private static final long WORK = 2_000_000;

    private static Reliability within(long work, String text, EngineChoice engine) {
        return Programs.analyseWithin(
                        work,
                        text,
                        Options.DEFAULT.withPlays(0).withMethod(engine, OptionalInt.empty()),
                        new BuiltinCounter())
                .reliability();
    }

    private static Reliability analyse(String text) {
        Reliability result = within(WORK, text, EngineChoice.AUTO);
        assertEquals(text, Optional.empty(), result.interruption());
        return result;
    }

    private static Rational chanceOfTrue(String text) {
        return analyse(text).distribution().orElseThrow().chanceOf(true).orElseThrow();
    }

    private static Rational exactMean(String text) {
        return analyse(text).mean().flatMap(Mean::exact).orElseThrow();
    }

    private static void assertEncloses(double expected, Reliability result) {
        Mean mean = result.mean().orElseThrow();
        assertEquals(expected, mean.low().orElseThrow().approximate(), 1e-7 * expected);
        assertEquals(expected, mean.high().orElseThrow().approximate(), 1e-7 * expected);
    }

    private static Rational power(Rational base, int exponent) {
        return Rational.of(base.numerator().pow(exponent), base.denominator().pow(exponent));
    }

    @Test
    public void interchangeableCellsAreKeptSorted() {
        Rational cellIsSet = Rational.ONE.minus(power(Rational.of(999, 1000), 100));
        assertEquals(
                cellIsSet,
                chanceOfTrue(
                        "h : exp int[1000] |- new bool bits[1000] in for i := 1 to 100 do bits[h] := true; !bits[h]"));
        assertEquals(Rational.of(30, 1).times(power(Rational.of(29, 30), 12)), exactMean("""
                        |- new int bin[30] in for b := 1 to 12 do bin[uniform(1, 30) - 1] += 1;
                        new int empty in for i := 29 downto 0 do if bin[i] = 0 then empty += 1; empty"""));
        // A rumour among n people takes 2·n·H(n − 1) calls on average.
        assertEquals(
                IntStream.range(1, 30).mapToObj(k -> Rational.of(60, k)).reduce(Rational.ZERO, Rational::plus),
                exactMean("""
                        |- new bool knows[30] in knows[7] := true; new int told := 1 in new int calls in
                        while told < 30 do {
                          new int a := uniform(0, 29) in new int b := uniform(0, 29) in
                          if a != b && knows[a] && not knows[b] then { knows[b] := true; told += 1 };
                          calls += 1
                        }; calls"""));
    }

    @Test
    public void valuesThatAreOnlyMovedNeedOnlyTheirClass() {
        assertEquals(Rational.of(3, 100), chanceOfTrue("""
                |- new int a := 0 in new int b := 1 in new int c := 2 in
                for i := 3 to 99 do {
                  new int j := uniform(0, i) in if j = 0 then a := i else if j = 1 then b := i else if j = 2 then c := i
                };
                a = 77 or b = 77 or c = 77"""));
        assertEquals(Rational.of(1, 20 * 19), chanceOfTrue("""
                |- new int a[20] in for i := 0 to 19 do a[i] := i + 1;
                for i := 19 downto 1 do { new int j := uniform(0, i) in new int t := a[j] in a[j] := a[i]; a[i] := t };
                a[3] = 17 and a[9] = 5"""));
    }

    @Test
    public void queuesThatAreTestedTogetherDoNotCostTheirProduct() {
        String step = "let step(q : var int) = { if coin(0.4) then q += 1; if q > 0 && coin then q -= 1 } in ";
        Rational one = analyse("|- " + step + "new int q in for t := 1 to 30 do { step(q); assert q < 9 }")
                .totals()
                .success();
        for (String queues : List.of(
                "new int q[6] in for t := 1 to 30 do { for i := 0 to 5 do step(q[i]); assert max(q[0], q[1], q[2], q[3], q[4], q[5]) < 9 }",
                """
                new int a in new int b in new int c in new int d in new int e in new int f in
                for t := 1 to 30 do {
                  step(a); step(b); step(c); step(d); step(e); step(f);
                  if a >= 9 or b >= 9 or c >= 9 or d >= 9 or e >= 9 or f >= 9 then abort
                }""")) {
            assertEquals(power(one, 6), analyse("|- " + step + queues).totals().success());
        }
    }

    @Test
    public void aLoopOfIndependentDrawsIsOneDraw() {
        for (String round : List.of(
                "new int gone in for p := 1 to s do gone += draw {0: 3, 1: 1}; s -= gone",
                "new int left in while s > 0 do { s -= 1; if uniform(1, 4) > 1 then left += 1 }; s := left")) {
            assertEquals(
                    Rational.of(400 * 27, 64),
                    exactMean("|- new int s := 400 in for day := 1 to 3 do { " + round + " }; s"));
        }
    }

    @Test
    public void meansAreExactWhereTheManualPromisesIt() {
        assertEquals(
                Rational.of(6, 1),
                exactMean(
                        "|- new int n in new bool go := true in while go do { n += 1; if n % 3 = 0 then go := coin }; n"));
        assertEquals(Rational.of(-3, 1), exactMean("|- new int n := -1 in while n % 2 != 0 || coin(1/3) do n -= 1; n"));
        assertEquals(Rational.of(36, 1), exactMean("""
                |- new int tries in new bool done in
                while not done do {
                  new int d[3] in for i := 0 to 2 do d[i] := uniform(1, 6);
                  done := d[0] = d[1] and d[1] = d[2]; tries += 1
                }; tries"""));
        assertEquals(
                Rational.of(999, 1001),
                exactMean("a : exp int[1000], b : exp int[1000] |- new int n in while a < b do n += 1; n"));
    }

    @Test
    public void aCounterMayBeAssignedItsOwnRemainder() {
        assertEquals(Rational.of(4, 3), exactMean("|- new int x := 1 in x := (x + uniform(0, 2) + 1) % 2; x += 1; !x"));
    }

    @Test
    public void aGeometricTailAddsNextToNothingToAMean() {
        // The greater of two counts is above k unless both are not: the sum of 2·2^−k − 4^−k, from k = 1.
        assertEncloses(
                5.0 / 3, analyse("|- new int a in new int b in while coin do a += 1; while coin do b += 1; max(a, b)"));
        assertEncloses(1.0 / 3, analyse("|- new int n in while coin do n += 1; n / 2"));
    }

    @Test
    public void aWalkThatDriftsToItsExitHasItsMean() {
        assertEncloses(
                15,
                analyse(
                        "|- new int w := 3 in new int t in while w != 0 do { t += 1; w += draw {-1: 5, 0: 2, 1: 3} }; t"));
        assertEncloses(
                8,
                analyse(
                        "|- new int x in new int y := 4 in new int t in while x < y do { if coin(3/4) then x += 1 else y += 1; t += 1 }; t"));
        // The highest point is at least k with the chance 3 / (4^k − 1).
        assertEncloses(
                IntStream.range(1, 40)
                        .mapToDouble(k -> 3 / (Math.pow(4, k) - 1))
                        .sum(),
                analyse(
                        "|- new int h := 1 in new int top := 1 in while h > 0 do { if coin(0.2) then h += 1 else h -= 1; top := max(top, h) }; top"));
    }

    @Test
    public void aTailWithAnInfiniteMeanIsNotBounded() {
        for (String text : List.of(
                "|- new int h := 1 in new int t in while h > 0 do { t += 1; if coin then h += 1 else h -= 1 }; !t",
                "|- new int h := 1 in new int t in while h != 0 do { t += 1; if coin(1/4) then h += 1 else h -= 2 }; !t",
                "|- new int n in while coin do n += 1; 2 ^ n",
                "|- new int x := 1 in new int y := 1 in while coin do { x += y; y += x }; !x",
                "|- new int n := 1 in while coin(1 - 1 / n) || n < 2 do n += 1; !n",
                "|- new int n := 1 in while coin do { new int m := n in for i := 1 to m do n += 1 }; !n")) {
            Budget budget = Budget.unlimited();
            Automaton automaton = GameSemantics.automatonOf(Programs.judgement(text), budget);
            assertEquals(text, Optional.empty(), ResultTail.of(automaton, budget));
        }
    }

    @Test
    public void aLimitLeavesTheMeanOfALargeTable() {
        Reliability result = within(800_000, """
                |- new int left := 120 in new int cost in
                while left > 0 do { cost += left * left; left := uniform(0, left - 1) }; cost""", EngineChoice.TABLES);
        assertTrue(result.interruption().isPresent());
        // Each smaller value k occurs with the chance 1 / (k + 1).
        assertEquals(
                Optional.of(IntStream.range(1, 120)
                        .mapToObj(k -> Rational.of((long) k * k, k + 1))
                        .reduce(Rational.of(120 * 120, 1), Rational::plus)),
                result.mean().flatMap(Mean::exact));
    }

    @Test
    public void aLimitLeavesBoundsOnATangledCycle() {
        String walk =
                "|- new int x in new int n in while coin(0.9) do { n += 1; x := (x * uniform(2, 7) + uniform(0, 1)) % 5003 }; ";
        Reliability steps = within(WORK, walk + "assert x != 5; n", EngineChoice.TABLES);
        assertTrue(steps.totals().grey().approximate() < 1e-11);
        Mean mean = steps.mean().orElseThrow();
        assertEquals(9, mean.low().orElseThrow().approximate(), 0.1);
        assertEquals(
                mean.low().orElseThrow().approximate(),
                mean.high().orElseThrow().approximate(),
                1e-9);

        Reliability parity = within(WORK / 2, walk + "x % 2", EngineChoice.TABLES);
        assertTrue(parity.interruption().isPresent());
        assertEquals(
                Set.of("0", "1"), parity.distribution().orElseThrow().byName().keySet());
        assertEncloses(parity.distribution().orElseThrow().byName().get("1").approximate(), parity);
    }

    @Test
    public void boundsAreShownWhileTheRunGoesOn() {
        List<String> shown = new CopyOnWriteArrayList<>();
        Budget budget = new Budget(
                SetClock.ticking(100),
                Duration.ofSeconds(5),
                () -> false,
                status -> shown.add(status.figures()),
                Thresholds.USUAL);
        Programs.reliability(
                "|- new int h := 1 in while h > 0 do { if coin then h += 1 else h -= 1 }; assert coin(0.75)",
                Programs.byTables(Options.DEFAULT),
                new BuiltinCounter(),
                budget);
        assertTrue(
                Set.copyOf(shown).toString(),
                shown.stream().anyMatch(figures -> figures.matches("failure (≈ 25|24\\.9).*")));
    }

    @Test
    public void aRegisterStaysBoundedInALoopWithSeveralBackEdges() {
        assertEquals(Rational.of(116, 65), exactMean("""
        |- new int x in new int k in new int m in new int c[3] in
        while coin(2/3) do {
          for i := 0 to 2 do if coin(1/3) then c[i] := 1 - min(1, c[i]);
          assert m < 2; m := max(m, c[0], c[1], c[2]);
          if k = 1 then k := 0 else k += 1; x += k
        }; x + m"""));
    }
}
