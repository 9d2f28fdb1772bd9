package org.playcount.analysis.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.playcount.analysis.engine.Computation;
import org.playcount.analysis.engine.Engine;
import org.playcount.analysis.factors.FactorEngine;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.Outcomes;
import org.playcount.analysis.results.Reach;
import org.playcount.analysis.results.Totals;
import org.playcount.analysis.symbolic.SymbolicEngine;
import org.playcount.analysis.tables.TableEngine;
import org.playcount.base.Progress;
import org.playcount.base.Stopped;
import org.playcount.base.Threshold;
import org.playcount.base.Thresholds;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Step;
import org.playcount.games.construction.GameSemantics;

/** What every engine must do. */
@RunWith(Parameterized.class)
public class EngineContractTest {
    private static final Bounds UNBOUNDED = new Bounds(OptionalInt.empty(), 2);

    @Parameterized.Parameter
    public Engine engine;

    @Parameterized.Parameters(name = "{index}")
    public static List<Engine> engines() {
        return List.of(new SymbolicEngine(), new TableEngine(), new FactorEngine());
    }

    private static Automaton automaton(String program) {
        return GameSemantics.automatonOf(Programs.judgement(program), Progress.unlimited());
    }

    private Outcomes run(String program, Bounds bounds) {
        return engine.prepare(automaton(program), bounds, Progress.unlimited()).run();
    }

    @Test
    public void findsAllFiveTotals() {
        Rational fifth = Rational.of(1, 5);
        assertEquals(
                new Totals(fifth, fifth, fifth, fifth, Rational.of(4, 5)),
                run(
                                "n : exp int[5] |- new int x := n in assert x != 0; assume x != 1; if x = 2 then diverge; while x = 3 do skip",
                                new Bounds(OptionalInt.of(3), 2))
                        .totals());
    }

    @Test
    public void findsFailuresByPlace() {
        assertEquals(
                List.of("DIVISION 1/4", "ABORT 1/4"),
                run("n : exp int[4] |- if 3 / n = 3 then abort; assert tt", UNBOUNDED).failures().stream()
                        .map(failure -> failure.place().failure() + " " + failure.probability())
                        .toList());
    }

    @Test
    public void solvesLoopsAndFindsWhatNeverLeaves() {
        Totals totals = run(
                        "|- new int x := 1 in while x != 3 do if x > 0 then { if coin then x := x + 1 else x := x - 1 }",
                        UNBOUNDED)
                .totals();
        assertEquals(List.of(Rational.of(1, 3), Rational.of(2, 3)), List.of(totals.success(), totals.divergence()));
    }

    @Test
    public void followsAnEndlessLoopUntilGreyIsNegligible() {
        Totals totals = run("|- new int x in while coin do x := x + 1; assert x % 2 = 0", UNBOUNDED)
                .totals();
        assertTrue(totals.grey().signum() > 0 && totals.grey().compareTo(Totals.NEGLIGIBLE) < 0);
        assertEquals(2.0 / 3, totals.success().approximate(), 1e-12);
    }

    @Test
    public void weighsTheChoicesOfAnUndefinedFunction() {
        assertEquals(
                Rational.of(3, 7),
                run("f : com -> com -> com |- new int x in f(x := x + 1, skip); assert x = 0", UNBOUNDED)
                        .totals()
                        .success());
    }

    @Test
    public void integersNeverWrap() {
        assertEquals(
                Rational.of(1, 2),
                run(
                                "n : exp int[1..2] |- new int x := n in new int i in while i < 100 do { x := 2 * x; i := i + 1 }; assert x / 1267650600228229401496703205376 = 1",
                                UNBOUNDED)
                        .totals()
                        .success());
    }

    @Test
    public void findsTheDistribution() {
        Computation computation =
                engine.prepare(automaton("n : exp int[4] ~ {0: 1, 2..3: 3} |- 2 * n"), UNBOUNDED, Progress.unlimited());
        Distribution distribution =
                computation.distribution(computation.run().totals()).orElseThrow();
        assertEquals(
                List.of("0 1/4", "4 3/8", "6 3/8"),
                distribution.rows().stream()
                        .map(row -> distribution.nameOf(row) + " " + row.probability())
                        .toList());
        assertEquals(Optional.of(Rational.of(15, 4)), distribution.expectation());
    }

    @Test
    public void findsTheChanceOfEverTakingAWay() {
        Automaton automaton = automaton("|- new int i in while i < 2 do { if coin(1/3) then skip; i := i + 1 }");
        List<Reach.Way> ways = automaton.transitions().stream()
                .flatMap(transition -> transition.steps().stream())
                .flatMap(step -> step instanceof Step.Branch branch && branch.decision() == Step.Decision.IF
                        ? Reach.Way.of(branch).stream()
                        : Stream.empty())
                .distinct()
                .toList();
        Map<Boolean, Rational> chances = new HashMap<>();
        engine.reach(
                automaton,
                UNBOUNDED,
                ways,
                Progress.unlimited(),
                reach -> chances.put(reach.way().taken(), reach.chance()));
        assertEquals(Map.of(true, Rational.of(5, 9), false, Rational.of(8, 9)), chances);
    }

    @Test
    public void whatItKnowsWhenStoppedIsSound() {
        Progress progress = Progress.unlimited(
                Thresholds.USUAL.with(Threshold.FIRST_PAUSE, 1000).with(Threshold.FINITE_LOOP_WORK, 1000));
        Computation computation = engine.prepare(
                automaton(
                        "|- new int x := 1 in while x * x > 0 do if coin(2/3) then x := x + 1 else x := x - 1; abort"),
                UNBOUNDED,
                progress);
        assertThrows(Stopped.class, () -> progress.runWithin(200_000, computation::run));
        Totals totals = computation.soFar().totals();
        assertTrue(totals.failure().approximate() > 0.49 && totals.failure().compareTo(Rational.of(1, 2)) <= 0);
        assertEquals(totals.failure(), totals.confidence());
    }
}
