package org.playcount.analysis.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.Test;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.results.Goal;
import org.playcount.analysis.results.Interruption;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Play;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.results.Totals;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Rational;
import org.playcount.tasks.stepping.Playback;

/** A product or a power that is too long to work out costs only the runs that need it. */
public class LongNumbersTest {
    private static final String START = "|- new int x := uniform(0, 3) in new int y := 10^9 in ";
    // Each gives 1, and no run of it computes a long number.
    private static final List<String> DEAD = List.of(
            "if x > 5 then 2^y else 1",
            "if x > 5 then 2^(10^9) else 1",
            "new int z := 9 - x in if x + z != 9 then 2^y else 1",
            "assert not (x * x = 2 && 3^y > 7); 1",
            "assert x * x != 2 || 3^y % 5 = 1; 1",
            "while x * x = 5 do y := y^y; 1",
            "let unused = 7^(10^9) in 1",
            "y := 2^400000; if x * x = 2 then y * y * y else 1",
            "new int z := uniform(0, 3) in if x + z = 1 && x <= z then 2^(x * y) else 1",
            "new int z := uniform(0, 3) in if x + z = 1 && x <= z then assert 2^(x * y) = 1; 1",
            "new int z := uniform(0, 3) in if x + z = 1 && x <= z then uniform(1, 2^(x * y)) else 1",
            "if x * x = 2 then (if coin((1/2)^y) then 2 else uniform(0, 2^y)) else 1",
            "new int a[2] in if x * x = 2 then a[2^(10^9) % 2] := 3^(10^9); a[0] + a[1] + 1",
            "new int s in new int i in if x * x = 2 then while i < 2^(10^9) do { s += 5^(10^9); i += 1 }; s + 1",
            "new int i in x := x % 2; while i < 25 do { x := x * x; i += 1 }; assert x < 2; 1");

    private static List<Reliability> byEveryExactMethod(String text) {
        return Stream.concat(
                        Stream.of(EngineChoice.values())
                                .filter(engine -> engine != EngineChoice.SAMPLING)
                                .map(engine -> Programs.analyse(
                                        text, Options.DEFAULT.withMethod(engine, OptionalInt.empty()))),
                        Stream.of(Programs.analyse(text, Options.DEFAULT, Programs.playByPlay(), Budget.unlimited())))
                .toList();
    }

    @Test
    public void aNumberThatNoRunComputesStopsNoEngineAndNoListing() {
        for (String text : DEAD) {
            for (Reliability result : byEveryExactMethod(START + text)) {
                assertEquals(text, Optional.empty(), result.interruption());
                assertEquals(text, "success 1", Programs.totals(result));
                assertEquals(
                        text, Optional.of(Rational.ONE), result.distribution().flatMap(Distribution::expectation));
                assertEquals(
                        text,
                        Rational.ONE,
                        result.plays().stream().map(Play::probability).reduce(Rational.ZERO, Rational::plus));
            }
        }
    }

    @Test
    public void aNumberThatNoRunComputesDoesNotStopTheDebugger() {
        for (String text : DEAD) {
            for (Play play : Programs.analyse(START + text).plays()) {
                Playback playback = Programs.playback(START + text, Options.DEFAULT, play, Budget.unlimited())
                        .result()
                        .orElseThrow();
                assertEquals(
                        text,
                        Optional.of("1"),
                        playback.lookAhead(10_000, Budget.unlimited())
                                .orElseThrow()
                                .result());
            }
        }
    }

    @Test
    public void aNumberThatNoRunComputesDoesNotStopTheExtremes() {
        for (String text : DEAD) {
            Extremes result = extremes("c : exp bool ~ any " + START + "assert c || x > 0; " + text);
            assertEquals(text, Optional.empty(), result.interruption());
            assertEquals(
                    text,
                    new Extremes.Figure(Rational.of(3, 4), Rational.of(3, 4)),
                    result.of(new Goal(Outcome.SAFE, false)));
        }
    }

    private static Extremes extremes(String text) {
        return Programs.extremes(text, Options.DEFAULT, Rational.ZERO, Budget.unlimited())
                .result()
                .orElseThrow()
                .extremes();
    }

    @Test
    public void onlyTheRunsThatNeedTheNumberAreGrey() {
        for (Reliability result : byEveryExactMethod(START + "assert x != 0; if x = 3 then assert 2^y % 3 = 1")) {
            assertEquals("success 1/2, failure 1/4, grey 1/4", Programs.totals(result));
            assertEquals(
                    Interruption.Cause.NUMBER_LIMIT,
                    result.interruption().orElseThrow().cause());
            assertEquals(Optional.empty(), result.estimate());
        }
    }

    @Test
    public void theExtremesAllowForTheRunsThatNeedTheNumber() {
        Extremes result =
                extremes("c : exp bool ~ any " + START + "assert x != 0; if x = 3 && c then assert 2^y % 3 = 1");
        assertEquals(
                new Extremes.Figure(Rational.of(1, 2), Rational.of(3, 4)), result.of(new Goal(Outcome.SAFE, false)));
        assertEquals(
                Interruption.Cause.NUMBER_LIMIT,
                result.interruption().orElseThrow().cause());
    }

    @Test
    public void playsAreListedPastOneThatNeedsTheNumber() {
        // The passes drop the power, but plays keep it.
        Reliability result = Programs.analyse(START + "if x > 0 then { if 2^y % 3 = 1 then skip } else abort");
        assertEquals("success 3/4, failure 1/4", Programs.totals(result));
        assertEquals(
                List.of(Outcome.UNSAFE),
                result.plays().stream().map(Play::outcome).toList());
        assertEquals(Rational.of(3, 4), result.listing().listed().missed());
    }

    @Test
    public void aNegligibleShareThatNeedsTheNumberIsNoInterruption() {
        Reliability result = Programs.analyse("|- new int i in while coin do i += 1; assert 2^(i / 50 * 10^9) % 3 = 1");
        assertEquals(Optional.empty(), result.interruption());
        assertTrue(result.totals().grey().compareTo(Totals.NEGLIGIBLE) < 0);
    }

    /** The twin of a program diverges just where the program needs too long a number. */
    @Test
    public void randomProgramsAgreeWithTheirTwins() {
        Random random = new Random(22);
        int dead = 0;
        int programs = 60;
        for (int i = 0; i < programs; i++) {
            String exponent = pick(random, "x / 2", "z % 2", "x * z", "abs(x - z)", "x / 3 * z");
            String frame = START + "new int z := uniform(0, 2) in new int w := 1 in new int i in "
                    + pick(random, "", "if coin then z := x; ", "assert x != z; ", "assume x + z < 5; ")
                    + pick(random, "while i < 1 && ", "while i < 2 && ", "while coin && ")
                    + pick(
                            random,
                            "x + z = 1 && x <= z",
                            "x * x = z * 2",
                            "x < z",
                            "x * z = 5",
                            "x = z",
                            "x + 2 * z < 2")
                    + " do { i := min(i + 1, 2); POWER }; assert (w + x) % 3 != 0";
            Totals twin = Programs.analyse(frame.replace("POWER", "if " + exponent + " > 0 then diverge; w := 2"))
                    .totals();
            String text = frame.replace("POWER", "w := (w + 7^((" + exponent + ") * y)) % 5 / 6 + 2");
            Totals truth = Programs.analyse(frame.replace("POWER", "w := 2")).totals();
            dead += twin.divergence().signum() == 0 ? 1 : 0;
            for (Reliability result : byEveryExactMethod(text)) {
                Rational open = result.totals().grey();
                assertTrue(text, truth.isCompatibleWith(result.totals()));
                if (result.method().isBuiltin() || twin.divergence().signum() == 0) {
                    assertTrue(text, open.compareTo(twin.divergence().plus(Totals.NEGLIGIBLE)) < 0);
                }
            }
        }
        assertTrue("dead in " + dead, dead > programs / 6 && dead < programs * 5 / 6);
    }

    private static String pick(Random random, String... options) {
        return options[random.nextInt(options.length)];
    }
}
