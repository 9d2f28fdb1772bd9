package org.playcount.analysis.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.After;
import org.junit.Test;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.results.Goal;
import org.playcount.analysis.results.Interruption;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Reliability;
import org.playcount.base.Budget;
import org.playcount.base.Thresholds;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.ModelCounter;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.ia.source.Code;
import org.playcount.ia.source.Problem;
import org.playcount.ia.source.Program;
import org.playcount.tasks.Report;
import org.playcount.tasks.Tasks;
import org.playcount.tasks.Watchdog;
import org.playcount.tasks.extremes.ExtremesResult;
import org.playcount.tasks.reliability.ReliabilityResult;
import org.playcount.tasks.sweep.Sweep;
import org.playcount.tasks.sweep.SweepResult;

/** A fault costs one file's result, and a task that gets stuck only what it did not know yet. */
public class WatchdogTest {
    private static final String TWO_CHECKS = "n : exp int[4] |- assert n > 0; assert n > 1";

    private final SetClock clock = new SetClock();
    private final CompletableFuture<Boolean> released = new CompletableFuture<>();

    @After
    public void release() {
        released.complete(true);
    }

    private void getStuck() {
        clock.pass(1000);
        released.join();
    }

    private static List<Code> codes(Report<?> report) {
        return report.problems().stream().map(Problem::code).toList();
    }

    private static ModelCounter failingWith(Runnable failure) {
        return Programs.counter((system, budget) -> {
            failure.run();
            return BigInteger.ZERO;
        });
    }

    @Test
    public void anyExceptionOrErrorIsAnInternalError() {
        for (Runnable failure : List.<Runnable>of(() -> List.of().get(0), () -> {
            throw new AssertionError("two\nlines");
        })) {
            Report<ReliabilityResult> report =
                    Programs.reliability(TWO_CHECKS, Options.DEFAULT, failingWith(failure), Budget.unlimited());
            assertEquals(List.of(Code.INTERNAL_ERROR), codes(report));
            assertEquals(Optional.empty(), report.result());
            String message = report.problems().get(0).message();
            assertTrue(message, message.matches("unexpected java.* \\(WatchdogTest.java:\\d+\\)\\. This is a fault.*"));
        }
    }

    @Test
    public void aFaultInASweepIsAnInternalErrorAtItsValue() {
        Report<SweepResult> report = Sweep.run(
                Program.of("const k = 1; n : exp int[4] |- assert n > k"),
                new Sweep.Grid(Sweep.Variation.parse("k", "1..2").orElseThrow(), Optional.empty(), Optional.empty()),
                Options.DEFAULT.reliability(failingWith(() -> List.of().get(0))),
                Budget::unlimited,
                series -> {});
        assertEquals(List.of(Code.INTERNAL_ERROR), codes(report));
        assertTrue(report.problems().get(0).message().startsWith("with k = 1, unexpected"));
    }

    @Test
    public void aLimitOutsideAnAnalysisIsNoFault() {
        assertEquals(List.of(Code.MEMORY_LIMIT), codes(Watchdog.guarded(Program.of(""), () -> {
            throw new OutOfMemoryError();
        })));
    }

    @Test
    public void theTotalsOutliveAListingThatIsStuck() {
        Budget whole = clock.limit(60);
        // The totals are found by a fork.
        ModelCounter counter = Programs.counter((system, budget) -> {
            if (budget.equals(whole)) {
                getStuck();
            }
            return new BuiltinCounter().count(system, budget);
        });
        Report<ReliabilityResult> report = Programs.reliability(
                "n : exp int[4] |- if n > 9 then abort; assert n > 0; n", Options.DEFAULT, counter, whole);
        Reliability result = report.result().orElseThrow().reliability();
        assertEquals("success 3/4, failure 1/4", Programs.totals(result));
        assertTrue(result.distribution().isPresent());
        assertTrue(result.listing().gaveUp());
        assertEquals(Tasks.check(report.program(), Map.of()).problems(), report.problems());
        assertEquals(1, report.problems().size());
    }

    /** Time passes at each look for a cancel, and the work gets stuck a few looks after it first knows something. */
    private Budget stuckOnceItKnowsSomething() {
        Thread supervisor = Thread.currentThread();
        AtomicInteger looksLeft = new AtomicInteger(Integer.MAX_VALUE);
        return new Budget(
                clock,
                Duration.ofDays(1000),
                () -> {
                    if (Thread.currentThread().equals(supervisor)) {
                        return looksLeft.get() <= 0;
                    }
                    clock.pass(1);
                    return looksLeft.decrementAndGet() <= 0 && released.join();
                },
                status -> looksLeft.accumulateAndGet(status.confidence() > 0 ? 3 : Integer.MAX_VALUE, Math::min),
                Thresholds.USUAL);
    }

    @Test
    public void theBoundsSoFarOutliveAnEngineThatIsStuck() {
        Report<ReliabilityResult> report = Programs.reliability(
                "b : exp bool |- new int i in if b then abort else while i * i >= i do i := i + 1",
                Programs.byTables(Options.DEFAULT),
                new BuiltinCounter(),
                stuckOnceItKnowsSomething());
        Reliability result = report.result().orElseThrow().reliability();
        assertEquals("failure 1/2, grey 1/2", Programs.totals(result));
        assertEquals(
                Interruption.Cause.CANCELLED,
                result.interruption().orElseThrow().cause());
        assertEquals(List.of(Code.CANCELLED), codes(report));
    }

    @Test
    public void theBoundsSoFarOutliveASearchForExtremesThatIsStuck() {
        Report<ExtremesResult> report = Programs.extremes(
                "b : exp bool ~ any |- assert coin; new int i in if b then while i * i >= i do i := i + 1",
                Options.DEFAULT,
                Rational.ZERO,
                stuckOnceItKnowsSomething());
        Extremes.Figure failure = report.result().orElseThrow().extremes().of(new Goal(Outcome.UNSAFE, true));
        assertEquals(0.5, failure.low().approximate(), 1e-6);
        assertEquals(List.of(Code.CANCELLED), codes(report));
    }
}
