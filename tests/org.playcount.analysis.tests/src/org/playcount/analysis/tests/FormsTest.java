package org.playcount.analysis.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Test;
import org.playcount.analysis.results.Reliability;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.ia.Language;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;

/** The meaning of the forms that are lowered to others, which the reference interpreter sees only as lowered. */
public class FormsTest {
    private static void assertResults(String expected, String text) {
        for (UnaryOperator<Options> engine :
                List.<UnaryOperator<Options>>of(UnaryOperator.identity(), Programs::byTables)) {
            Reliability result = Programs.analyse(text, engine.apply(Programs.settings(-1, 3)));
            assertEquals(
                    text,
                    expected,
                    Stream.concat(
                                    result.distribution().stream()
                                            .flatMap(rows -> rows.byName().entrySet().stream())
                                            .map(row -> row.getKey() + ": " + row.getValue()),
                                    result.failures().stream()
                                            .map(failure -> failure.place().failure() + ": " + failure.probability()))
                            .collect(Collectors.joining(", ")));
        }
    }

    private static void assertReported(Code code, String text) {
        assertEquals(
                text,
                List.of(code),
                Language.check(text, Map.of()).problems().stream()
                        .map(Problem::code)
                        .toList());
    }

    @Test
    public void anArgumentByValueIsEvaluatedOnceAndInOrder() {
        assertResults("0: 1/4, 1: 1/2, 4: 1/4", "|- let square(x : int) = x * x in square(uniform(-1, 2))");
        assertResults(
                "122: 1",
                "|- new int n in let f(a : int, b : int) = 100 * a + 10 * b + n in f((n += 1; n), (n += 1; n))");
        assertResults("7: 1/2, ASSERT: 1/2", "|- let f(_unused : bool) = 7 in f((assert coin; true))");
        assertResults("16: 1", "|- let square(x : int) = x * x in square(square(2))");
        assertResults("-3: 1", "|- new int x := 1 in (\\a : int . \\b : exp int . x := 4; a - b)(x, x)");
        assertResults("5: 1", "|- new int a[2] in let cell(i : int) = a[i] in cell(uniform(0, 1)) := 5; a[0] + a[1]");
    }

    @Test
    public void eachIndexIsCheckedAgainstItsOwnLength() {
        assertResults(
                "1: 1/4, 2: 1/4, 3: 1/4, INDEX: 1/4",
                "|- new int g[2][3] := [[1, 2, 3], [4, 5, 6]] in g[0][uniform(0, 3)]");
        assertResults("4: 1/2, INDEX: 1/2", "const t = [[1, 2, 3], [4, 5, 6]]; |- t[1][uniform(-1, 0)]");
        assertResults("7: 1", "const t = [[[0, 1], [2, 3]], [[4, 5], [6, 7]]]; const last = t[1][1][1]; |- last");
        assertResults(
                "1: 1",
                "|- new int g[2][2] in g[uniform(0, 1)][uniform(0, 1)] += 1; g[0][0] + g[0][1] + g[1][0] + g[1][1]");
        assertResults("false: 5/8, true: 3/8", "const p = [[0.1, 0.2], [0.25, 0.5]]; |- coin(p[1][uniform(0, 1)])");
        assertReported(Code.BAD_LENGTH, "const t = [[1, 2], [3]]; |- t[0][0]");
        assertReported(Code.BAD_LENGTH, "|- new int g[2][2] := [[1, 2], 3] in g[0][0]");
        assertReported(Code.BAD_LENGTH, "|- new int g[2] := [1, [2]] in g[0]");
        assertReported(Code.ARRAY_USE, "|- new int g[2][2] in g[0]");
        assertReported(Code.ARRAY_USE, "|- new int g[2] in g[0][0]");
        assertReported(Code.TOO_LARGE, "|- new int g[2000][2000] in g[0][0]");
    }

    @Test
    public void aTableOfRowsCanBeSet() {
        String text = "const t = [[1, 2], [3, 4]]; |- t[0][0]";
        assertEquals(
                Map.of("t", "[[5], [6], [7]]"),
                Language.check(text, Map.of("t", "[[5],[6] , [7]]"))
                        .typing()
                        .orElseThrow()
                        .constants());
        for (String wrong : List.of("[1, 2]", "[[1], [2, 3]]", "[[1]", "[[1]], [[2]]", "[]")) {
            assertTrue(
                    wrong,
                    Language.check(text, Map.of("t", wrong))
                            .typing()
                            .orElseThrow()
                            .hasErrors());
        }
    }

    @Test
    public void bitOperatorsAreThoseOfTwosComplement() {
        assertResults("13: 1", "|- 1 << 1 + 1 xor 7 & 13 | 12");
        assertResults("-3: 1", "|- new int x := -5 in x >> 1");
        assertResults(
                "true: 1",
                "|- new int x := uniform(-9, 9) in (x << 70 >> 70 = x) and (x & -1) = x and (x xor -1) = -x - 1");
        assertResults("0: 9/16, 1: 3/16, 2: 3/16, 3: 1/16", "|- uniform(-4, 3) & uniform(0, 3)");
        assertResults("1: 1/2, SHIFT: 1/2", "|- 1 << uniform(-1, 0)");
        assertEquals(
                "success 15/16, failure 1/16",
                Programs.totals(Programs.analyse("a : exp int[2^32] |- new int x := a in assert (x & 0x0F00) != 0")));
        assertReported(Code.BAD_CONSTANT, "const n = 1 >> -1; |- n");
        assertReported(Code.TOO_LARGE, "const n = 1 << 10^9; |- n");
    }

    @Test
    public void anImplicationStopsEarlyAndGroupsToTheRight() {
        assertResults("true: 1", "|- new int x := uniform(0, 1) in x != 0 => 1 / x = 1");
        assertResults("false: 1/8, true: 7/8", "|- coin => coin => coin");
        assertResults("false: 3/8, true: 5/8", "|- coin or coin => coin");
    }

    @Test
    public void aBreakLeavesTheInnermostLoopAtOnce() {
        assertResults("0: 1/2, 1: 1/4, 2: 1/4", "|- new int n in for i := 1 to 2 do { if coin then break; n += 1 }; n");
        assertResults(
                "6: 1", "|- new int n in for i := 1 to 3 do for j := 1 to 9 do { n += 1; if j = i then break }; n");
        assertResults(
                "1: 1",
                "|- new int n in while (n += 1; true) do { new int t in let u = t in { break; abort }; abort }; n");
        assertResults("2: 1", "|- new int n in let once = while true do { n += 1; break } in once; once; n");
        for (String outside : List.of(
                "break",
                "while coin do { let f = break in f }",
                "while coin do (\\c : com . c)(break)",
                "while (break; coin) do skip",
                "new int x in while coin do x := (break; x)")) {
            assertReported(Code.MISPLACED_BREAK, "|- " + outside);
        }
    }

    @Test
    public void computedWeightsAreEvaluatedOnceAndChecked() {
        assertResults("0: 1/3, 5: 1/3, 6: 1/3", "|- new int n in draw {0: (n += 1; n), 5..6: (n += 1; n)}");
        assertResults("0: 1/5, 1: 4/5", "|- new int n := -2 in draw {0: -1 / n, 1: n / -1, 2: 0}");
        assertResults("0: 1/3, WEIGHT: 2/3", "|- new int n := uniform(-1, 1) in draw {0: n, 1: 0}");
        assertResults("1: 1/2, WEIGHT: 1/2", "|- draw {0: uniform(-1, 0), 1: 5}");
    }

    @Test
    public void aBinomialCountsHeadsOfOneChance() {
        assertResults("0: 4/9, 1: 4/9, 2: 1/9", "|- binomial(2, 1/3)");
        assertResults("0: 1/2, 3: 1/2", "|- binomial(3, uniform(0, 1))");
        assertResults("0: 1/2, COUNT: 1/2", "|- binomial(uniform(-1, 0), 0.5)");
        assertResults("0: 1/2, CHANCE: 1/2", "|- binomial(0, uniform(1, 2))");
    }

    @Test
    public void realFunctionsAreRoundedToThirtyDigitsAndSaySo() {
        Map.of(
                        "exp(1)",
                        "2.71828182845904523536028747135",
                        "exp(-100)",
                        "3.72007597602083596295969580386e-44",
                        "ln(10)",
                        "2.30258509299404568401799145468",
                        "ln(1e-9)",
                        "-20.7232658369464111561619230922",
                        "ln(1 + 1e-40)",
                        "1e-40",
                        "sqrt(2)",
                        "1.41421356237309504880168872421")
                .forEach((call, value) -> {
                    String text = "const r = " + call + "; |- coin(min(abs(r), 1))";
                    assertEquals(
                            call,
                            Rational.of(new BigDecimal(value)),
                            Language.check(text, Map.of())
                                    .typing()
                                    .orElseThrow()
                                    .values()
                                    .values()
                                    .iterator()
                                    .next()
                                    .value());
                    assertReported(Code.ROUNDED, text);
                });
        assertEquals(
                List.of(),
                Language.check("|- coin(sqrt(1/4) * exp(0) + ln(1))", Map.of()).problems());
        assertReported(Code.BAD_CONSTANT, "|- coin(ln(0))");
        assertReported(Code.BAD_CONSTANT, "|- coin(exp(-1e9))");
        assertReported(Code.NOT_CONSTANT, "|- new int t in coin(exp(-t))");
        assertReported(Code.TYPE_MISMATCH, "|- sqrt(9) + 1");
    }

    @Test
    public void noNewWordIsReserved() {
        assertResults(
                "3: 1", "|- new int break := 1 in new int xor := 2 in while coin do break := break; xor xor break");
        assertResults(
                "4: 1", "|- let f(break : exp int) = break + 1 in let ln(binomial : exp int) = f(binomial) in ln(3)");
        assertResults("2: 1", "const sqrt = 2; break : com |- while coin do break; sqrt");
    }

    @Test
    public void aConditionBracketsABitwiseAnd() {
        Reliability result =
                Programs.analyse("a : exp int[4], b : exp int[4] |- assert (a | b) != 3", Programs.settings(-1, 2));
        String condition = result.plays().get(0).condition().text();
        assertTrue(condition, condition.contains("(A & B)"));
    }

    @Test
    public void masksWithManyRunsOfOnesAreCountedOnWholeWords() {
        assertWords("1/65536", "2^32", "(x & 0x55555555) != 0");
        assertWords("1234567891/4294967296", "2^32", "(x xor 0xDEADBEEF) > 1234567890");
        assertWords("1/65536", "-2^31..2^31 - 1", "(x | 0x55555555) != -1");
        assertWords("1/4096", "2^32", "((x >> 3) & 0xF0F0F) != 0x10203");
    }

    private static void assertWords(String failure, String domain, String condition) {
        String text = "a : exp int[" + domain + "] |- new int x := a in assert " + condition;
        assertEquals(
                text,
                failure,
                Programs.analyseWithin(3_000_000, text, Options.DEFAULT.withPlays(0), new BuiltinCounter())
                        .reliability()
                        .totals()
                        .failure()
                        .toString());
    }
}
