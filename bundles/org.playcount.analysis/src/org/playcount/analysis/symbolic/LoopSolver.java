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
import org.playcount.analysis.symbolic.WeakTopologicalOrder.Stage;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;

/**
 * Takes probability through a loop that no counter ends. A finite chain is solved exactly, as a linear system. Of an
 * infinite chain, ever larger truncations are solved until the probability that escapes is negligible; that is grey.
 */
final class LoopSolver {

    /** The work that each way to solve a loop gets in its first turn. */
    private static final Threshold FIRST_LOOP_TURN = new Threshold("FIRST_LOOP_TURN", 1, 200);
    /** A loop that has not run out of nodes after this much work is taken to have endlessly many. */
    private static final Threshold FINITE_LOOP_WORK = new Threshold("FINITE_LOOP_WORK", 0, 1_000_000);

    private final Stepper stepper;
    private final Budget budget;
    private final Map<Integer, LoopChain> chains = new HashMap<>();
    private final Set<Integer> endless = new HashSet<>();
    private long cuts;

    LoopSolver(Stepper stepper) {
        this.stepper = stepper;
        this.budget = stepper.budget();
    }

    /** Returns false after a pause, which leaves the unsolved probability waiting at the loop's heads. */
    boolean solve(Stage loop, Frontier frontier, long pauseAt) {
        LoopChain chain = chains.computeIfAbsent(loop.state(), head -> new LoopChain(loop, stepper));
        Map<LoopChain.Node, Weight> entering = chain.take(frontier);
        if (entering.isEmpty()) {
            return true;
        }
        long firstWork = budget.thresholds().of(FIRST_LOOP_TURN);
        // Neither way of treating symbols is always the better, so both take turns with growing budgets.
        List<Exploration> explorations =
                List.of(new Exploration(chain, entering, false), new Exploration(chain, entering, true));
        Supplier<List<Exploration>> distinct =
                () -> explorations.get(0).metCarriedSymbol() ? explorations : explorations.subList(0, 1);
        for (long work = firstWork;
                work <= budget.thresholds().of(FINITE_LOOP_WORK) && !endless.contains(loop.state());
                work *= 2) {
            for (int i = 0; i < distinct.get().size(); i++) {
                // Keeping symbols pays off early or not at all, and such rounds take longer than they are charged.
                if (explorations.get(i).explore(i + 1 < distinct.get().size() ? work / 8 : work)) {
                    apply(explorations.get(i).solveWithin(Long.MAX_VALUE), frontier);
                    return true;
                }
            }
        }
        // The allowances of all cuts add up to less than what is negligible.
        Rational allowance = stepper.bounds().negligible().times(Rational.of(1, (cuts + 1) * (cuts + 2)));
        for (long work = firstWork; ; work *= 2) {
            List<ExpectedVisits> attempts = new ArrayList<>();
            for (int i = 0; i < distinct.get().size(); i++) {
                explorations.get(i).explore(work);
                attempts.add(explorations.get(i).solveWithin(work));
            }
            ExpectedVisits best = Collections.min(
                    attempts,
                    Comparator.comparingDouble(visits -> visits.escapedTotal().approximate()));
            boolean done = best.escapedTotal().isBelow(allowance);
            if (done || budget.spent() >= pauseAt) {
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
        budget.report(frontier.ledger().confidence());
    }
}
