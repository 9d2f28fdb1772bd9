package org.playcount.analysis.tests;

import static org.junit.Assert.assertEquals;

import java.time.Duration;
import java.util.Optional;
import org.junit.Before;
import org.junit.Test;
import org.playcount.analysis.results.Interruption;
import org.playcount.analysis.results.Reliability;
import org.playcount.base.Budget;
import org.playcount.counting.ModelCounter;
import org.playcount.counting.builtin.BuiltinCounter;

/** Work gets all of its time, unless the collector has really stalled it. */
public class TimeLimitTest {
    private final SetClock clock = new SetClock();
    private final Budget budget = clock.limit(40);

    @Before
    public void start() {
        clock.pass(1);
        budget.check();
    }

    /** The second in which work is stopped that looks for its limit once a second. */
    private long end() {
        while (Interruption.during(budget, budget::check).isEmpty()) {
            clock.pass(1);
        }
        return Duration.ofNanos(clock.nanos()).toSeconds();
    }

    @Test
    public void aStallLeavesRoomForOneTwiceAsLong() {
        clock.collect(6);
        assertEquals(30, end());
    }

    @Test
    public void aShortStallIsTolerated() {
        clock.collect(1);
        assertEquals(40, end());
    }

    @Test
    public void aForkIsNoStallEvenIfItCollectedAllTheTime() {
        Budget part = budget.fork(Duration.ZERO, spent -> false);
        for (int i = 0; i < 15; i++) {
            clock.collect(1);
            part.check();
        }
        budget.join(part);
        assertEquals(40, end());
    }

    @Test
    public void timeInALibraryOrBetweenTasksIsNoStall() {
        clock.pass(12);
        clock.collect(3);
        assertEquals(40, end());
    }

    @Test
    public void anEngineThatWaitsForItsRivalIsNotStalled() {
        Budget part = budget.fork(Duration.ZERO, spent -> {
            clock.pass(spent == 2 ? 20 : 1);
            return false;
        });
        assertEquals(Optional.empty(), Interruption.during(part, () -> {
            part.check();
            part.check();
        }));
    }

    @Test
    public void workThatStartsOverForgetsTheStallsOfTheHeapBeforeIt() {
        clock.collect(6);
        budget.check();
        budget.startOver();
        assertEquals(40, end());
    }

    @Test
    public void playsAreListedAfterTotalsThatTookHalfOfTheLimit() {
        ModelCounter slowAtFirst = Programs.counter((system, part) -> {
            clock.pass(budget.timeLeft().toSeconds() > 30 ? 20 : 0);
            return new BuiltinCounter().count(system, part);
        });
        Reliability result = Programs.analyse("n : exp int[4] |- assert n > 0", Options.DEFAULT, slowAtFirst, budget);
        assertEquals("success 3/4, failure 1/4", Programs.totals(result));
        assertEquals(2, result.listing().listed().plays().size());
    }
}
