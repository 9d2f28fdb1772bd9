package org.playcount.analysis.sampling;

import java.math.BigInteger;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.playcount.analysis.engine.Query;
import org.playcount.analysis.engine.Solution;
import org.playcount.analysis.machine.Ending;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.Enclosure;
import org.playcount.analysis.results.Estimate;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Totals;
import org.playcount.base.Thresholds;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.term.BaseType;

/** How a number of random runs ended, and the confidence intervals that follow from that. */
final class Sample {
    private final int runs;
    // Each run has the weight 1 / runs.
    private final Solution frequencies = new Solution(Weight.ZERO);

    Sample(int runs) {
        this.runs = runs;
    }

    void add(Ending ending, int count) {
        frequencies.credit(ending, new Weight(BigInteger.valueOf(count), BigInteger.valueOf(runs)));
    }

    Estimate estimate(Query query, Thresholds thresholds) {
        Automaton automaton = query.automaton();
        BaseType type = automaton.type().result();
        Totals totals = frequencies.ledger().asItStands().totals();
        int unfinished = count(totals.grey());
        int kept = runs - count(totals.rejected());
        Optional<Distribution> results = type.hasValue()
                ? Optional.of(frequencies.distribution(type.sort(), totals, thresholds))
                : Optional.empty();
        Optional<MeanInterval> mean = results.flatMap(seen -> seen.expectation()
                .map(average -> new MeanInterval(
                        average,
                        seen.variance().orElseThrow(),
                        count(totals.success()),
                        unfinished,
                        automaton.results())));
        return new Estimate(
                runs,
                unfinished,
                query.sampling().seed(),
                shares(
                        totals,
                        results,
                        EnumSet.of(Outcome.SAFE, Outcome.UNSAFE, Outcome.DIVERGENT, Outcome.REJECTED),
                        runs),
                automaton.assumes() && kept > 0
                        ? Optional.of(shares(
                                totals, results, EnumSet.of(Outcome.SAFE, Outcome.UNSAFE, Outcome.DIVERGENT), kept))
                        : Optional.empty(),
                mean.map(MeanInterval::ends),
                mean.filter(MeanInterval::isApproximate).isPresent());
    }

    /** An unfinished run may be a hit or a miss. If it is rejected instead, the share still lies between those two cases. */
    private Estimate.Shares shares(Totals totals, Optional<Distribution> results, Set<Outcome> outcomes, int trials) {
        Function<Rational, Enclosure> interval =
                frequency -> ClopperPearson.of(count(frequency), count(frequency) + count(totals.grey()), trials);
        Map<Outcome, Enclosure> ofOutcomes = new EnumMap<>(Outcome.class);
        outcomes.forEach(outcome -> ofOutcomes.put(outcome, interval.apply(totals.of(outcome))));
        Map<String, Enclosure> ofResults = new LinkedHashMap<>();
        results.ifPresent(seen -> {
            Stream.of(false, true)
                    .forEach(answer -> seen.chanceOf(answer)
                            .ifPresent(frequency -> ofResults.put(answer.toString(), interval.apply(frequency))));
            seen.byName()
                    .forEach((name, frequency) -> ofResults.computeIfAbsent(name, absent -> interval.apply(frequency)));
        });
        return new Estimate.Shares(ofOutcomes, ofResults);
    }

    private int count(Rational frequency) {
        return frequency.times(Rational.of(runs, 1)).numerator().intValueExact();
    }
}
