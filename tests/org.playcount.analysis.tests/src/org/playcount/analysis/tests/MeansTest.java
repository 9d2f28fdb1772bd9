package org.playcount.analysis.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.Test;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Reliability;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.builtin.BuiltinCounter;

/** Counters that only grow, with means from the textbook. */
public class MeansTest {
    private static final String TRIES = "|- new int n := 1 in while coin(2/3) do n := n + 1; ";

    private static Reliability analyse(String program) {
        Reliability result = Programs.analyseWithin(
                        3_000_000, program, Options.DEFAULT.withPlays(0), new BuiltinCounter())
                .reliability();
        assertEquals(Optional.empty(), result.interruption());
        return result;
    }

    private static String mean(String program) {
        Reliability result = analyse(program);
        assertEquals(Rational.ZERO, result.totals().grey());
        return result.mean().flatMap(Mean::exact).orElseThrow().toString();
    }

    @Test
    public void aGeometricCounterHasItsMeanVarianceAndFirstValues() {
        Reliability result = analyse(TRIES + "!n");
        assertEquals(Optional.of(Rational.of(3, 1)), result.mean().flatMap(Mean::exact));
        assertEquals(Optional.of(Rational.of(6, 1)), result.variance());
        Distribution distribution = result.distribution().orElseThrow();
        int rows = distribution.rows().size();
        assertEquals(Rational.of(2, 9), distribution.byName().get("2"));
        assertEquals(
                Rational.of(BigInteger.TWO.pow(rows), BigInteger.valueOf(3).pow(rows)),
                distribution.byName().get(rows + 1 + ".."));
    }

    @Test
    public void aFallingCounterHasItsTailFirst() {
        assertTrue(analyse(TRIES + "5 - 2 * n")
                .distribution()
                .orElseThrow()
                .byName()
                .keySet()
                .iterator()
                .next()
                .startsWith("..-"));
        assertEquals("-1", mean(TRIES + "5 - 2 * n"));
    }

    @Test
    public void aCounterThatGoesBothWaysHasOnlyATail() {
        Reliability result = analyse("|- new int x in while coin do if coin(2/3) then x := x + 1 else x := x - 1; !x");
        assertEquals(Optional.of(Rational.of(1, 3)), result.mean().flatMap(Mean::exact));
        assertEquals(
                Map.of("..", Rational.ONE), result.distribution().orElseThrow().byName());
    }

    @Test
    public void polynomialsFollowFromHigherMoments() {
        assertEquals("15", mean(TRIES + "n * n"));
        assertEquals("111", mean(TRIES + "n * n * n"));
        assertEquals("33/8", mean("|- new int n in new int s in while coin(1/3) do { n += 1; s += n }; s * s"));
        assertEquals("3", mean(TRIES + "new int m in while coin do m := m + 1; n * m"));
    }

    @Test
    public void theMeanIsGivenSuccess() {
        // Each way, a further round has the chance 1/4 among the runs that succeed.
        for (String loss : List.of("abort", "diverge", "assume ff")) {
            assertEquals("1/3", mean("|- new int n in while coin do { n := n + 1; if coin then " + loss + " }; !n"));
        }
    }

    @Test
    public void anInnerCounterMayBeResetAndSummed() {
        assertEquals(
                "2",
                mean(
                        "|- new int all in while coin(2/3) do { new int n in while coin do n := n + 1; all := all + n }; !all"));
    }

    @Test
    public void aWideDrawThatIsOnlyComparedWithConstantsIsNoObstacle() {
        assertEquals("4294967296", mean("x : exp int[4294967296] |- new int n := 1 in while x != 7 do n := n + 1; !n"));
    }

    @Test
    public void aCounterThatIsOnlyComparedSaturatesInBothEngines() {
        for (Options settings : List.of(Programs.settings(-1, 0), Programs.byTables(Programs.settings(-1, 0)))) {
            assertEquals(
                    "success 19/27, failure 8/27",
                    Programs.totals(Programs.analyse(TRIES + "assert n <= 3", settings)));
        }
    }

    @Test
    public void aMeanThatIsInfiniteOrUndefinedIsNotShownAsFinite() {
        for (String update : List.of(
                "x := 2 * x",
                "x := x + x",
                "if coin then x := 3 * x else x := -3 * x",
                "{ new int y := x in x := x + y }")) {
            assertEquals(
                    update,
                    Optional.empty(),
                    analyse("|- new int x := 1 in while coin do " + update + "; !x")
                            .mean()
                            .flatMap(Mean::high));
        }
    }

    @Test
    public void finitelyManyResultsAreAllListedWithTheirVariance() {
        Reliability result = analyse(
                "d : exp int[3] |- new int n in new int i in while i < 2 do { while d = 0 do skip; if coin then n := n + 1; i := i + 1 }; !n");
        assertEquals(
                List.of("0", "1", "2"),
                List.copyOf(result.distribution().orElseThrow().byName().keySet()));
        assertEquals(Optional.of(Rational.of(1, 2)), result.variance());
    }

    @Test
    public void aCountOverABillionRoundsHasItsMean() {
        String rounds = "|- new int n in new bool bad in new int i in while i < 1000000000 do { i := i + 1; ";
        assertEquals("250000000", mean(rounds + "if coin(1/4) then n := n + 1 }; !n"));
        // The chance of a bad round is (1 − 4^−k) / 3, which adds up to a third of the rounds, less a ninth.
        Mean bursts = analyse(rounds + "if bad then bad := coin else bad := coin(1/4); if bad then n := n + 1 }; !n")
                .mean()
                .orElseThrow();
        Rational limit = Rational.of(2_999_999_999L, 9);
        assertTrue(bursts.contains(limit));
        assertTrue(bursts.high().orElseThrow().minus(bursts.low().orElseThrow()).approximate() < 1e-12);
    }

    @Test
    public void aFlagThatAnInnerLoopSetsIsBounded() {
        String rounds =
                "|- new int x in new int c[3] in while coin(2/3) do { for i := 0 to 2 do { %s }; for i := 0 to 2 do x += c[i] }; x";
        assertEquals("18/7", mean(rounds.replace("%s", "if coin(1/3) then c[i] := 1 - c[i]")));
        assertEquals("18/5", mean(rounds.replace("%s", "if coin(1/3) then c[i] := 1")));
        assertEquals("18", mean(rounds.replace("%s", "if coin(2/3) then skip else c[i] := 5")));
    }

    @Test
    public void aFlagThatIsFirstSetAfterOtherVariablesHaveGrownIsBounded() {
        String rounds = """
                |- new int x in new int k in new int c[3] in
                while coin(2/3) do {
                  if k = 1 then k := 0 else k += 1;
                  if k = 0 then x += 1;
                  for i := 0 to 2 do x += c[i];
                  for i := 0 to 2 do %s
                };
                2 * x - k
                """;
        assertEquals("26/5", mean(rounds.replace("%s", "if coin then c[i] := 1 - min(1, c[i])")));
        assertEquals("36/5", mean(rounds.replace("%s", "if coin then c[i] := 1")));
        assertEquals("318/65", mean(rounds.replace("%s", "if k = 0 then c[i] := 1 - c[i]")));
    }
}
