package org.playcount.analysis.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.Test;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.EngineId;
import org.playcount.analysis.results.Interruption;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.results.Sensitivity;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.RationalInterval;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.ia.source.Program;
import org.playcount.tasks.parameters.SensitivityTask;
import org.playcount.tasks.reliability.ReliabilityQueries;
import org.playcount.tasks.reliability.ReliabilityResult;

/** Programs whose joint state no table could hold. */
public class FactorEngineTest {
    private static final Options AUTO = Options.DEFAULT.withPlays(0);

    /** Each flag is drawn first and seen later, through noise. */
    private static String sensors(int count, String ending) {
        return "|- new bool broken[" + count + "] in for i := 0 to " + (count - 1) + " do broken[i] := coin(0.1);"
                + " for i := 0 to " + (count - 1) + " do assume coin(if broken[i] then 0.5 else 0.05);\n" + ending;
    }

    private static Rational power(Rational base, int exponent) {
        return Collections.nCopies(exponent, base).stream().reduce(Rational.ONE, Rational::times);
    }

    @Test
    public void isPickedWithoutHelpAndIsExactGivenUnlikelyEvidence() {
        Reliability result =
                Programs.analyse(sensors(60, "(if broken[0] then 1 else 0) + (if broken[59] then 2 else 0)"), AUTO);
        assertEquals(EngineId.FACTORS, result.method().engine());
        // A flag is seen with 1/20 + 9/200, and is then broken with 10/19.
        assertEquals(power(Rational.of(19, 200), 60), result.totals().success());
        assertEquals(Rational.ONE, result.conditional().orElseThrow().success());
        assertEquals(Optional.of(Rational.of(30, 19)), result.mean().flatMap(Mean::exact));
        assertEquals(
                Stream.of(81, 90, 90, 100)
                        .map(ways ->
                                Rational.of(ways, 361).times(result.totals().success()))
                        .toList(),
                result.distribution().orElseThrow().rows().stream()
                        .map(Distribution.Row::probability)
                        .toList());
    }

    @Test
    public void findsFailuresByPlaceAndTheEditorsFigures() {
        ReliabilityResult result = Programs.analyseWithin(
                1_000_000, sensors(40, "assert not broken[3];\nif broken[7] then abort"), AUTO, new BuiltinCounter());
        Rational seen = power(Rational.of(19, 200), 40);
        Rational second = seen.times(Rational.of(90, 361));
        assertEquals(
                List.of(seen.times(Rational.of(10, 19)), second),
                result.reliability().failures().stream()
                        .map(Reliability.Failure::probability)
                        .toList());
        assertEquals(
                List.of(second),
                ReliabilityQueries.reach(result, Budget.unlimited()).result().orElseThrow().stream()
                        .filter(figure -> figure.block().way().guard().line() == 3
                                && figure.block().way().taken())
                        .map(figure -> figure.reach().chance())
                        .toList());
    }

    @Test
    public void aTangledProgramGetsSoundTotalsAndALineOnWhatGrew() {
        Reliability result = Programs.analyseWithin(300_000, """
            |- new bool a[40] in
            if coin(1/4) then abort;
            for i := 0 to 39 do a[i] := coin;
            for i := 1 to 39 do for j := 0 to i - 1 do assume a[i] || a[j] || coin(0.99)""", Programs.byFactors(AUTO), new BuiltinCounter())
                .reliability();
        assertEquals(Rational.of(1, 4), result.totals().failure());
        assertTrue(result.totals().grey().signum() > 0);
        String message = result.interruption().flatMap(Interruption::bottleneck).orElseThrow();
        assertTrue(message, message.contains("values depend on each other at once"));
    }

    @Test
    public void anIndexOutsideATableOfNamedChancesFails() {
        for (String index : List.of("i", "uniform(-1, 2)", "draw {-1..2: p}")) {
            String text = "const p = 0.5; const t = [p, p / 2]; i : exp int[-1..2] |- new int j := " + index
                    + " in new bool a in if coin(p) then a := coin(t[j]); assert j != 1 || a";
            Sensitivity found = Programs.unlessFaulty(new SensitivityTask(
                                    Options.DEFAULT.settings(), Sensitivity.Subject.FAILURE, EngineChoice.FACTORS)
                            .run(Program.of(text), Budget.unlimited()))
                    .orElseThrow()
                    .sensitivity();
            // The failure is p/2 + (1 − p²/2)/4.
            assertEquals(RationalInterval.of(Rational.of(15, 32)), found.figure());
            assertEquals(
                    Optional.of(RationalInterval.of(Rational.of(3, 8))),
                    found.leading().orElseThrow().derivative());
        }
    }
}
