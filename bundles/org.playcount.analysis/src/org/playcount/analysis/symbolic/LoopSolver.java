package org.playcount.analysis.symbolic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.playcount.analysis.results.Outcome;
import org.playcount.base.Progress;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;

/**
 * Takes probability through a loop that no counter ends. If the loop has finitely many nodes, their linear system gives
 * the exact result. Otherwise ever larger parts are solved until what escapes them is negligible, and that stays grey.
 */
final class LoopSolver {

    private final Schedule schedule;
    private final Rational negligible;
    private final Densities densities;
    private final LoopChain.Runner runner;
    private final Progress progress;
    private final Map<Integer, LoopChain> chains = new HashMap<>();
    private final Set<Integer> endless = new HashSet<>();
    private long cuts;

    LoopSolver(
            Schedule schedule, Rational negligible, Densities densities, LoopChain.Runner runner, Progress progress) {
        this.schedule = schedule;
        this.negligible = negligible;
        this.densities = densities;
        this.runner = runner;
        this.progress = progress;
    }

    /** Returns false if it paused, with the rest of the probability waiting at the loop's heads again. */
    boolean solve(Schedule.Stage loop, Frontier frontier, long pauseAt) {
        LoopChain chain = chains.computeIfAbsent(
                loop.state(), head -> new LoopChain(loop, schedule, densities, runner, progress));
        Map<LoopChain.Node, Weight> entering = chain.take(frontier);
        if (entering.isEmpty()) {
            return true;
        }
        long firstBudget = progress.thresholds().of(Threshold.FIRST_LOOP_TURN);
        // Neither way of treating symbols is always the better, so both take turns with growing budgets.
        List<Exploration> explorations =
                List.of(new Exploration(chain, entering, false), new Exploration(chain, entering, true));
        Supplier<List<Exploration>> distinct =
                () -> explorations.get(0).metCarriedSymbol() ? explorations : explorations.subList(0, 1);
        for (long budget = firstBudget;
                budget <= progress.thresholds().of(Threshold.FINITE_LOOP_WORK) && !endless.contains(loop.state());
                budget *= 2) {
            for (int i = 0; i < distinct.get().size(); i++) {
                // Keeping symbols pays off early or not at all, and its rounds grow dearer than their cost says.
                if (explorations.get(i).explore(i + 1 < distinct.get().size() ? budget / 8 : budget)) {
                    apply(
                            new ExpectedVisits(
                                    explorations.get(i).within(Long.MAX_VALUE), entering, densities, progress),
                            frontier);
                    return true;
                }
            }
        }
        // The allowances of all cuts add up to less than what is negligible.
        Rational allowance = negligible.times(Rational.of(1, (cuts + 1) * (cuts + 2)));
        for (long budget = firstBudget; ; budget *= 2) {
            List<ExpectedVisits> attempts = new ArrayList<>();
            for (int i = 0; i < distinct.get().size(); i++) {
                explorations.get(i).explore(budget);
                attempts.add(new ExpectedVisits(explorations.get(i).within(budget), entering, densities, progress));
            }
            ExpectedVisits best = Collections.min(
                    attempts,
                    Comparator.comparingDouble(visits -> visits.escapedTotal().approximate()));
            boolean done = best.escapedTotal().isBelow(allowance);
            if (done || progress.spent() >= pauseAt) {
                if (!best.escaped().isEmpty()) {
                    endless.add(loop.state());
                    cuts += done ? 1 : 0;
                }
                if (done) {
                    frontier.ledger().credit(Outcome.GREY, best.escapedTotal());
                } else {
                    best.escaped().forEach((node, weight) -> chain.put(node, weight, frontier));
                }
                apply(best, frontier);
                return done;
            }
        }
    }

    private void apply(ExpectedVisits visits, Frontier frontier) {
        frontier.addAll(visits.leaving(), Weight.ONE);
        progress.report(frontier.ledger().confidence());
    }
}
