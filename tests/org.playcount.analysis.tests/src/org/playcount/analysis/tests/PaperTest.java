package org.playcount.analysis.tests;

import static org.junit.Assert.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.Assume;
import org.junit.Test;
import org.playcount.analysis.results.Play;
import org.playcount.analysis.results.Reliability;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.latte.LatteCounter;
import org.playcount.games.construction.GameSemantics;

/** The worked examples of Dimovski's paper. */
public class PaperTest {
    private static final String COUNTER =
            "n : exp int[10] |- new int x := 0 in while !x < n do x := !x + 1; if !x > 1 then abort : com";
    private static final String CALLBACK =
            "f : com → expint₁₀ ⊢₅ new_int x := 0 in if f(x := !x + 1) + !x > 3 then skip else abort : com";
    static final String SEARCH = """
            const k = 3; const n = 10;
            x[k] : var int[n], y : exp int[n] |-
            new int i := 0 in new int p := y in
            while i < k do { if x[i] = p then abort; i := i + 1 } : com""";

    @Test
    public void confidenceGrowsWithDepth() {
        assertEquals(
                List.of(
                        "success 1/10, grey 9/10",
                        "success 7/25, grey 18/25",
                        "success 7/25, failure 27/125, grey 63/125",
                        "success 7/25, failure 261/625, grey 189/625"),
                IntStream.range(0, 4)
                        .mapToObj(depth -> Programs.totals(Programs.analyse(COUNTER, Programs.settings(depth, 0))))
                        .toList());
        assertEquals("success 7/25, failure 18/25", Programs.totals(Programs.analyse(COUNTER)));
    }

    @Test
    public void aPlayHasMovesAReadableConditionAndAWitness() {
        Play play = Programs.analyse(COUNTER, Programs.settings(1, 20)).plays().get(1);
        assertEquals(List.of("run", "q^n", "N₁^n", "q^n", "N₂^n", "done"), play.moveTexts());
        assertEquals("N₁ ≥ 1 ∧ N₂ ≤ 1", play.condition().text());
        assertEquals(Optional.of(new Play.Counts(BigInteger.valueOf(18), BigInteger.valueOf(100))), play.counts());
        assertEquals(Map.of("N₁", "1", "N₂", "0"), play.witness());
    }

    @Test
    public void anUndefinedFunctionUsesItsArgumentUpToTheBound() {
        Reliability result = Programs.analyse(CALLBACK);
        assertEquals("success 4/5, failure 1/5", Programs.totals(result));
        assertEquals(9, result.plays().size());
    }

    @Test
    public void linearSearchHasEightFeasiblePlays() {
        Reliability result = Programs.analyse(SEARCH);
        assertEquals("success 729/1000, failure 271/1000", Programs.totals(result));
        assertEquals(8, result.plays().size());
    }

    @Test
    public void linearSearchOverTenCellsIsNotThePapersFigure() {
        Reliability result = Programs.analyse(SEARCH.replace("k = 3", "k = 10"));
        assertEquals(
                Rational.of(3_486_784_401L, 10_000_000_000L), result.totals().success());
        assertEquals(20, result.plays().size());
    }

    @Test
    public void theFiguresKeepTheirSize() {
        assertEquals(7, states(COUNTER));
        for (String program : List.of(
                SEARCH,
                SEARCH.replace("k = 3", "k = 1000000").replace("n = 10", "n = 65536"),
                SEARCH.replace("k = 3", "k = 1"),
                SEARCH.replace("const k = 3;", ""))) {
            assertEquals(9, states(program));
        }
    }

    @Test
    public void latteGivesTheSameResults() {
        String latte = System.getenv().getOrDefault("PLAYCOUNT_LATTE", "");
        Assume.assumeFalse("PLAYCOUNT_LATTE is not set", latte.isBlank());
        for (String program : List.of(COUNTER, CALLBACK, SEARCH)) {
            Reliability builtin = Programs.analyse(program);
            Reliability counted =
                    Programs.analyse(program, Options.DEFAULT, new LatteCounter(latte), Budget.unlimited());
            assertEquals(builtin.totals(), counted.totals());
            assertEquals(
                    builtin.plays().stream().map(Play::counts).toList(),
                    counted.plays().stream().map(Play::counts).toList());
        }
    }

    private static int states(String program) {
        return GameSemantics.automatonOf(Programs.judgement(program), Budget.unlimited())
                .states()
                .size();
    }
}
