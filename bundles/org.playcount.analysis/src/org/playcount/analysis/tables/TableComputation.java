package org.playcount.analysis.tables;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.engine.Computation;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Outcomes;
import org.playcount.analysis.results.Totals;
import org.playcount.base.Threshold;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.passes.Accumulators;
import org.playcount.games.symbolic.Interval;

/**
 * The table engine's work on one query. If the result is made of accumulators, and the whole term's table is not small, a
 * {@link RewardComputation} finds the totals and the mean first. A refinement then tabulates the whole term, if that has an end.
 */
final class TableComputation implements Computation {
    /** The work for a table of the whole term, before its accumulators are taken out. */
    private static final Threshold WHOLE_TERM_WORK = new Threshold("WHOLE_TERM_WORK", 0, 400_000);

    private final Automaton automaton;
    private final TableJob job;
    private final boolean meanIsKnown;
    private @Nullable RewardComputation rewards;
    private @Nullable Tabulation whole;
    private boolean hasManyResults;

    TableComputation(Automaton automaton, TableJob job, boolean meanIsKnown) {
        this.automaton = automaton;
        this.job = job;
        this.meanIsKnown = meanIsKnown;
    }

    @Override
    public Outcomes run() {
        Optional<Accumulators.Moment> first =
                meanIsKnown ? Optional.empty() : TableEngine.firstMoment(automaton, job.bounds, job.budget);
        return first.flatMap(this::withAccumulators)
                .orElseGet(() -> tabulateWhole(Long.MAX_VALUE).orElseThrow());
    }

    private Optional<Outcomes> withAccumulators(Accumulators.Moment first) {
        RewardComputation apart = new RewardComputation(automaton, first, job);
        rewards = apart;
        if (!apart.survey()) {
            return Optional.empty();
        }
        hasManyResults = apart.hasManyResults();
        return hasManyResults
                ? apart.solve()
                : tabulateWhole(job.budget.thresholds().of(WHOLE_TERM_WORK)).or(apart::solve);
    }

    /** Nothing if exploring takes more work. */
    private Optional<Outcomes> tabulateWhole(long work) {
        Optional<Optional<Outcomes>> explored = job.budget.attempt(work, () -> {
            whole = new Tabulation(automaton, job);
            return whole.explore();
        });
        if (explored.isEmpty()) {
            whole = null;
            return Optional.empty();
        }
        rewards = null;
        return explored.get().or(() -> Optional.of(requireNonNull(whole).exactly()));
    }

    @Override
    public Optional<Computation> refined() {
        boolean lacksDistribution = rewards != null && !hasManyResults;
        return job.postponed || lacksDistribution
                ? Optional.of(
                        new TableComputation(automaton, new TableJob(job.bounds, job.budget, false), !job.postponed))
                : Optional.empty();
    }

    /** The whole term's table, unless the term without its result has told more. */
    private Optional<Tabulation> furthest() {
        return Optional.ofNullable(whole)
                .filter(table -> rewards == null
                        || table.soFar()
                                        .totals()
                                        .confidence()
                                        .compareTo(rewards.soFar().totals().confidence())
                                >= 0);
    }

    @Override
    public Outcomes soFar() {
        return furthest().map(Tabulation::soFar).orElseGet(() -> rewards == null ? Outcomes.UNKNOWN : rewards.soFar());
    }

    @Override
    public Optional<Distribution> distribution(Totals totals) {
        return Optional.of(
                rewards != null
                        ? rewards.distribution(totals)
                        : requireNonNull(whole).distribution(totals));
    }

    @Override
    public Optional<Distribution> distributionSoFar(Totals totals) {
        return furthest().flatMap(table -> table.distributionSoFar(totals));
    }

    @Override
    public Optional<Interval> results() {
        return Optional.ofNullable(whole).flatMap(Tabulation::results);
    }

    @Override
    public Optional<Mean> mean() {
        return Optional.ofNullable(rewards).flatMap(RewardComputation::mean);
    }

    @Override
    public boolean isBoundToEnd() {
        return whole != null ? whole.isComplete() : hasManyResults;
    }

    @Override
    public boolean wasRounded() {
        return rewards != null ? rewards.wasRounded() : whole != null && whole.wasRounded();
    }

    @Override
    public String bottleneck() {
        String own = whole != null ? whole.bottleneck() : rewards != null ? rewards.bottleneck() : PREPARING;
        return meanIsKnown ? "the totals and the mean are known, but for the whole distribution " + own : own;
    }
}
