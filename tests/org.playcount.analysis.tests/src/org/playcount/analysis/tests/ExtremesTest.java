package org.playcount.analysis.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.Test;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.results.Goal;
import org.playcount.analysis.results.Interruption;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Totals;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.tasks.Report;
import org.playcount.tasks.extremes.ExtremesResult;
import org.playcount.tasks.reliability.ReliabilityResult;

/** The best and the worst case of programs whose answers are known. */
public class ExtremesTest {
    private static final Goal BEST = new Goal(Outcome.SAFE, true);
    private static final Goal WORST = new Goal(Outcome.UNSAFE, true);
    private static final String GUESS = "guess : exp bool ~ any, secret : exp bool |- ";
    private static final String HIRING = """
        hire : exp bool ~ any |- new bool hired in new bool best in
        for i := 1 to 10 do {
          new bool record := coin(1 / i) in
          if record then best := false;
          if not hired && hire then { hired := true; best := record }
        };
        assert best""";

    private static Report<ExtremesResult> report(String text, Options settings, Rational bar, long work) {
        return Programs.within(work, Budget.unlimited(), budget -> Programs.extremes(text, settings, bar, budget));
    }

    private static Extremes analyse(String text, Options settings) {
        return Programs.unlessFaulty(report(text, settings, Rational.ZERO, 5_000_000))
                .orElseThrow()
                .extremes();
    }

    private static Extremes analyse(String text) {
        return analyse(text, Options.DEFAULT);
    }

    /** As {@code success 0 to 1/2}, without the outcomes that cannot occur. */
    private static String ranges(String text) {
        Extremes result = analyse(text);
        assertEquals(Rational.ZERO, result.grey());
        return Goal.TOTALS.stream()
                .filter(outcome -> result.of(new Goal(outcome, true)).low().signum() > 0)
                .map(outcome -> outcome.totalName() + " "
                        + result.of(new Goal(outcome, false)).low() + " to "
                        + result.of(new Goal(outcome, true)).low())
                .collect(Collectors.joining(", "));
    }

    private static List<String> rules(Extremes result, Goal goal) {
        return result.strategies().stream()
                .filter(strategy -> strategy.goals().contains(goal))
                .flatMap(strategy -> strategy.choices().stream())
                .flatMap(choice -> choice.rules().stream()
                        .map(rule -> choice.name() + " " + rule.pick() + " " + rule.conditions()))
                .toList();
    }

    private static String sharedCoin() throws IOException {
        return Files.readString(Path.of("../../bundles/org.playcount.ui/examples/choices/shared-coin.ia"));
    }

    @Test
    public void theContextSeesEveryDrawThatIsPastAndNoneThatIsToCome() {
        String blind = "success 1/2 to 1/2, failure 1/2 to 1/2";
        String seeing = "success 0 to 1, failure 0 to 1";
        assertEquals(blind, ranges(GUESS + "assert guess = secret"));
        assertEquals(seeing, ranges(GUESS + "assert secret = guess"));
        // A draw that is first used after the choice is past all the same, and a definition draws where it is used.
        assertEquals(seeing, ranges(GUESS + "new bool s := secret in new bool g := guess in assert g = s"));
        assertEquals(blind, ranges(GUESS + "let s = secret in new bool g := guess in assert s = g"));
        assertEquals(seeing, ranges(GUESS + "new bool a[3] in for i := 0 to 2 do a[i] := secret; assert guess = a[1]"));
        assertEquals(blind, ranges(GUESS + "new bool a[3] in for i := 0 to 2 do a[i] := guess; assert secret = a[1]"));
        assertEquals(
                seeing,
                ranges(
                        "guess : exp bool ~ any, wide : exp int[4294967296] |- new int w := wide in assert guess = (w < 1000)"));
    }

    @Test
    public void anUndefinedFunctionReactsToWhatItsArgumentsDid() {
        assertEquals(
                "success 1/4 to 1, failure 0 to 3/4",
                ranges("f : com -> com |- new bool bad in f(bad := coin); assert not bad"));
    }

    @Test
    public void aContextThatCanWaitForEverDiverges() {
        String waiting = "wait : exp bool ~ any |- while wait do skip; assert coin(2/3)";
        assertEquals("success 0 to 2/3, failure 0 to 1/3, divergence 0 to 1", ranges(waiting));
        assertEquals(List.of("wait false []"), rules(analyse(waiting), BEST));
    }

    @Test
    public void theBestRuleForHiringIsShortAndNamesTheVariablesAsWritten() {
        assertEquals("success 0 to 3349/8400, failure 5051/8400 to 1", ranges(HIRING));
        assertEquals(List.of("hire true [i ≥ 4, record]", "hire false []"), rules(analyse(HIRING), BEST));
    }

    @Test
    public void aRuleOverAWideDrawCoversAllItsValues() {
        assertEquals(
                List.of("guess true [w ≥ 1000]", "guess false []"),
                rules(
                        analyse(
                                "guess : exp bool ~ any, wide : exp int[4294967296] |- new int w := wide in assert guess = (w < 1000)"),
                        WORST));
    }

    @Test
    public void eachUseOfADefinitionHasItsOwnRules() {
        assertEquals(
                List.of("pick #1 true []", "pick #2 false []"),
                rules(analyse("pick : exp bool ~ any |- let p = pick in assert p; assert not p"), BEST));
    }

    @Test
    public void theWorstPlayIsTheMostProbableUnderTheWorstStrategy() {
        Extremes.UnsafePlay play = analyse(
                        "risk : exp bool ~ any |- if risk then { assert coin(0.9); assert coin(0.5) } else assert coin(0.6)")
                .worstPlay()
                .orElseThrow();
        assertEquals(Rational.of(9, 20), play.probability());
        assertEquals(
                List.of("risk true", "coin true", "coin false"),
                play.turns().stream()
                        .map(turn -> turn.name() + " " + turn.value())
                        .toList());
    }

    @Test
    public void gainsTooSmallForFloatsStillDecideTheExactAnswer() throws IOException {
        Extremes.Figure exact = analyse(sharedCoin(), Options.DEFAULT.withConstants(Map.of("k", "32")))
                .of(WORST);
        // As PRISM's exact engine finds it.
        Rational expected =
                Rational.parse("18446744073709551583/2361183241434822606720").orElseThrow();
        assertEquals(new Extremes.Figure(expected, expected), exact);
    }

    @Test
    public void digitsGiveBoundsFromBothSides() throws IOException {
        Extremes.Figure figure = analyse(sharedCoin(), Options.DEFAULT.withMethod(EngineChoice.AUTO, OptionalInt.of(9)))
                .of(WORST);
        assertTrue(figure.low().compareTo(Rational.of(13, 120)) < 0
                && Rational.of(13, 120).compareTo(figure.high()) < 0);
        assertTrue(figure.grey().approximate() < 1e-10);
    }

    @Test
    public void endlesslyManyStatesAreFollowedUntilGreyIsNegligible() {
        Extremes result = analyse(
                "big : exp bool ~ any |- new int x in while coin do x += (if big then 3 else 2); assert x * x != 4");
        assertEquals(Optional.empty(), result.interruption());
        assertTrue(result.grey().signum() > 0 && result.grey().compareTo(Totals.NEGLIGIBLE) < 0);
        assertEquals(0.25, result.of(WORST).low().approximate(), 1e-12);
    }

    @Test
    public void aStrategyDoesNotCountOnGreyRuns() {
        // Stalling ends grey, and might then succeed for certain.
        Extremes result = analyse(
                "stall : exp int[3] ~ any |-2 new int s := stall in new int i in if s = 0 then while i < 9 do i += 1; assert s != 1 || coin(0.1)");
        assertEquals(List.of("stall 1 []"), rules(result, new Goal(Outcome.SAFE, false)));
    }

    @Test
    public void aLimitLeavesSoundBoundsAndSaysWhatGrew() {
        Extremes result = report(
                        "go : exp bool ~ any |- new int x in assert coin(3/4); while go do x += 1; assert x * x != 2",
                        Options.DEFAULT,
                        Rational.ZERO,
                        300_000)
                .result()
                .orElseThrow()
                .extremes();
        assertEquals(0.25, result.of(WORST).low().approximate(), 1e-12);
        assertEquals(0.75, result.of(BEST).low().approximate(), 1e-12);
        assertTrue(result.interruption()
                .flatMap(Interruption::bottleneck)
                .orElseThrow()
                .contains("the table grew"));
    }

    @Test
    public void aWideChoiceIsRefusedAtItsDeclarationUnlessFewOfItsValuesDiffer() {
        String inputs = "n : exp int[9],\nkey : exp int[4294967296] ~ any |- ";
        Problem refusal = report(inputs + "assert key != n", Options.DEFAULT, Rational.ZERO, 100_000)
                .problems()
                .get(0);
        assertEquals(
                List.of(Code.WIDE_CHOICE, 2),
                List.of(refusal.code(), refusal.range().line()));
        assertEquals("success 2/9 to 1, failure 0 to 7/9", ranges(inputs + "if key = 123456789 then assert n < 2"));
    }

    @Test
    public void withoutAChoiceItIsTheReliabilityEvenOfWideInputs() {
        assertEquals(
                "success 1/4294967296 to 1/4294967296, failure 4294967295/4294967296 to 4294967295/4294967296",
                ranges("n : exp int[4294967296] |- assert n = n"));
    }

    @Test
    public void theBarIsForSuccessGivenNotRejected() {
        // The first choice has less success, but the second has less of it among the runs that count.
        String text =
                "c : exp int[3] ~ any |- new int x := c in assume x < 2; if x = 0 then assume coin(0.1) else assert coin(0.8)";
        Predicate<Rational> meets = bar -> report(text, Options.DEFAULT, bar, 100_000)
                .result()
                .orElseThrow()
                .extremes()
                .meetsBar();
        assertTrue(meets.test(Rational.of(4, 5)));
        assertFalse(meets.test(Rational.of(81, 100)));
    }

    @Test
    public void reliabilityDrawsAChoiceUniformlyAndSaysSo() {
        Report<ReliabilityResult> report = Programs.reliability(
                "x : exp int[4] ~ any |- assert x > 0", Options.DEFAULT, new BuiltinCounter(), Budget.unlimited());
        assertEquals(
                Rational.of(3, 4),
                report.result().orElseThrow().reliability().totals().success());
        assertEquals(
                List.of(Code.CHOICE_DRAWN),
                report.problems().stream().map(Problem::code).toList());
    }
}
