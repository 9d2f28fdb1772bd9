package org.playcount.analysis.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.playcount.analysis.engine.Computation;
import org.playcount.analysis.engine.Declined;
import org.playcount.analysis.engine.Engine;
import org.playcount.analysis.engine.Query;
import org.playcount.analysis.factors.FactorEngine;
import org.playcount.analysis.plays.PlayEngine;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.EngineId;
import org.playcount.analysis.results.Outcomes;
import org.playcount.analysis.results.Totals;
import org.playcount.analysis.symbolic.SymbolicEngine;
import org.playcount.analysis.tables.TableEngine;
import org.playcount.base.Budget;
import org.playcount.base.Thresholds;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Step;
import org.playcount.games.construction.GameSemantics;
import org.playcount.games.passes.ReachMonitor;

/** What every engine must do. */
@RunWith(Parameterized.class)
public class EngineContractTest {
    private static final Bounds UNBOUNDED = new Bounds(OptionalInt.empty(), 2);

    @Parameterized.Parameter
    public Engine engine;

    @Parameterized.Parameters(name = "{index}")
    public static List<Engine> engines() {
        return List.of(
                new SymbolicEngine(),
                new TableEngine(),
                new FactorEngine(false),
                new PlayEngine(Programs.playByPlay()));
    }

    private static Automaton automaton(String program) {
        return GameSemantics.automatonOf(Programs.judgement(program), Budget.unlimited());
    }

    private Computation start(String program, Bounds bounds, Budget budget) {
        return engine.start(new Query(automaton(program), bounds), budget);
    }

    private Outcomes run(String program, Bounds bounds) {
        return start(program, bounds, Budget.unlimited()).run();
    }

    /** The factor engine must decline a loop without a counter. Any other must get totals that pass the check. */
    private void checkEndless(String program, Consumer<Totals> check) {
        if (engine.id() == EngineId.FACTORS) {
            assertEquals(
                    "a loop has no counter",
                    assertThrows(Declined.class, () -> run(program, UNBOUNDED)).getMessage());
        } else {
            check.accept(run(program, UNBOUNDED).totals());
        }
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
        checkEndless(
                "|- new int x := 1 in while x != 3 do if x > 0 then { if coin then x := x + 1 else x := x - 1 }",
                totals -> {
                    Totals truth = new Totals(
                            Rational.of(1, 3), Rational.ZERO, Rational.of(2, 3), Rational.ZERO, Rational.ONE);
                    assertTrue(totals.isCompatibleWith(truth));
                    // There are endlessly many plays.
                    assertTrue(
                            engine.id() == EngineId.PLAYS
                                    ? totals.grey().compareTo(Totals.NEGLIGIBLE) < 0
                                    : totals.equals(truth));
                });
    }

    @Test
    public void followsAnEndlessLoopUntilGreyIsNegligible() {
        checkEndless(
                "|- new int x in while coin do x := x + 1; assert x % 2 = 0",
                totals -> {
                    assertTrue(totals.grey().signum() > 0 && totals.grey().compareTo(Totals.NEGLIGIBLE) < 0);
                    assertEquals(2.0 / 3, totals.success().approximate(), 1e-12);
                });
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
        Computation computation = start("n : exp int[4] ~ {0: 1, 2..3: 3} |- 2 * n", UNBOUNDED, Budget.unlimited());
        Optional<Distribution> found =
                computation.distribution(computation.run().totals());
        assertEquals(
                Optional.of("{0=1/4, 4=3/8, 6=3/8} 15/4").filter(any -> engine.id() != EngineId.PLAYS),
                found.map(distribution ->
                        distribution.byName() + " " + distribution.expectation().orElseThrow()));
    }

    @Test
    public void findsTheChanceOfEverTakingAWay() {
        Automaton automaton = automaton("|- new int i in while i < 2 do { if coin(1/3) then skip; i := i + 1 }");
        Function<Boolean, Rational> chance = taken -> engine.start(
                        new Query(
                                ReachMonitor.after(
                                        automaton,
                                        branch -> branch.decision() == Step.Decision.IF && branch.taken() == taken,
                                        Budget.unlimited()),
                                UNBOUNDED),
                        Budget.unlimited())
                .run()
                .totals()
                .failure();
        assertEquals(List.of(Rational.of(5, 9), Rational.of(8, 9)), List.of(chance.apply(true), chance.apply(false)));
    }

    @Test
    public void whatItKnowsWhenStoppedIsSound() {
        // The values of x make work, but decide nothing.
        String program =
                "|- new int x in for i := 1 to 40 do { assert coin(3/4); assume coin(3/4); x := (x + uniform(0, 1) * i) % 30 }; assert x >= 0";
        Totals truth = new TableEngine()
                .start(new Query(automaton(program.replace("uniform(0, 1) * i", "1")), UNBOUNDED), Budget.unlimited())
                .run()
                .totals();
        Rational known = Rational.ZERO;
        for (long work = 100; work < 100_000; work *= 2) {
            Budget budget = Budget.unlimited(Thresholds.USUAL.with("FIRST_PAUSE", 100));
            Computation computation = start(program, UNBOUNDED, budget);
            if (!budget.tryWithin(work, computation::run)) {
                assertTrue(computation.soFar().totals().isCompatibleWith(truth));
                known = computation.soFar().totals().confidence();
            }
        }
        assertTrue(known.approximate() > 0.2);
    }
}
