package org.playcount.analysis.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.math.BigInteger;
import java.util.List;
import java.util.OptionalInt;
import org.junit.Test;
import org.playcount.analysis.ReliabilityAnalysis;
import org.playcount.analysis.conditions.Polytopes;
import org.playcount.analysis.engine.Query;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.PlayCondition;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.results.Totals;
import org.playcount.base.Budget;
import org.playcount.base.Thresholds;
import org.playcount.base.numbers.Range;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.construction.GameSemantics;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Junction;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Sort;

/** Paths that random programs hardly ever take, against the same program with the usual thresholds or an answer by hand. */
public class RarePathsTest {
    private static Reliability analyse(String program, Thresholds thresholds) {
        return Programs.analyse(program, Programs.settings(-1, 0), new BuiltinCounter(), Budget.unlimited(thresholds));
    }

    @Test
    public void aConditionMayHoldAComparisonAndItsOpposite() {
        assertEquals(
                "success 7/10, failure 3/10",
                Programs.totals(
                        Programs.analyse(
                                "n : exp int[10] |- new int x := n in new int y := n in assert (x < 5 and y < 4) or (x >= 5 and y >= 0)")));
    }

    @Test
    public void aProductIsSplitOnItsNarrowerSide() {
        // Of the sums 0, 1, 1 and 2, the first always passes, the next for x < 50, and the last for x < 25.
        assertEquals(
                "success 9/16, failure 7/16",
                Programs.totals(Programs.analyse("b : exp int[2], x : exp int[100] |- assert (b + b) * x < 50")));
    }

    @Test
    public void aConditionThatDoublesInEveryRoundStaysRight() {
        assertEquals(
                "success 1/2, failure 1/2",
                Programs.totals(Programs.analyse(
                        "|- new bool p := coin in new bool q := coin in new int i in while i < 9 do { p := p != q; i := i + 1 }; assert p",
                        Programs.settings(-1, 0),
                        Programs.playByPlay(),
                        Budget.unlimited())));
    }

    @Test
    public void playsThatLeaveGreyDoNotWinAgainstTheEngine() {
        String program = "a : exp int[1000] |- new int x := a in assume 2 * a < x; while coin do skip; assert x < 500";
        Reliability raced = analyse(program, Thresholds.USUAL.with("HEAD_START_ON_PLAYS", 1));
        assertEquals(Rational.ZERO, raced.totals().grey());
        assertEquals(analyse(program, Thresholds.USUAL).totals(), raced.totals());
    }

    @Test
    public void emptyBucketsAreLeftOut() {
        Distribution distribution = analyse(
                        "n : exp int[5] |- if coin then n else 995 + n", Thresholds.USUAL.with("RESULTS_LISTED", 5))
                .distribution()
                .orElseThrow();
        assertEquals(
                List.of("0..199", "800..999"),
                distribution.rows().stream().map(distribution::nameOf).toList());
    }

    @Test
    public void aCounterThatStepsOverItsBoundByAnUnknownAmountEndsNothing() {
        Totals totals = Programs.analyse(
                        "n : exp int[1..2] |- new int i := 2 in while i != 0 do { if coin then abort; i := i - n }")
                .totals();
        assertEquals(Rational.of(5, 16), totals.success());
    }

    @Test
    public void aTermWithoutAReliabilityIsRefused() {
        for (String program :
                List.of("n : exp int |- assert n > 0", "x[k] : var bool |- assert x[0]", "x : var bool |- x")) {
            Automaton automaton = GameSemantics.automatonOf(Programs.judgement(program), Budget.unlimited());
            assertThrows(
                    IllegalArgumentException.class,
                    () -> ReliabilityAnalysis.totals(
                            new Query(automaton, new Bounds(OptionalInt.empty(), 2)),
                            EngineChoice.AUTO,
                            Budget.unlimited()));
        }
    }

    @Test
    public void aDisequalityWithOneSideRuledOutIsOnePolytope() {
        Variable fixed = new Variable(0, "S", Sort.INT, Interval.of(Range.of(0, 3)));
        Variable other = new Variable(1, "N", Sort.INT, Interval.of(Range.of(0, 2)));
        Formula condition = Junction.all(List.of(
                Comparison.equal(Sum.of(fixed), Sum.ZERO),
                Comparison.equal(Sum.of(fixed), Sum.of(other)).negate()));
        assertEquals(
                List.of(BigInteger.TWO),
                Polytopes.of(new PlayCondition(condition, List.of(fixed, other), ""), Budget.unlimited())
                        .orElseThrow()
                        .stream()
                        .map(polytope -> new BuiltinCounter().count(polytope, Budget.unlimited()))
                        .toList());
    }
}
