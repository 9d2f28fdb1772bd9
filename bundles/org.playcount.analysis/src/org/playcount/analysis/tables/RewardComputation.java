package org.playcount.analysis.tables;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Optional;
import org.playcount.analysis.chains.RewardBounds;
import org.playcount.analysis.engine.Distributions;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Outcomes;
import org.playcount.analysis.results.Totals;
import org.playcount.base.Budget;
import org.playcount.base.SelfCheck;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.passes.Accumulators;

/**
 * Answers a query whose result is made of accumulators, without those in the state. The totals come from the term without its
 * result, and the moments are expected rewards. If that term is an endless walk, its counters are cut off where grey is negligible.
 */
final class RewardComputation {
    /** Totals and a mean that take more work are first bounded in floating point. */
    private static final Threshold EXACT_AT_ONCE_WORK = new Threshold("EXACT_AT_ONCE_WORK", 0, 200_000);

    /** A variance is only computed if the mean took at most this much work. */
    private static final Threshold VARIANCE_WORK = new Threshold("VARIANCE_WORK", 0, 50_000);

    /** The first limit that is tried for the counters of an endless walk. */
    private static final Threshold FIRST_COUNTER_LIMIT = new Threshold("FIRST_COUNTER_LIMIT", 1, 64);

    // A variance may take this many times VARIANCE_WORK.
    private static final int VARIANCE_EFFORT = 10;

    private final TableJob job;
    private final Budget budget;
    private Automaton automaton;
    private Optional<Accumulators.Moment> first;
    private boolean truncated;
    private Tabulation plain;
    private Optional<FirstMoment> moment = Optional.empty();
    private Optional<Outcomes> outcomes = Optional.empty();
    private Optional<Mean> mean = Optional.empty();
    private Optional<Rational> expectation = Optional.empty();
    private long work;

    RewardComputation(Automaton automaton, Accumulators.Moment first, TableJob job) {
        this.first = Optional.of(first);
        this.automaton = automaton;
        this.job = job;
        this.budget = job.budget;
        this.plain = new Tabulation(Accumulators.withoutResult(automaton, budget), job);
    }

    /** Explores the term without its result, and tells whether that has given a complete table. */
    boolean survey() {
        Automaton original = automaton;
        long start = budget.spent();
        boolean complete = plain.survey();
        boolean enough = complete || !plain.wasCutOff();
        for (BigInteger limit = BigInteger.valueOf(budget.thresholds().of(FIRST_COUNTER_LIMIT));
                !enough;
                limit = limit.shiftLeft(1)) {
            outcomes = outcomes.or(() -> Optional.of(plain.soFar()));
            start = budget.spent();
            truncated = true;
            automaton = Accumulators.truncated(original, limit, budget);
            plain = new Tabulation(Accumulators.withoutResult(automaton, budget), job);
            complete = plain.survey();
            enough = !complete || plain.exactly().totals().grey().compareTo(job.bounds.negligible()) < 0;
        }
        first = truncated ? Accumulators.moment(automaton, 1, budget) : first;
        work = budget.spent() - start;
        return complete;
    }

    /** Whether an accumulator changes on a cycle, or in a long loop. */
    boolean hasManyResults() {
        return plain.hasLongRuns()
                && moment().filter(FirstMoment::hasManyResults).isPresent();
    }

    private Optional<FirstMoment> moment() {
        long start = budget.spent();
        moment = moment.or(() -> first.map(rewritten -> new FirstMoment(automaton, rewritten, job)));
        work += budget.spent() - start;
        return moment;
    }

    /** After a survey. Nothing if the mean is not found this way. */
    Optional<Outcomes> solve() {
        FirstMoment sum = moment().orElse(null);
        if (sum == null) {
            return Optional.empty();
        }
        long start = budget.spent();
        if (!budget.tryWithin(budget.thresholds().of(EXACT_AT_ONCE_WORK), () -> solveExactly(sum))) {
            Totals totals = outcomes.filter(known -> known.totals().grey().signum() == 0)
                    .orElseGet(plain::bounded)
                    .totals();
            if (!truncated && totals.success().signum() > 0) {
                mean = sum.inFloats().map(ends -> Mean.ofMoment(ends.low(), ends.high(), totals));
            }
            if (!hasAllDigits(totals)) {
                solveExactly(sum);
            }
        }
        work += budget.spent() - start;
        Outcomes found = outcomes.orElseGet(plain::bounded);
        Totals totals = found.totals();
        return Optional.of(found)
                .filter(any -> mean.isPresent()
                        || expectation.isPresent()
                        || (totals.success().signum() == 0 && totals.grey().signum() == 0));
    }

    /** Totals that may be 0 and are not known to be are left to exact arithmetic. */
    private boolean hasAllDigits(Totals totals) {
        return job.bounds.digits().isPresent()
                && mean.filter(job.bounds::hasDigits).isPresent()
                && (totals.grey().signum() == 0 || plain.hasDigitsOfTotals());
    }

    private void solveExactly(FirstMoment table) {
        outcomes = Optional.of(plain.exactly());
        Totals totals = outcomes.get().totals();
        Optional<RewardBounds.Ends> sum = totals.success().signum() == 0 ? Optional.empty() : table.inFractions();
        expectation = sum.filter(ends -> ends.low().equals(ends.high()) && !plain.wasRounded())
                .map(ends -> ends.low().dividedBy(totals.success()));
        SelfCheck.require(
                expectation.isEmpty()
                        || mean.map(bounds -> bounds.contains(expectation.get()))
                                .orElse(true),
                "an exact mean contradicts its bounds");
        // What the runs that were cut off add to the mean is not known here.
        mean = sum.filter(any -> !truncated).map(ends -> Mean.ofMoment(ends.low(), ends.high(), totals));
        expectation.ifPresent(exact -> SelfCheck.require(
                Mean.of(Optional.empty(), totals, automaton.results()).contains(exact),
                "a mean lies outside the results"));
    }

    /** The first rows, and the variance, as far as they take little work. */
    Distribution distribution(Totals totals) {
        TruncatedDistribution values = new TruncatedDistribution(automaton, totals, job.bounds, budget);
        Optional<Rational> variance = Optional.empty();
        if (expectation.isPresent()) {
            long allowed = budget.thresholds().of(VARIANCE_WORK);
            if (work <= allowed && !truncated) {
                variance = budget.attempt(VARIANCE_EFFORT * allowed, () -> variance(expectation.get(), totals))
                        .flatMap(found -> found);
            }
            values.find(work);
        }
        return values.with(expectation, variance);
    }

    private Optional<Rational> variance(Rational exactMean, Totals totals) {
        return Accumulators.moment(automaton, 2, budget)
                .map(second -> new MomentTable(second, RoundingMode.FLOOR, new TableJob(job.bounds, budget, false)))
                .filter(second -> !second.wasRounded())
                .flatMap(MomentTable::solve)
                .map(sum -> Distributions.variance(sum.dividedBy(totals.success()), exactMean));
    }

    Outcomes soFar() {
        return outcomes.orElseGet(plain::soFar);
    }

    Optional<Mean> mean() {
        return mean;
    }

    boolean wasRounded() {
        return plain.wasRounded()
                || mean.filter(known -> known.exact().isEmpty()).isPresent();
    }

    String bottleneck() {
        return outcomes.isPresent()
                ? "the totals are known, but finding the results took too much"
                : plain.bottleneck();
    }
}
