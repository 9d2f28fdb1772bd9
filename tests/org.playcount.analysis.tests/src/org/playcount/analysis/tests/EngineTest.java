package org.playcount.analysis.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.Test;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.results.Totals;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Range;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.builtin.BuiltinCounter;

/** Programs with far too many plays to list, and loops without a bound, against answers in closed form. */
public class EngineTest {
    private static final BigInteger WORDS = BigInteger.ONE.shiftLeft(32);
    private static final String DRAW = "x : exp int[4294967296] |- ";

    private static Reliability exact(String program) {
        Reliability result = Programs.analyse(program, Programs.settings(-1, 0));
        assertEquals(program, Rational.ZERO, result.totals().grey());
        return result;
    }

    private static Rational success(String program) {
        return exact(program).totals().success();
    }

    private static String times(int rounds, String body) {
        return "new int i in while i < " + rounds + " do { " + body + "; i := i + 1 }";
    }

    private static BigInteger choose(BigInteger n, int k) {
        BigInteger result = BigInteger.ONE;
        for (int i = 0; i < k; i++) {
            result = result.multiply(n.subtract(BigInteger.valueOf(i))).divide(BigInteger.valueOf(i + 1L));
        }
        return result;
    }

    @Test
    public void linearSearch() {
        Rational expected = Rational.of(WORDS.subtract(BigInteger.ONE).pow(300), WORDS.pow(300));
        String search = DRAW + "new int p := x in " + times(300, "if x = p then abort");
        assertEquals(expected, success(search));
        assertEquals(expected, success(search.replace("i < ", "i != ")));
    }

    @Test
    public void orderedInputs() {
        assertEquals(
                Rational.of(choose(WORDS.add(BigInteger.valueOf(29)), 30), WORDS.pow(30)),
                success(DRAW + "new int last := x in "
                        + times(29, "new int next := x in if next < last then abort; last := next")));
    }

    @Test
    public void aSumIsAsOftenBelowItsMiddleAsAbove() {
        assertEquals(
                Rational.of(1, 2),
                success(DRAW + "new int sum in " + times(21, "sum := sum + x")
                        + "; if 2 * sum > 21 * 4294967295 then abort"));
        assertEquals(
                Rational.of(1, 2),
                success(DRAW + "new int sum := x in " + times(6, "sum := sum + 2 * x")
                        + "; if 2 * sum > 13 * 4294967295 then abort"));
        assertEquals(
                Rational.of(1, 2),
                success("die : exp int[1..6] |- new int sum in " + times(101, "sum := sum + die")
                        + "; if 2 * sum > 707 then abort"));
    }

    @Test
    public void aSumWithManyDifferentCoefficientsIsAsOftenBelowItsMiddleAsAbove() {
        // The coefficients 1 to 21 add up to 231, so the middle is not a whole number.
        Reliability result = Programs.analyseWithin(
                        5_000_000,
                        DRAW + "new int sum in " + times(21, "sum := sum + (i + 1) * x")
                                + "; assert 2 * sum < 231 * 4294967295",
                        Programs.settings(-1, 5),
                        new BuiltinCounter())
                .reliability();
        assertEquals("success 1/2, failure 1/2", Programs.totals(result));
        assertEquals(Rational.of(1, 2), result.failures().get(0).probability());
        assertEquals(Optional.empty(), result.interruption());
    }

    @Test
    public void runningMaximum() {
        BigInteger below = IntStream.range(0, 1000)
                .mapToObj(value -> BigInteger.valueOf(value).pow(40))
                .reduce(BigInteger.ZERO, BigInteger::add);
        assertEquals(
                Rational.of(below, BigInteger.valueOf(1000).pow(41)),
                success("x : exp int[1000] |- new int best in "
                        + times(40, "new int v := x in if v > best then best := v") + "; if x <= best then abort"));
    }

    @Test
    public void birthdays() {
        BigInteger distinct = IntStream.range(0, 12)
                .mapToObj(i -> BigInteger.valueOf(365L - i))
                .reduce(BigInteger.ONE, BigInteger::multiply);
        assertEquals(
                Rational.of(distinct, BigInteger.valueOf(365).pow(12)),
                success(
                        "day : exp int[365] |- new int seen[12] in "
                                + times(
                                        12,
                                        "seen[i] := day; { new int j in while j < i do { if seen[j] = seen[i] then abort; j := j + 1 } }")));
    }

    @Test
    public void largeCoefficientsOnAWeightedSymbol() {
        // The loop makes the two branches meet, so that a's weight is a polynomial.
        String wide = "x : exp int[1000000] |- new int a := x in new int b := x in if b > a then a := b; "
                + times(1, "skip") + "; if 12223 * a + 36674 * x > 20000000000 then abort";
        assertEquals(
                Programs.analyse(wide, Programs.settings(-1, 0), Programs.playByPlay(), Budget.unlimited())
                        .totals(),
                exact(wide).totals());
    }

    @Test
    public void craps() {
        assertEquals(Rational.of(244, 495), success("""
                die : exp int[1..6] |- new int point := die + die in
                if point = 2 or point = 3 or point = 12 then abort;
                if point != 7 and point != 11 then
                  new int roll := die + die in while roll != point do { if roll = 7 then abort; roll := die + die }"""));
    }

    @Test
    public void aFairGamblerWinsInProportionToTheStake() {
        String game =
                "while money > 0 and money < 300 do { if coin then money := money + 1 else money := money - 1 }; if money = 0 then abort";
        assertEquals(Rational.of(7, 300), success("|- new int money := 7 in " + game));
        assertEquals(Rational.of(11, 600), success("stake : exp int[1..10] |- new int money := stake in " + game));
    }

    @Test
    public void aWalkOnASquareLeavesByEachSideEquallyOften() {
        assertEquals(Rational.of(1, 4), success("""
                way : exp int[4] |- new int x in new int y in
                while -12 < x and x < 12 and -12 < y and y < 12 do
                  { new int w := way in if w = 0 then x := x + 1 else if w = 1 then x := x - 1 else if w = 2 then y := y + 1 else y := y - 1 };
                assert x = 12"""));
    }

    @Test
    public void aLoopOverAWideTargetRecursWithItsSymbol() {
        assertEquals(
                Rational.of(1, 2),
                success(DRAW + "new int target := x in while x != target do skip; if target % 2 = 0 then abort"));
    }

    @Test
    public void whatNeverLeavesIsDivergence() {
        assertEquals(
                "success 1/2, divergence 1/2",
                Programs.totals(exact("n : exp int[8] |- new int x := n in while x != 0 do x := (x + 2) % 8")));
        assertEquals(
                "failure 1/2, divergence 1/2",
                Programs.totals(
                        exact(
                                "|- new bool stuck in while tt do if not stuck then { if coin then { if coin then abort else stuck := tt } }")));
    }

    @Test
    public void nestedEndlessLoopsLeaveNegligibleGrey() {
        Totals totals = Programs.analyse(
                        "|- new int total in while coin do { while coin do total := total + 1 }; if total > 2 then abort",
                        Programs.settings(-1, 0))
                .totals();
        assertTrue(totals.grey().compareTo(Totals.NEGLIGIBLE) < 0);
        // The first step comes with chance 1/3, and each further one with chance 2/3.
        Rational failure = Rational.of(4, 27);
        assertTrue(totals.failure().compareTo(failure) <= 0
                && failure.compareTo(totals.failure().plus(totals.grey())) <= 0);
    }

    @Test
    public void aWalkThatMayDriftAwayGivesWhatIsKnownAtTheLimit() {
        Reliability result = Programs.analyseWithin(
                        12_000_000,
                        "|- new int x := 1 in while x > 0 do if coin(2/3) then x := x + 1 else x := x - 1",
                        Programs.settings(-1, 0),
                        new BuiltinCounter())
                .reliability();
        assertEquals(0.5, result.totals().success().approximate(), 1e-9);
        assertTrue(result.totals().success().compareTo(Rational.of(1, 2)) <= 0);
        assertTrue(result.interruption().isPresent());
    }

    @Test
    public void manyResultsComeInExactBucketsWithAnExactExpectation() {
        Distribution distribution = exact(DRAW + "x + x").distribution().orElseThrow();
        assertEquals(Optional.of(Rational.of(WORDS.subtract(BigInteger.ONE))), distribution.expectation());
        assertEquals(
                new Distribution.Row(
                        Range.of(0, 99_999_999), Rational.of(choose(BigInteger.valueOf(100_000_001), 2), WORDS.pow(2))),
                distribution.rows().get(0));
        assertEquals(
                Rational.ONE,
                distribution.rows().stream().map(Distribution.Row::probability).reduce(Rational.ZERO, Rational::plus));
    }

    @Test
    public void aThousandResultsAreListedHoweverFarApart() {
        Distribution distribution =
                exact("n : exp int[1000] |- 1000000007 * n").distribution().orElseThrow();
        assertEquals(1000, distribution.rows().size());
        assertEquals("1000000007", distribution.nameOf(distribution.rows().get(1)));
        Distribution truth = exact("|- coin(1/3)").distribution().orElseThrow();
        assertEquals(
                List.of("false 2/3", "true 1/3"),
                truth.rows().stream()
                        .map(row -> truth.nameOf(row) + " " + row.probability())
                        .toList());
    }
}
