package org.playcount.safety.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Test;
import org.playcount.analysis.results.Safety;
import org.playcount.analysis.tests.Options;
import org.playcount.analysis.tests.Programs;
import org.playcount.analysis.tests.properties.Choices;
import org.playcount.analysis.tests.properties.RandomPrograms;
import org.playcount.base.Budget;
import org.playcount.base.Thresholds;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.games.automaton.Automaton;
import org.playcount.ia.source.Program;
import org.playcount.render.SafetyJson;
import org.playcount.render.SafetyText;
import org.playcount.safety.SafetyAnalysis;
import org.playcount.tasks.Tasks;
import org.playcount.tasks.safety.SafetyTask;

/** Loops whose invariants are not linear. */
public class PolynomialInvariantTest {
    private static final String INPUTS =
            "a : exp int, b : exp int |- new int n := a in new int m := b in new int i in new int s in\n";
    private static final int PROGRAMS = Integer.getInteger("random.programs", 150);

    private static Safety check(String text, Duration limit) {
        return new SafetyTask(Map.of(), OptionalInt.empty())
                .run(Program.of(text), Budget.within(limit))
                .result()
                .orElseThrow()
                .safety();
    }

    private static Automaton automaton(String text) {
        return Tasks.automaton(Program.of(text), Map.of(), Budget.unlimited())
                .result()
                .orElseThrow();
    }

    private static String verdict(String body) {
        return check(INPUTS + body, Duration.ofMinutes(2)).verdict().name();
    }

    /** With no samples, with a few, or with as many as usual. */
    private static boolean isProved(String text, OptionalInt calls, int seed, Duration turn) {
        long samples = List.of(0L, 40L, 30_000L).get(seed % 3);
        return SafetyAnalysis.provesByGuessing(
                automaton(text), calls, turn, Budget.unlimited(Thresholds.USUAL.with("SAMPLED_TRANSITIONS", samples)));
    }

    @Test
    public void divisionBySubtractionIsSafeAndItsTwinIsNot() {
        String division =
                "assume n >= 0 and m > 0; s := n; while s %s m do { s -= m; i += 1 }; assert n = i * m + s and 0 <= s and s < m";
        assertEquals("safe", verdict(division.formatted(">=")));
        assertEquals("unsafe", verdict(division.formatted(">")));
    }

    @Test
    public void theSumOfTheFirstNumbersIsSafeAndItsTwinIsNot() {
        String sum = "assume n >= 0; while i < n do { i += 1; %s s += i }; assert 2 * s = n * (n + 1)";
        Safety.Safe proof = (Safety.Safe)
                check(INPUTS + sum.formatted(""), Duration.ofMinutes(2)).verdict();
        assertTrue(proof.toString(), proof.invariants().get(0).formula().contains("I·I"));
        assertEquals("unsafe", verdict(sum.formatted("if i != 20 then")));
    }

    @Test
    public void soAreOtherTextbookLoops() {
        for (String body : List.of(
                "assume n >= 0; while i < n do { i += 1; s += i * i }; assert 6 * s = n * (n + 1) * (2 * n + 1)",
                "assume n >= 0; s := 1; while s <= n do { i += 1; s += 2 * i + 1 }; assert i * i <= n and n < (i + 1) * (i + 1)",
                "assume n >= 0 and m >= 0; while i < n do { for j := 1 to m do s += 1; i += 1 }; assert s = n * m")) {
            assertEquals(body, "safe", verdict(body));
        }
    }

    @Test
    public void anUnknownVerdictNamesTheLoopThatFeedsTheFailure() {
        Automaton automaton = automaton(INPUTS + """
                assume n >= 0; while i < n do i += 1;
                new int p := 1 in while s < n do { p := 2 * p; s += 1 };
                assert p = 2 ^ n;
                while coin do skip""");
        Safety safety = SafetyAnalysis.analyse(automaton, OptionalInt.empty(), Budget.within(Duration.ofSeconds(1)));
        assertTrue(
                SafetyText.summary(safety),
                SafetyText.summary(safety).contains("could not settle the loop in line 3;"));
        assertEquals(
                "[{\"kind\":\"loop\",\"line\":3}]",
                SafetyJson.of(safety).get("loops").toString());
    }

    /** The loop adds up the differences of a random polynomial. A slip in one round, for one input, breaks that. */
    @Test
    public void aLoopThatSlipsOnceIsNeverProved() {
        for (int seed = 0; seed < PROGRAMS / 25; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            String polynomial = Stream.of("X", "X * X", "X * m")
                    .map(monomial -> random.nextInt(1, 5) + " * " + monomial)
                    .collect(Collectors.joining(" - ", "(", ")"));
            int far = random.nextInt(50, 5000);
            String slip = List.of(
                            "i = " + far,
                            "i * m = " + far,
                            "i = 2 and n - m = " + far,
                            "i = n - 1 and n % " + far + " = 49")
                    .get(random.nextInt(4));
            String program = INPUTS + "assume n >= 0; while i < n do { s += " + polynomial.replace("X", "(i + 1)")
                    + " - " + polynomial.replace("X", "i") + "; SLIP i += 1 }; assert s = "
                    + polynomial.replace("X", "n");
            String slipping = program.replace("SLIP", "if " + slip + " then s += 1;");
            assertFalse(slipping, isProved(slipping, OptionalInt.empty(), seed, Duration.ofSeconds(1)));
            if (seed % 3 == 2) {
                assertTrue(
                        program,
                        isProved(program.replace("SLIP", ""), OptionalInt.empty(), seed, Duration.ofMinutes(1)));
            }
        }
    }

    @Test
    public void aRandomProgramThatCanFailIsNeverProved() {
        int failing = 0;
        for (int seed = 0; seed < PROGRAMS; seed++) {
            String text = new RandomPrograms(Choices.seeded(seed)).next(RandomPrograms.NARROW);
            Options settings = new Options(Map.of(), OptionalInt.of(5), OptionalInt.of(seed % 4), 0);
            if (Programs.analyseWithin(300_000, text, settings, new BuiltinCounter())
                            .reliability()
                            .totals()
                            .failure()
                            .signum()
                    > 0) {
                assertFalse(
                        "seed " + seed + ": " + text, isProved(text, settings.calls(), seed, Duration.ofMillis(200)));
                failing++;
            }
        }
        assertTrue(failing > PROGRAMS / 20);
    }
}
