package org.playcount.analysis.tests.properties;

import static org.playcount.analysis.tests.properties.Claims.claim;
import static org.playcount.analysis.tests.properties.Claims.claimEqual;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Percentile;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.results.Totals;
import org.playcount.base.numbers.Rational;
import org.playcount.games.term.SourceRange;
import org.playcount.tasks.reliability.ReliabilityResult;

/** What a judge has found out about a program, to hold an analysis against. */
final class Truth {
    // Grey is what the bounds cut off, which an analysis with the same bounds has to find too.
    private final Map<Outcome, Rational> totals = new EnumMap<>(Outcome.class);
    private final Map<Integer, Rational> failures = new HashMap<>();
    private final NavigableMap<BigInteger, Rational> answers = new TreeMap<>();
    private final ToIntFunction<SourceRange> placeOf;
    private Rational unexplored = Rational.ZERO;

    private Truth(ToIntFunction<SourceRange> placeOf) {
        this.placeOf = placeOf;
    }

    static Truth ofRuns(List<Interpreter.Run> runs) {
        Map<SourceRange, Integer> places = new HashMap<>();
        Truth truth = new Truth(range -> places.computeIfAbsent(range, absent -> places.size()));
        for (Interpreter.Run run : runs) {
            truth.totals.merge(run.outcome(), run.probability(), Rational::plus);
            run.failure()
                    .ifPresent(place ->
                            truth.failures.merge(truth.placeOf.applyAsInt(place), run.probability(), Rational::plus));
            if (run.outcome() == Outcome.SAFE) {
                truth.answers.merge(run.answer(), run.probability(), Rational::plus);
            }
        }
        return truth;
    }

    static Truth ofTable(Map<Reference.Place, Fraction> table, String text) {
        List<String> lines = text.lines().toList();
        Truth truth =
                new Truth(range -> Integer.parseInt(lines.get(range.line() - 1).replaceFirst(".*// ", "")));
        table.forEach((place, fraction) -> {
            Rational chance = Rational.of(fraction.above(), fraction.below());
            if (place instanceof Reference.Failed failed) {
                truth.totals.merge(Outcome.UNSAFE, chance, Rational::plus);
                truth.failures.put(failed.assertion(), chance);
            } else if (place instanceof Reference.Answered answered) {
                truth.totals.merge(Outcome.SAFE, chance, Rational::plus);
                truth.answers.put(BigInteger.valueOf(answered.value()), chance);
            } else if (place.equals(Reference.End.UNEXPLORED)) {
                truth.unexplored = chance;
            } else {
                truth.totals.put(place.equals(Reference.End.DIVERGED) ? Outcome.DIVERGENT : Outcome.REJECTED, chance);
            }
        });
        return truth;
    }

    /**
     * Each figure must be within the grey of the other, so with no grey on either side they must be equal.
     *
     * @return whether that leaves hardly any room
     */
    boolean check(ReliabilityResult analysed) {
        Reliability result = analysed.reliability();
        Rational open = result.totals().grey().minus(total(Outcome.GREY));
        claim("too little grey", open.signum() >= 0);
        if (result.interruption().isEmpty() && result.bounds().digits().isPresent()) {
            claim("too few digits", result.bounds().hasDigits(result.totals(), open));
        } else if (result.interruption().isEmpty()) {
            claim(
                    "too much grey",
                    result.bounds().depth().isPresent() ? open.signum() == 0 : open.compareTo(Totals.NEGLIGIBLE) < 0);
        }
        for (Outcome outcome : EnumSet.complementOf(EnumSet.of(Outcome.GREY))) {
            agree(outcome.totalName(), total(outcome), result.totals().of(outcome), open);
        }
        Map<Integer, Rational> found = new HashMap<>();
        result.failures()
                .forEach(failure -> found.merge(
                        placeOf.applyAsInt(failure.place().range()), failure.probability(), Rational::plus));
        Stream.concat(found.keySet().stream(), failures.keySet().stream())
                .forEach(place -> agree(
                        "failure " + place,
                        failures.getOrDefault(place, Rational.ZERO),
                        found.getOrDefault(place, Rational.ZERO),
                        open));
        result.distribution()
                .ifPresent(distribution -> distribution
                        .rows()
                        .forEach(row ->
                                agree(
                                        "result " + row.values(),
                                        sum(answers
                                                .subMap(
                                                        row.values().first(),
                                                        true,
                                                        row.values().last(),
                                                        true)
                                                .values()
                                                .stream()),
                                        row.probability(),
                                        open)));
        result.distribution()
                .flatMap(Distribution::tail)
                .ifPresent(tail -> agree(
                        "the tail " + tail.name(),
                        sum(answers.entrySet().stream()
                                .filter(answer -> tail.values().contains(answer.getKey()))
                                .map(Map.Entry::getValue)),
                        tail.probability(),
                        open));
        result.percentiles().forEach(this::checkPercentile);
        result.mean().ifPresent(mean -> checkMean(mean, analysed, open));
        result.mean().flatMap(Mean::exact).ifPresent(mean -> {
            checkMoment(1, mean, result.totals());
            result.variance().ifPresent(variance -> checkMoment(2, variance.plus(mean.times(mean)), result.totals()));
        });
        if (unexplored.signum() == 0 && !total(Outcome.REJECTED).equals(Rational.ONE)) {
            Rational success = total(Outcome.SAFE).dividedBy(Rational.ONE.minus(total(Outcome.REJECTED)));
            result.conditional()
                    .ifPresent(given -> agree("conditional success", success, given.success(), given.grey()));
        }
        return open.plus(unexplored).compareTo(Rational.of(1, 1_000_000_000)) < 0;
    }

    private void checkMean(Mean mean, ReliabilityResult analysed, Rational open) {
        answers.keySet()
                .forEach(answer ->
                        claim("result " + answer, analysed.automaton().results().contains(answer)));
        if (unexplored.signum() == 0 && !answers.isEmpty()) {
            // What the bounds cut off might all fail, so the mean of the rest is a possible one.
            Rational known = sum(answers.entrySet().stream()
                            .map(answer -> answer.getValue().times(Rational.of(answer.getKey()))))
                    .dividedBy(total(Outcome.SAFE));
            claim(
                    known + " is outside " + mean,
                    mean.low().orElse(known).compareTo(known) <= 0
                            && known.compareTo(mean.high().orElse(known)) <= 0);
            // Digits are met by bounds in floats, which may even meet, as at 0.
            boolean boundsSuffice = analysed.reliability().bounds().digits().isPresent()
                    && analysed.reliability()
                            .distribution()
                            .flatMap(Distribution::expectation)
                            .isEmpty();
            if (open.signum() == 0 && !analysed.reliability().method().rounded() && !boundsSuffice) {
                analysed.reliability()
                        .distribution()
                        .ifPresent(found -> claimEqual(Optional.of(known), found.expectation()));
            }
        }
    }

    /** The runs that the judge left unexplored are taken to answer at most a thousand times as much on average. */
    private void checkMoment(int power, Rational reported, Totals found) {
        Rational known = sum(answers.entrySet().stream()
                .map(answer ->
                        answer.getValue().times(Rational.of(answer.getKey().pow(power)))));
        Rational error = reported.times(found.success()).minus(known);
        BigInteger largest =
                answers.keySet().stream().map(BigInteger::abs).reduce(BigInteger.valueOf(1000), BigInteger::max);
        Rational room = unexplored.times(
                Rational.of(largest.multiply(BigInteger.valueOf(1000)).pow(power)));
        claim(
                "moment " + power + " is not " + reported,
                found.grey().signum() > 0
                        || (error.compareTo(room) <= 0 && error.negate().compareTo(room) <= 0));
    }

    private void agree(String figure, Rational known, Rational reported, Rational open) {
        if (reported.compareTo(known.plus(unexplored)) > 0 || known.compareTo(reported.plus(open)) > 0) {
            throw new AssertionError(figure + " is " + known + ", not " + reported);
        }
    }

    Rational total(Outcome outcome) {
        return totals.getOrDefault(outcome, Rational.ZERO);
    }

    private static Rational sum(Stream<Rational> values) {
        return values.reduce(Rational.ZERO, Rational::plus);
    }

    /** The runs that the judge has not followed may lie on either side of the value. */
    private void checkPercentile(Percentile percentile, BigInteger value) {
        Rational share = Rational.of(new BigDecimal(percentile.percent()).movePointLeft(2));
        Rational open = unexplored.plus(total(Outcome.GREY));
        Rational level = share.times(total(Outcome.SAFE).plus(open));
        if (sum(answers.headMap(value, true).values().stream()).plus(open).compareTo(level) < 0
                || sum(answers.headMap(value, false).values().stream()).compareTo(level) >= 0) {
            throw new AssertionError("percentile " + percentile.percent() + " is not " + value + " for " + answers);
        }
    }
}
