package org.playcount.analysis.tables;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.playcount.analysis.engine.Computation;
import org.playcount.analysis.engine.Distributions;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Outcomes;
import org.playcount.analysis.results.Totals;
import org.playcount.base.Progress;
import org.playcount.base.SelfCheck;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.passes.Accumulators;
import org.playcount.games.symbolic.Interval;

/**
 * Tabulates a term. If its result is made of accumulators that take endlessly many values, or very many, the totals and
 * the moments come from tables without them.
 */
final class Accumulation implements Computation {
    // How many times as much work as the mean a variance may take.
    private static final int VARIANCE_EFFORT = 10;

    private final Automaton automaton;
    private final Bounds bounds;
    private final Progress progress;
    private Tabulation table;
    private Optional<Outcomes> withoutResult = Optional.empty();
    private Optional<Mean> mean = Optional.empty();
    private boolean solving;
    private boolean apart;
    private boolean direct;
    private long work;

    Accumulation(Automaton automaton, Bounds bounds, Progress progress) {
        this.automaton = automaton;
        this.bounds = bounds;
        this.progress = progress;
        this.table = new Tabulation(automaton, bounds, progress);
    }

    @Override
    public Outcomes run() {
        long start = progress.spent();
        apart = TableEngine.firstMoment(automaton, bounds, progress)
                .filter(this::solveApart)
                .isPresent();
        if (apart) {
            work = progress.spent() - start;
            return withoutResult.orElseThrow();
        }
        table = new Tabulation(automaton, bounds, progress);
        direct = true;
        return table.run();
    }

    /** Tells whether that is called for, and has worked. */
    private boolean solveApart(Accumulators.Moment first) {
        table = new Tabulation(Accumulators.withoutResult(automaton, progress), bounds, progress);
        if (!table.survey() || !table.hasLongRuns()) {
            return false;
        }
        withoutResult = Optional.of(table.exactly());
        Totals totals = withoutResult.get().totals();
        if (totals.success().signum() == 0) {
            return totals.grey().signum() == 0;
        }
        MomentTable moment = new MomentTable(first, RoundingMode.FLOOR, bounds, progress);
        if (!moment.hasManyResults()) {
            return false;
        }
        solving = true;
        Optional<Rational> low = moment.solve();
        Optional<Rational> high = moment.wasRounded() && low.isPresent()
                ? new MomentTable(first, RoundingMode.CEILING, bounds, progress).solve()
                : low;
        mean = low.flatMap(least -> high.map(most -> Mean.ofMoment(least, most, totals)));
        mean.flatMap(Mean::exact)
                .ifPresent(exact -> SelfCheck.require(
                        Mean.of(Optional.empty(), totals, automaton.results()).contains(exact),
                        "a mean lies outside the results"));
        return mean.isPresent();
    }

    @Override
    public Outcomes soFar() {
        return withoutResult.orElseGet(table::soFar);
    }

    @Override
    public Optional<Distribution> distribution(Totals totals) {
        if (!apart) {
            return table.distribution(totals);
        }
        FirstValues values = new FirstValues(automaton, totals.success(), bounds, progress);
        Optional<Rational> exact = mean.flatMap(Mean::exact);
        List<Rational> variance = new ArrayList<>();
        if (exact.isPresent() && totals.grey().signum() == 0) {
            if (work <= progress.thresholds().of(Threshold.VARIANCE_WORK)) {
                progress.tryWithin(
                        VARIANCE_EFFORT * progress.thresholds().of(Threshold.VARIANCE_WORK),
                        () -> meanSquare(totals)
                                .ifPresent(square -> variance.add(Distributions.variance(square, exact.get()))));
            }
            values.find(work);
        }
        return Optional.of(values.with(exact, variance.stream().findFirst()));
    }

    private Optional<Rational> meanSquare(Totals totals) {
        return Accumulators.moment(automaton, 2, progress)
                .map(second -> new MomentTable(second, RoundingMode.FLOOR, bounds, progress))
                .filter(moment -> !moment.wasRounded())
                .flatMap(MomentTable::solve)
                .map(sum -> sum.dividedBy(totals.success()));
    }

    @Override
    public Optional<Interval> results() {
        return apart ? Optional.empty() : table.results();
    }

    @Override
    public Optional<Mean> mean() {
        return mean;
    }

    @Override
    public boolean isBoundToEnd() {
        return direct ? table.isBoundToEnd() : solving;
    }

    @Override
    public boolean wasRounded() {
        return table.wasRounded()
                || mean.filter(known -> known.exact().isEmpty()).isPresent();
    }

    @Override
    public String bottleneck() {
        return withoutResult.isPresent()
                ? "the totals are known, but finding the results took too much"
                : table.bottleneck();
    }
}
