package org.playcount.analysis.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.Test;
import org.playcount.analysis.ReliabilityAnalysis;
import org.playcount.analysis.engine.Query;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Enclosure;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.Estimate;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.results.Sampling;
import org.playcount.analysis.results.Totals;
import org.playcount.base.Budget;
import org.playcount.base.Thresholds;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.construction.GameSemantics;

/** Random runs that were asked for. The seeds are fixed, so an interval that holds its figure here always does. */
public class SamplingTest {
    private static final Bounds UNBOUNDED = new Bounds(OptionalInt.empty(), 2);

    private static Reliability sample(String program, Bounds bounds, Sampling sampling, Thresholds thresholds) {
        Automaton automaton = GameSemantics.automatonOf(Programs.judgement(program), Budget.unlimited());
        return ReliabilityAnalysis.totals(
                new Query(automaton, bounds, sampling), EngineChoice.SAMPLING, Budget.unlimited(thresholds));
    }

    private static Estimate estimate(String program, Bounds bounds) {
        return sample(program, bounds, new Sampling(20_000, 1), Thresholds.USUAL)
                .estimate()
                .orElseThrow();
    }

    private static void assertHolds(double figure, double widest, Enclosure interval) {
        double low = interval.low().approximate();
        double high = interval.high().approximate();
        assertTrue(low + " to " + high, low <= figure && figure <= high && high - low <= widest);
    }

    private static void assertHolds(Rational mean, double widest, Estimate estimate) {
        Mean interval = estimate.mean().orElseThrow();
        assertTrue(
                interval.toString(),
                interval.contains(mean)
                        && interval.high()
                                        .orElseThrow()
                                        .minus(interval.low().orElseThrow())
                                        .approximate()
                                <= widest);
    }

    @Test
    public void itProvesNothingAndMakesAllRuns() {
        Reliability result = sample("|- assert coin", UNBOUNDED, new Sampling(1001, 7), Thresholds.USUAL);
        assertEquals(Totals.UNKNOWN, result.totals());
        assertEquals(Optional.empty(), result.interruption());
        assertEquals(
                List.of(1001, 0),
                result.estimate()
                        .map(found -> List.of(found.runs(), found.unfinished()))
                        .orElseThrow());
    }

    @Test
    public void theSampleDependsOnTheSeedAlone() {
        Function<Integer, Reliability> seeded =
                seed -> sample("|- uniform(1, uniform(1, 6))", UNBOUNDED, new Sampling(5000, seed), Thresholds.USUAL);
        assertEquals(
                1, Stream.generate(() -> seeded.apply(3)).limit(5).distinct().count());
        assertNotEquals(
                seeded.apply(3).estimate().orElseThrow().ofAllRuns(),
                seeded.apply(4).estimate().orElseThrow().ofAllRuns());
    }

    @Test
    public void eachResultAndTheMeanGetAnInterval() {
        Estimate estimate = estimate("d : exp int[10] ~ {0: 3, 4..5: 1} |- d", UNBOUNDED);
        assertEquals(
                List.of("0", "4", "5"),
                List.copyOf(estimate.ofAllRuns().result().keySet()));
        assertHolds(0.125, 0.02, estimate.ofAllRuns().result().get("5"));
        assertHolds(Rational.of(9, 8), 0.15, estimate);
        assertFalse(estimate.meanIsApproximate());
    }

    @Test
    public void anAnswerThatNoRunGaveIsStillPossible() {
        assertHolds(
                1e-9,
                0.001,
                estimate("|- coin(1e-9)", UNBOUNDED).ofAllRuns().result().get("true"));
    }

    @Test
    public void aTermThatAssumesHasItsPosterior() {
        Estimate estimate = estimate(
                "|- new bool sick := coin(0.1) in assume coin(if sick then 0.9 else 0.1); not not sick", UNBOUNDED);
        assertHolds(0.5, 0.05, estimate.headline().result().get("true"));
        assertHolds(0.09, 0.02, estimate.ofAllRuns().result().get("true"));
    }

    @Test
    public void anUnboundedMeanRestsOnTheNormalApproximationUnlessRunsAreUnfinished() {
        String tosses = "|- new int n in while coin do n += 1; n + 0";
        assertHolds(Rational.ONE, 0.06, estimate(tosses, UNBOUNDED));
        assertTrue(estimate(tosses, UNBOUNDED).meanIsApproximate());
        assertEquals(
                Optional.empty(),
                estimate(tosses, new Bounds(OptionalInt.of(3), 2))
                        .mean()
                        .orElseThrow()
                        .high());
    }

    @Test
    public void unfinishedRunsMayHaveAnyResultInTheRange() {
        Estimate estimate = estimate(
                "|- new int n in while coin do n := 1; if n = 0 then 0 else 10", new Bounds(OptionalInt.of(0), 2));
        assertHolds(Rational.of(5, 1), 6, estimate);
        assertHolds(0.5, 0.55, estimate.ofAllRuns().result().get("0"));
    }
}
