package org.playcount.analysis.tests;

import static org.junit.Assert.assertEquals;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.Test;
import org.playcount.analysis.results.Enclosure;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Reliability;
import org.playcount.base.Budget;
import org.playcount.base.Thresholds;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Transition;
import org.playcount.ia.source.Program;
import org.playcount.tasks.Tasks;

/** Draws whose chance or range depends on the run, where the engines take their short cuts. */
public class ComputedDrawsTest {
    private static final Thresholds EAGER = Thresholds.USUAL
            .with("ROUNDS_STEPPED", 0)
            .with("FIRST_ACCELERATION", 0)
            .with("VALUES_UNSUMMARISED", 0);

    private static Automaton automaton(String text) {
        return Tasks.automaton(Program.of(text), Map.of(), Budget.unlimited())
                .result()
                .orElseThrow();
    }

    private static Reliability byTables(String text, Thresholds thresholds) {
        return Programs.analyse(
                text,
                Programs.byTables(Programs.settings(-1, 0)),
                new BuiltinCounter(),
                new Budget(Duration.ofDays(1), () -> false, confidence -> {}, thresholds));
    }

    @Test
    public void roundsThatDrawByTheirCounterAreNotSkipped() {
        for (String draw :
                List.of("coin(i / (i + 1))", "uniform(0, i) > 0", "uniform(-i, 0) < 0", "uniform(i, 2 * i) != i")) {
            for (Thresholds thresholds : List.of(Thresholds.USUAL, EAGER)) {
                assertEquals(
                        draw,
                        "success 1/301, failure 300/301",
                        Programs.totals(byTables("|- for i := 1 to 300 do assert " + draw, thresholds)));
            }
        }
    }

    @Test
    public void anOperandIsNoBystanderOfTheDrawBefore() {
        assertEquals(
                "success 11/18, failure 7/18",
                Programs.totals(byTables(
                        "|- new int x := uniform(0, 2) in new int y := uniform(0, 99) in assert uniform(x, 2) + y > y + 1",
                        EAGER)));
    }

    @Test
    public void aMeanIsExact() {
        Reliability result = Programs.analyse("|- new int sum in while coin do sum += uniform(0, uniform(0, 4)); sum");
        assertEquals(Optional.of(Rational.ONE), result.mean().flatMap(Mean::exact));
    }

    @Test
    public void wideInputsStaySymbolic() {
        String input = "x : exp int[2^32] |- new int a := x in new int b := x in assert ";
        assertEquals(
                Rational.of((1L << 32) - 1, 1L << 33),
                Programs.analyse(input + "coin(a / 2^32)").totals().success());
        assertEquals(
                Rational.of(11, 1L << 33),
                Programs.analyse(input + "uniform(a, a + 9) >= 10").totals().failure());
        assertEquals(
                Rational.of(1, 1L << 32),
                Programs.analyse(input + "min(a, b) < max(a, b) or abs(a - b) > 0")
                        .totals()
                        .failure());
    }

    @Test
    public void theSamplerFollowsTheirLaws() {
        Enclosure success = Programs.estimate(
                        "|- new int n := uniform(1, 2) in assert uniform(1, n) = 1 and coin(1 / n)", 60)
                .ofAllRuns()
                .totals()
                .get(Outcome.SAFE);
        assertEquals(0.625, success.low().approximate(), 0.01);
        assertEquals(0.625, success.high().approximate(), 0.01);
    }

    @Test
    public void aForLoopHasTheAutomatonOfItsWhileLoop() {
        Function<String, List<String>> labels = loop ->
                automaton("const n = 9; d : exp int[6] |- new int s in " + loop + "; assert s > 3")
                        .transitions()
                        .stream()
                        .map(transition -> transition.from() + " " + transition.to() + " "
                                + transition.label().guard()
                                + transition.label().updates().stream()
                                        .map(Transition.Update::text)
                                        .toList())
                        .toList();
        assertEquals(
                labels.apply("new int i := 1 in while i <= n - 1 do { s := s + d; i := i + 1 }"),
                labels.apply("for i := 1 to n - 1 do s += d"));
    }
}
