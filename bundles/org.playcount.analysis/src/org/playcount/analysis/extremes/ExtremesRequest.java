package org.playcount.analysis.extremes;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Goal;
import org.playcount.analysis.results.Interruption;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Rational;

/**
 * What an analysis of extremes is asked.
 *
 * @param goals if there are none, all totals are found, and the other figures as far as a bounded effort goes
 * @param bar for success, given not rejected
 * @param spelling turns a register's name into that of its variable in the source
 */
public record ExtremesRequest(Bounds bounds, Set<Goal> goals, Rational bar, UnaryOperator<String> spelling) {
    /** A figure that was not asked for by name gets this work, or twice what the totals took. */
    private static final Threshold UNASKED_WORK = new Threshold("UNASKED_WORK", 0, 5_000_000);

    public List<Goal> goalsOf(Goal.Measure measure) {
        return Goal.bothOf(measure).stream()
                .filter(goal -> goals.isEmpty() || goals.contains(goal))
                .toList();
    }

    /** Does work on the figures beyond the totals. For those that were not named, a limit is no interruption. */
    public Optional<Interruption> pursue(Runnable work, Budget budget) {
        long allowed =
                goals.isEmpty() ? Math.max(budget.thresholds().of(UNASKED_WORK), 2 * budget.spent()) : Long.MAX_VALUE;
        return Interruption.during(budget, () -> budget.runWithin(allowed, work))
                .filter(stop -> !goals.isEmpty() || !stop.isLimit());
    }
}
