package org.playcount.safety.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.microsoft.z3.Native;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.Test;
import org.playcount.analysis.plays.Replay;
import org.playcount.analysis.results.Interruption;
import org.playcount.analysis.results.Play;
import org.playcount.analysis.results.Safety;
import org.playcount.analysis.results.Totals;
import org.playcount.analysis.tests.Options;
import org.playcount.analysis.tests.Programs;
import org.playcount.analysis.tests.properties.Choices;
import org.playcount.analysis.tests.properties.RandomPrograms;
import org.playcount.base.Budget;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Transition;
import org.playcount.games.term.Failure;
import org.playcount.ia.source.Program;
import org.playcount.tasks.Report;
import org.playcount.tasks.Tasks;
import org.playcount.tasks.safety.SafetyResult;
import org.playcount.tasks.safety.SafetyTask;

public class SafetyTest {
    /** Fails only for a solution of x³ + y³ + z³ = 33, the least of which has 16 digits. */
    private static final String CUBES =
            "n : exp int |- new int x := n in new int y := n in new int z := n in assert x * x * x + y * y * y + z * z * z != 33";

    private static Safety check(String text, OptionalInt calls, Budget budget) {
        Report<SafetyResult> report = new SafetyTask(Map.of(), calls).run(Program.of(text), budget);
        return report.result()
                .orElseThrow(() -> new AssertionError(text + report.problems()))
                .safety();
    }

    private static Safety.Verdict verdict(String text) {
        return check(text, OptionalInt.empty(), Budget.within(Duration.ofMinutes(2)))
                .verdict();
    }

    private static Play unsafe(String text) {
        Safety.Verdict verdict = verdict(text);
        assertEquals(text + verdict, "unsafe", verdict.name());
        return ((Safety.Unsafe) verdict).play();
    }

    private static Safety.Safe safe(String text) {
        Safety.Verdict verdict = verdict(text);
        assertEquals(text + verdict, "safe", verdict.name());
        return (Safety.Safe) verdict;
    }

    @Test
    public void findsTheOneInputThatFails() {
        Play play = unsafe("n : exp int |- if 3 * n + 7 = 3000000000000000000007 then abort");
        assertEquals(Map.of("N", "1000000000000000000000"), play.witness());
        assertEquals(List.of("run", "q^n", "N^n", "run^abort", "done^abort", "done"), play.moveTexts());
    }

    @Test
    public void aPowerThatNoRunComputesDoesNotStopTheCheck() {
        String start = "n : exp int |- new int x := n in new int y := 10^9 in ";
        assertEquals(
                "safe", verdict(start + "if 2 * x = 1 then assert 2^y % 3 = 2").name());
        assertEquals(
                "safe",
                verdict(start + "while x < 0 && x * x < 0 do y := y^y; assert y > 0")
                        .name());
        assertEquals(
                Map.of("N", "7"),
                unsafe(start + "if x * x = 2 then x := 3^y; assert x != 7").witness());
    }

    @Test
    public void thePlayIsTheShortestAndHasItsArrayLength() {
        Play play = unsafe(
                "x[k] : var int |- new int i in while i < k do { if x[i] = 7 and i = 2 then abort; i := i + 1 }");
        assertEquals("3", play.witness().get("k"));
        assertEquals("7", play.witness().get("X₃"));
        assertEquals(10, play.moves().size());
    }

    @Test
    public void aPlayThatCannotEndStopsAtItsFailure() {
        assertEquals(
                List.of("run", "run^abort"),
                unsafe("|- abort; while tt do skip").moveTexts());
    }

    @Test
    public void theTurnstileBoundsNothingAndOnlyCallsBoundsAnUndefinedFunction() {
        String program = "f : com -> com |-1 new int x in f(x := x + 1); assert x < 6";
        assertEquals(6, Collections.frequency(unsafe(program).moveTexts(), "run^f,1"));
        assertEquals(
                "safe",
                check(program, OptionalInt.of(5), Budget.unlimited()).verdict().name());
        assertEquals(
                "unsafe",
                check(program, OptionalInt.of(6), Budget.unlimited()).verdict().name());
    }

    @Test
    public void nestedCallsAreBoundedEachOnItsOwn() {
        String program = "f : com -> com |- new int x in f(f(x := x + 1)); assert x <= ";
        assertEquals(
                "safe",
                check(program + 9, OptionalInt.of(3), Budget.unlimited())
                        .verdict()
                        .name());
        assertEquals(
                "unsafe",
                check(program + 8, OptionalInt.of(3), Budget.unlimited())
                        .verdict()
                        .name());
    }

    @Test
    public void divisionTruncatesTowardZero() {
        String minusSeven = "n : exp int |- new int x := n in new int y := n in assume x = -7 and (y = 2 or y = -2); ";
        safe(minusSeven + "assert x / 2 = -3 and x % 2 = -1 and x % y = -1 and x / y * y = -6");
        unsafe(minusSeven + "assert x % 2 = 1");
        unsafe(minusSeven + "assert x / y != 3");
        assertEquals(
                Failure.DIVISION,
                unsafe("n : exp int |- 1 / (n - 5)").failure().orElseThrow().failure());
    }

    @Test
    public void domainsProfilesAndAssumptionsConstrainInputs() {
        safe("n : exp int[1..6] |- assert n + n <= 12");
        safe("n : exp int[10] ~ {0..2: 1, 3..6: 0, 9: 1} |- new int x := n in assert x <= 2 or x = 9");
        safe("|- assert coin(1)");
        safe("n : exp int |- new int x := n in assume x > 0; assert x != 0");
        unsafe("n : exp int |- new int x := n in if x = 0 then abort; assume x > 0");
    }

    @Test
    public void anUnboundedLoopIsProvedByAnInvariant() {
        Safety.Safe proof = safe(
                "b : exp bool |- new int x in new int y in while b do { x := x + 1; y := y + 2 }; assert y = 2 * x");
        assertEquals(Safety.Proof.INVARIANT, proof.proof());
        assertTrue(
                proof.toString(),
                proof.invariants().stream()
                        .anyMatch(invariant -> invariant.formula().contains("2·X")
                                && invariant.formula().contains("Y")));
        safe("x[k] : var int |- new int i := k in while i > 0 do { i := i - 1; x[i] := 0 }");
        safe("b : exp bool |- new int x in while b do x := x + 2; assert x % 2 = 0");
        safe("n : exp int |- new int sum in while coin do { new int x := n in sum := sum + x * x }; assert sum >= 0");
    }

    @Test
    public void aFailureThatTakesManyRoundsIsFound() {
        assertTrue(unsafe("|- new int i in while i < 5000 do i := i + 1; abort")
                        .path()
                        .size()
                > 5000);
    }

    @Test
    public void manyDecisionsDoNotMultiplyTheSearch() {
        assertEquals(
                Collections.nCopies(40, "true"),
                List.copyOf(unsafe("|- new int heads in " + "if coin then heads := heads + 1; ".repeat(40)
                                + "assert heads < 40")
                        .witness()
                        .values()));
    }

    @Test
    public void runningOutOfTimeIsUnknown() {
        Safety safety = check(CUBES, OptionalInt.empty(), Budget.within(Duration.ofSeconds(3)));
        assertEquals("unknown", safety.verdict().name());
    }

    @Test
    public void aCancelInterruptsTheSolverAndItsMemoryIsReleased() throws InterruptedException {
        safe("|- skip");
        awaitIdleSolver();
        long before = Native.getEstimatedAllocSize();
        int[] polls = {0};
        // The solver is asked for a cancel every few milliseconds, so by this count it is deep in a check.
        Safety safety = check(
                CUBES,
                OptionalInt.empty(),
                new Budget(Duration.ofMinutes(2), () -> solverThreads() > 0 && ++polls[0] > 25, confidence -> {}));
        assertEquals(
                Interruption.Cause.CANCELLED,
                safety.interruption().orElseThrow().cause());
        assertEquals("unknown", safety.verdict().name());
        awaitIdleSolver();
        assertTrue(Native.getEstimatedAllocSize() - before < 4 << 20);
    }

    private static long solverThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("Playcount Z3"))
                .count();
    }

    private static void awaitIdleSolver() throws InterruptedException {
        for (int i = 0; i < 6000 && solverThreads() > 0; i++) {
            Thread.sleep(10);
        }
        assertEquals(0, solverThreads());
    }

    @Test
    public void aWrongClaimDoesNotSurviveItsReplay() {
        String program = "n : exp int[0..9] |- if n > 7 then abort";
        Automaton automaton = Tasks.automaton(Program.of(program), Map.of(), Budget.unlimited())
                .result()
                .orElseThrow();
        List<Transition> path = unsafe(program).path().stream()
                .map(transition -> automaton.transitions().get(transition.id()))
                .toList();
        assertEquals(
                List.of(false, true, false),
                Stream.of(7, 8, 10)
                        .map(value -> Replay.confirm(
                                        automaton,
                                        OptionalInt.empty(),
                                        new Replay.Claim(path, List.of(BigInteger.valueOf(value)), List.of()),
                                        Budget.unlimited())
                                .isPresent())
                        .toList());
    }

    @Test
    public void randomProgramsAreUnsafeExactlyWhenTheirFailureIsPositive() {
        int programs = Integer.getInteger("random.programs", 150);
        Map<String, Integer> verdicts = new HashMap<>(Map.of("safe", 0, "unsafe", 0));
        for (int seed = 0; seed < programs; seed++) {
            String text = new RandomPrograms(Choices.seeded(seed)).next(RandomPrograms.NARROW);
            Options settings = new Options(Map.of(), OptionalInt.of(5), OptionalInt.of(seed % 3), 0);
            Totals totals = Programs.analyseWithin(300_000, text, settings, new BuiltinCounter())
                    .reliability()
                    .totals();
            if (totals.failure().signum() > 0 || totals.grey().signum() == 0) {
                String verdict = check(text, settings.calls(), Budget.within(Duration.ofMinutes(1)))
                        .verdict()
                        .name();
                assertEquals("seed " + seed + ": " + text, totals.failure().signum() > 0 ? "unsafe" : "safe", verdict);
                verdicts.merge(verdict, 1, Integer::sum);
            }
        }
        assertTrue(verdicts.toString(), Collections.min(verdicts.values()) > programs / 20);
    }

    @Test
    public void aComputedDrawGivesOnlyValuesThatCanOccur() {
        String bounded = "n : exp int |- new int x := n in if x > 0 then assert uniform(1, x) ";
        safe(bounded + "<= x");
        assertEquals("100", unsafe(bounded + "!= 100").witness().get("Uniform"));
        safe("|- new int k := uniform(0, 1) in assert coin(-k / -1) = (k = 1)");
        assertEquals(
                Failure.CHANCE,
                unsafe("|- if coin(uniform(0, 3) / 2) then skip")
                        .failure()
                        .orElseThrow()
                        .failure());
    }

    @Test
    public void powersAreDecidedWhereTheExponentIsSmallOrOnlyTheSizeMatters() {
        assertEquals(
                Map.of("N", "3"), unsafe("n : exp int |- assert n ^ 5 != 243").witness());
        safe("|- assert 2 ^ uniform(0, 6) != 48");
        safe("n : exp int |- new int x := abs(n) in assert 2 ^ x > x");
    }

    @Test
    public void aWitnessNamesTheFeatures() {
        assertEquals(
                Map.of("A", "true", "B", "false"),
                unsafe("|- #if (A && !B) abort(); : void").witness());
    }
}
