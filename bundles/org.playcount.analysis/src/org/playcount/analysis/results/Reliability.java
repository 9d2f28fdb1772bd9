package org.playcount.analysis.results;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.playcount.base.SelfCheck;
import org.playcount.base.numbers.Checksum;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;
import org.playcount.games.automaton.Step;

/**
 * The result of an analysis. It is sound even if interrupted: what was not found out is grey.
 *
 * @param assumes whether the term can reject a run
 * @param distribution for an expression; an interrupted analysis may have none
 * @param mean for an integer expression that may succeed
 * @param estimate if a limit struck before the totals were found
 * @param parts for a term that ends on a tuple, which has no distribution or mean of its own
 */
public record Reliability(
        Outcomes outcomes,
        Listing listing,
        boolean assumes,
        Optional<Distribution> distribution,
        Optional<Mean> mean,
        Optional<Estimate> estimate,
        Bounds bounds,
        Method method,
        Optional<Interruption> interruption,
        Headline headline,
        Optional<Parts> parts) {
    /** The probability that a run's first failure is at this place. */
    public record Failure(Step.Fail place, Rational probability) {
        public static final Comparator<Failure> BY_POSITION = Comparator.comparing(failure -> failure.place.range());
    }

    /** @throws SelfCheck.Failed if the figures contradict each other */
    public Reliability {
        Totals totals = outcomes.totals();
        distribution
                .map(Distribution::byName)
                .or(() -> parts.flatMap(Parts::joint))
                .ifPresent(results -> SelfCheck.require(
                        results.values().stream().allMatch(chance -> chance.signum() > 0)
                                && results.values().stream()
                                        .map(Checksum::of)
                                        .reduce(Checksum.ZERO, Checksum::plus)
                                        .matches(Checksum.of(totals.success())),
                        "the results do not add up to success"));
        parts.ifPresent(found -> SelfCheck.require(
                found.each().stream().allMatch(part -> part.figures().totals().isCompatibleWith(totals)),
                "the parts of a tuple have different totals"));
        // The search for plays may follow a run that the totals left grey.
        Weight spareGrey = Weight.of(totals.grey());
        for (Outcome outcome : Outcome.values()) {
            Weight excess = sum(Stream.concat(listing.listed().plays().stream(), listing.unlistedUnsafe().stream())
                            .filter(play -> play.outcome() == outcome))
                    .minus(outcome == Outcome.GREY ? Weight.ZERO : Weight.of(totals.of(outcome)));
            spareGrey = excess.signum() > 0 ? spareGrey.minus(excess) : spareGrey;
        }
        SelfCheck.require(spareGrey.signum() >= 0, "the listed plays exceed their totals");
    }

    /** Works the headline out at once, since dividing long fractions is no work for the thread that shows them. */
    public Reliability(
            Outcomes outcomes,
            Listing listing,
            boolean assumes,
            Optional<Distribution> distribution,
            Optional<Mean> mean,
            Optional<Estimate> estimate,
            Bounds bounds,
            Method method,
            Optional<Interruption> interruption) {
        this(
                outcomes,
                listing,
                assumes,
                distribution,
                mean,
                estimate,
                bounds,
                method,
                interruption,
                Headline.of(outcomes, distribution, assumes),
                Optional.empty());
    }

    /** With the parts, and what kept them from being found, if anything did. */
    public Reliability with(Parts found, Optional<Interruption> stop) {
        return new Reliability(
                outcomes,
                listing,
                assumes,
                distribution,
                mean,
                estimate,
                bounds,
                method,
                interruption.or(() -> stop),
                headline,
                Optional.of(found));
    }

    /** With the totals that the joint distribution adds up to. */
    public Reliability with(Outcomes same, Parts found) {
        return new Reliability(same, listing, assumes, distribution, mean, estimate, bounds, method, interruption)
                .with(found, Optional.empty());
    }

    /** With the plays, and the interruption of their search, if there was one. */
    public Reliability with(Listing plays, Optional<Interruption> stop) {
        return new Reliability(
                outcomes,
                plays,
                assumes,
                distribution,
                mean,
                estimate,
                bounds,
                method,
                interruption.or(() -> stop),
                headline,
                parts);
    }

    /** None unless the term ends on a tuple. */
    public List<Parts.Part> eachPart() {
        return parts.map(Parts::each).orElse(List.of());
    }

    /** The joint distribution of a tuple, as the headline has it: given not rejected, if the term assumes. */
    public Optional<Map<String, Rational>> leadingJoint() {
        Rational kept = headline.conditional() ? Rational.ONE.minus(totals().rejected()) : Rational.ONE;
        return parts.flatMap(Parts::joint).map(joint -> {
            Map<String, Rational> given = new LinkedHashMap<>();
            joint.forEach((name, chance) -> given.put(name, chance.dividedBy(kept)));
            return given;
        });
    }

    public Totals totals() {
        return outcomes.totals();
    }

    /** Whether the user asked for random runs, so that the estimate is all that there is to show. */
    public boolean isSampled() {
        return method.engine() == EngineId.SAMPLING && estimate.isPresent();
    }

    /** Most probable first. */
    public List<Play> plays() {
        return listing.listed().plays();
    }

    /** In the order of the text; they add up to the total failure. */
    public List<Failure> failures() {
        return outcomes.failures();
    }

    /** The variance of an integer result given success, if known exactly. */
    public Optional<Rational> variance() {
        return distribution
                .flatMap(Distribution::variance)
                .filter(known -> totals().grey().signum() == 0);
    }

    /** Of an integer result given success, as far as they are known. */
    public Map<Percentile, BigInteger> percentiles() {
        return distribution.map(Distribution::percentiles).orElse(Map.of());
    }

    /** The probability of the plays that are not listed. */
    public Rational unlisted() {
        return Rational.ONE.minus(sum(plays().stream()).reduced());
    }

    private static Weight sum(Stream<Play> plays) {
        return plays.map(play -> Weight.of(play.probability())).reduce(Weight.ZERO, Weight::plus);
    }

    /** The totals given that a run is not rejected, if the term assumes and some run may not be. */
    public Optional<Totals> conditional() {
        return assumes ? outcomes.givenNotRejected() : Optional.empty();
    }

    /** Whether success, given not rejected, is at least so high whatever the grey runs do. They might all be rejected. */
    public boolean provablyReaches(Rational required) {
        return outcomes.givenNotRejected()
                .filter(given -> !assumes || given.confidence().signum() > 0)
                .filter(given -> given.success().compareTo(required) >= 0)
                .isPresent();
    }
}
