package org.playcount.analysis;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.playcount.analysis.engine.Declined;
import org.playcount.analysis.engine.Distributions;
import org.playcount.analysis.engine.Query;
import org.playcount.analysis.factors.Marginals;
import org.playcount.analysis.planning.Features;
import org.playcount.analysis.planning.Planner;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.EngineId;
import org.playcount.analysis.results.Interim;
import org.playcount.analysis.results.Interruption;
import org.playcount.analysis.results.Listing;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Method;
import org.playcount.analysis.results.Outcomes;
import org.playcount.analysis.results.Parts;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.results.Sampling;
import org.playcount.analysis.results.Totals;
import org.playcount.base.Budget;
import org.playcount.base.SelfCheck;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.passes.TupleProjection;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.term.BaseType;
import org.playcount.games.term.Sort;

/**
 * Finds the figures of a term that ends on a tuple. Each part is a query of its own, so the parts never cost their joint
 * table; only the factor engine finds all parts at once. The joint distribution is one more query, which may be given up.
 * An instance serves one term.
 */
final class TupleAnalysis {
    /** A joint distribution that may have too many rows gets this work for each row that could be listed, or else what the parts took. */
    private static final Threshold JOINT_WORK_PER_ROW = new Threshold("JOINT_WORK_PER_ROW", 0, 100);

    private final Query query;
    private final Planner planner;
    private final Budget budget;
    private final Interim<Reliability> interim;
    private final List<BaseType.Part> wanted;
    private final List<Parts.Part> found = new ArrayList<>();
    private Optional<Interruption> stop = Optional.empty();

    TupleAnalysis(Query query, EngineChoice engine, Budget budget, Interim<Reliability> interim) {
        this.query = query;
        this.planner = new Planner(engine, new BuiltinCounter(), budget.thresholds());
        this.budget = budget;
        this.interim = interim;
        this.wanted = query.automaton().type().result().parts();
    }

    /** The totals and all parts by the factor engine, if the planner would try it and it suits the term. */
    Optional<Reliability> factored() {
        List<Reliability> whole = new ArrayList<>();
        Interruption.during(budget, () -> {
            if (!planner.beforePasses(Features.of(query, false, budget)).isEmpty()) {
                budget.announce(EngineId.FACTORS.inWords());
                try {
                    whole.add(take(Marginals.of(query, budget)));
                } catch (Declined declined) {
                    // The other engines take the parts one by one.
                }
            }
        });
        return whole.stream().findFirst();
    }

    private Reliability take(Marginals marginals) {
        Totals totals = marginals.outcomes().totals();
        List<Parts.Part> parts = new ArrayList<>();
        for (int i = 0; i < wanted.size(); i++) {
            budget.check();
            Distribution distribution = marginals.parts().get(i);
            Optional<Mean> mean = Optional.empty();
            if (distribution.sort() == Sort.INT
                    && (totals.success().signum() > 0 || totals.grey().signum() > 0)) {
                mean = Optional.of(Mean.of(
                        distribution.expectation(),
                        totals,
                        totals.grey().signum() == 0
                                ? Interval.ALL
                                : TupleProjection.onPart(query.automaton(), i, budget)
                                        .results()));
            }
            parts.add(part(
                    i, figures(marginals.outcomes(), Optional.of(distribution), mean, EngineId.FACTORS, List.of())));
        }
        found.addAll(parts);
        return figures(
                marginals.outcomes(),
                Optional.empty(),
                Optional.empty(),
                EngineId.FACTORS,
                List.of("the factor engine: all " + wanted.size() + " parts at once"));
    }

    /** Adds the parts and their joint distribution to the totals. */
    Reliability complete(Reliability whole, long start) {
        while (found.size() < wanted.size() && !budget.isOver()) {
            List<Parts.Part> known = List.copyOf(found);
            interim.offer(cause -> withoutJoint(whole, known, Optional.of(cause)));
            findPart(found.size());
        }
        if (found.size() < wanted.size()) {
            stop = stop.or(() -> Optional.of(Interruption.of(budget.reasonToStop())));
        }
        Reliability parts = withoutJoint(whole, found, stop);
        if (parts.interruption().isPresent() || whole.isSampled()) {
            return parts;
        }
        interim.offer(cause -> parts);
        return withJoint(parts, budget.spent() - start);
    }

    /** A part may take half the time that is left, so that one hard part does not cost all later ones. */
    private void findPart(int part) {
        budget.startOver();
        Budget share = budget.fork(
                part == wanted.size() - 1 ? Duration.ZERO : budget.timeLeft().dividedBy(2), spent -> false);
        Reliability figures = solve(
                        () -> TupleProjection.onPart(query.automaton(), part, share), query.sampling(), share)
                .orElseGet(this::unknown);
        budget.join(share);
        stop = stop.or(figures::interruption);
        found.add(part(part, figures));
    }

    private Optional<Reliability> solve(Supplier<Automaton> projection, Sampling sampling, Budget allowed) {
        List<Automaton> projected = new ArrayList<>();
        Optional<Interruption> cut = Interruption.during(allowed, () -> projected.add(projection.get()));
        stop = stop.or(() -> cut);
        return projected.stream()
                .findFirst()
                .map(automaton -> ReliabilityAnalysis.solve(
                        new Query(automaton, query.bounds(), sampling), planner, allowed, Interim.unwanted()));
    }

    /** Whatever keeps the joint distribution from being found, the other figures are complete. */
    private Reliability withJoint(Reliability parts, long workSoFar) {
        long rows = budget.thresholds().of(Distributions.RESULTS_LISTED);
        String tooLarge = String.format(Locale.ROOT, "it has more than %,d rows", rows);
        if (parts.totals().success().signum() == 0 && parts.totals().grey().signum() == 0) {
            return parts.with(new Parts(parts.eachPart(), Optional.of(Map.of()), ""), Optional.empty());
        }
        Optional<TupleCode> code = TupleCode.of(parts.eachPart());
        if (code.isEmpty()) {
            return leftOut(parts, tooLarge);
        }

        boolean surelyFits = code.get().mostRows().compareTo(BigInteger.valueOf(rows)) <= 0;
        long work = surelyFits
                ? Long.MAX_VALUE
                : Math.max(workSoFar, rows * budget.thresholds().of(JOINT_WORK_PER_ROW));
        budget.startOver();
        List<Reliability> solved = new ArrayList<>();
        // An estimate would not be shown, so it is given a single run.
        budget.runWithin(
                work,
                () -> solve(
                                () -> TupleProjection.of(query.automaton(), Sort.INT, code.get()::encode, budget),
                                new Sampling(1, 1),
                                budget)
                        .ifPresent(solved::add));
        Optional<Reliability> joint = solved.stream()
                .filter(figures -> figures.interruption().isEmpty())
                .findFirst();
        if (joint.isEmpty()) {
            return leftOut(
                    parts,
                    surelyFits || budget.isOver()
                            ? "it was not found within the limits"
                            : String.format(
                                    Locale.ROOT, "it may have more than %,d rows, and takes long to find", rows));
        }
        Optional<Map<String, Rational>> decoded = joint.get().distribution().flatMap(code.get()::decode);
        if (decoded.isEmpty()) {
            return leftOut(parts, surelyFits ? "some of its values were not found" : tooLarge);
        } else if (parts.totals().grey().signum() == 0
                && joint.get().totals().grey().signum() > 0) {
            return leftOut(parts, "it was not found exactly");
        }
        // Two runs may leave different grey, and the rows must add up to success.
        SelfCheck.require(parts.totals().isCompatibleWith(joint.get().totals()), "a tuple has two different totals");
        return parts.with(joint.get().outcomes(), new Parts(parts.eachPart(), decoded, ""));
    }

    private static Reliability leftOut(Reliability parts, String why) {
        return parts.with(new Parts(parts.eachPart(), Optional.empty(), why), Optional.empty());
    }

    /** For totals that are not final. */
    Reliability withoutParts(Reliability whole) {
        return withoutJoint(whole, List.of(), Optional.empty());
    }

    /** A part that was not reached is all grey. */
    private Reliability withoutJoint(Reliability whole, List<Parts.Part> known, Optional<Interruption> cause) {
        Reliability unknown = unknown();
        return whole.with(
                new Parts(
                        IntStream.range(0, wanted.size())
                                .mapToObj(i -> i < known.size() ? known.get(i) : part(i, unknown))
                                .toList(),
                        Optional.empty(),
                        whole.isSampled()
                                ? "random runs estimate only the parts"
                                : "it was not found within the limits"),
                cause);
    }

    private Reliability unknown() {
        return figures(Outcomes.UNKNOWN, Optional.empty(), Optional.empty(), EngineId.SYMBOLIC, List.of());
    }

    private Parts.Part part(int position, Reliability figures) {
        return new Parts.Part(wanted.get(position).name(), wanted.get(position).sort(), figures);
    }

    private Reliability figures(
            Outcomes outcomes,
            Optional<Distribution> distribution,
            Optional<Mean> mean,
            EngineId engine,
            List<String> trace) {
        return new Reliability(
                outcomes,
                Listing.NONE,
                query.automaton().assumes(),
                distribution,
                mean,
                Optional.empty(),
                query.bounds(),
                new Method(planner.counter().name(), engine, false, trace),
                Optional.empty());
    }
}
