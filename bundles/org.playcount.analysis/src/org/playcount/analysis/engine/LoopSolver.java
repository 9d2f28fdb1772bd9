package org.playcount.analysis.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.playcount.analysis.Outcome;
import org.playcount.analysis.Totals;
import org.playcount.counting.Mass;
import org.playcount.counting.Progress;
import org.playcount.counting.Rational;
import org.playcount.counting.Threshold;

/**
 * Takes probability through a loop that no counter ends. If the loop has finitely many nodes, their linear system gives
 * the exact result. Otherwise ever larger parts are solved until what escapes them is negligible, and that stays grey.
 */
final class LoopSolver {

    private final Schedule schedule;
    private final Shapes shapes;
    private final Rounds.Runner runner;
    private final Progress progress;
    private final Map<Integer, Rounds> chains = new HashMap<>();
    private final Set<Integer> endless = new HashSet<>();
    private long cuts;

    LoopSolver(Schedule schedule, Shapes shapes, Rounds.Runner runner, Progress progress) {
        this.schedule = schedule;
        this.shapes = shapes;
        this.runner = runner;
        this.progress = progress;
    }

    /** Returns false if it paused, with the rest of the probability waiting at the loop's heads again. */
    boolean solve(Schedule.Stage loop, Flow flow, long pauseAt) {
        Rounds rounds =
                chains.computeIfAbsent(loop.state(), head -> new Rounds(loop, schedule, shapes, runner, progress));
        Map<Rounds.Node, Mass> entering = rounds.take(flow);
        if (entering.isEmpty()) {
            return true;
        }
        long firstBudget = progress.thresholds().of(Threshold.FIRST_LOOP_TURN);
        // Neither way of treating symbols is always the better, so both take turns with growing budgets.
        List<Exploration> explorations =
                List.of(new Exploration(rounds, entering, false), new Exploration(rounds, entering, true));
        Supplier<List<Exploration>> distinct =
                () -> explorations.get(0).metCarriedSymbol() ? explorations : explorations.subList(0, 1);
        for (long budget = firstBudget;
                budget <= progress.thresholds().of(Threshold.FINITE_LOOP_WORK) && !endless.contains(loop.state());
                budget *= 2) {
            for (int i = 0; i < distinct.get().size(); i++) {
                // Keeping symbols pays off early or not at all, and its rounds grow dearer than their cost says.
                if (explorations.get(i).explore(i + 1 < distinct.get().size() ? budget / 8 : budget)) {
                    apply(new Visits(explorations.get(i).within(Long.MAX_VALUE), entering, shapes, progress), flow);
                    return true;
                }
            }
        }
        // The allowances of all cuts add up to less than what is negligible.
        Rational allowance = Totals.NEGLIGIBLE.times(Rational.of(1, (cuts + 1) * (cuts + 2)));
        for (long budget = firstBudget; ; budget *= 2) {
            List<Visits> attempts = new ArrayList<>();
            for (int i = 0; i < distinct.get().size(); i++) {
                explorations.get(i).explore(budget);
                attempts.add(new Visits(explorations.get(i).within(budget), entering, shapes, progress));
            }
            Visits best = Collections.min(
                    attempts,
                    Comparator.comparingDouble(visits -> visits.escapedTotal().approximate()));
            boolean done = best.escapedTotal().isBelow(allowance);
            if (done || progress.spent() >= pauseAt) {
                if (!best.escaped().isEmpty()) {
                    endless.add(loop.state());
                    cuts += done ? 1 : 0;
                }
                if (done) {
                    flow.ledger().credit(Outcome.GREY, best.escapedTotal());
                } else {
                    best.escaped().forEach((node, mass) -> rounds.put(node, mass, flow));
                }
                apply(best, flow);
                return done;
            }
        }
    }

    private void apply(Visits visits, Flow flow) {
        flow.addAll(visits.leaving(), Mass.ONE);
        progress.report(flow.ledger().confidence());
    }
}
