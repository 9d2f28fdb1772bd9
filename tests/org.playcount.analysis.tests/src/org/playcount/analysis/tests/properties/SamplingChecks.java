package org.playcount.analysis.tests.properties;

import static org.playcount.analysis.tests.properties.Claims.claim;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.playcount.analysis.ReliabilityAnalysis;
import org.playcount.analysis.engine.Query;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.Enclosure;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.Estimate;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Sampling;
import org.playcount.analysis.tests.Programs;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Range;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.construction.GameSemantics;

/** Holds the frequencies of random runs against the interpreter's exact probabilities. */
final class SamplingChecks {
    private static final int MOST_RUNS = 1500;
    private static final int SAMPLED = 2000;
    // An interval misses once in a hundred, but by this much more only about once in 10^12.
    private static final double SLACK = 0.055;

    private SamplingChecks() {}

    static Trial trial(Choices choices) {
        int depth = choices.below(3);
        int calls = 1 + choices.below(2);
        int seed = choices.below(1000);
        String text = new RandomPrograms(choices).next(RandomPrograms.NARROW);
        return new Trial(
                "// --depth " + depth + " --calls " + calls + " --engine sampling --seed " + seed + "\n" + text,
                thresholds -> {
                    Optional<List<Interpreter.Run>> runs =
                            Interpreter.allRuns(Programs.judgement(text), depth, calls, MOST_RUNS);
                    if (runs.isEmpty()) {
                        return false;
                    }
                    Budget budget = Budget.unlimited(thresholds);
                    Automaton automaton = GameSemantics.automatonOf(Programs.judgement(text), budget);
                    Estimate estimate = ReliabilityAnalysis.totals(
                                    new Query(
                                            automaton,
                                            new Bounds(OptionalInt.of(depth), calls),
                                            new Sampling(SAMPLED, seed)),
                                    EngineChoice.SAMPLING,
                                    budget)
                            .estimate()
                            .orElseThrow();
                    double grey = chance(runs.get(), run -> run.outcome() == Outcome.GREY);
                    claim(
                            "unfinished " + estimate.unfinished(),
                            Math.abs((double) estimate.unfinished() / SAMPLED - grey) <= (grey == 0 ? 0 : 2 * SLACK));
                    estimate.ofAllRuns()
                            .totals()
                            .forEach((outcome, interval) -> check(
                                    outcome.totalName(),
                                    interval,
                                    chance(runs.get(), run -> run.outcome() == outcome)));
                    for (BigInteger answer : runs.get().stream()
                            .filter(run -> run.outcome() == Outcome.SAFE)
                            .map(Interpreter.Run::answer)
                            .distinct()
                            .toList()) {
                        Optional.ofNullable(estimate.ofAllRuns()
                                        .result()
                                        .get(Distribution.nameOf(
                                                Range.only(answer),
                                                automaton.type().result().sort())))
                                .ifPresent(interval -> check(
                                        "result " + answer,
                                        interval,
                                        chance(
                                                runs.get(),
                                                run -> run.outcome() == Outcome.SAFE
                                                        && run.answer().equals(answer))));
                    }
                    return true;
                });
    }

    private static double chance(List<Interpreter.Run> runs, Predicate<Interpreter.Run> event) {
        return runs.stream()
                .filter(event)
                .mapToDouble(run -> run.probability().approximate())
                .sum();
    }

    private static void check(String figure, Enclosure interval, double truth) {
        claim(
                figure + " should be " + truth + ", but is in " + interval,
                interval.low().approximate() <= (truth == 0 ? 0 : truth + SLACK)
                        && truth - SLACK <= interval.high().approximate());
    }
}
