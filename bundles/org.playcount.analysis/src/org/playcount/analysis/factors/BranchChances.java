package org.playcount.analysis.factors;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.playcount.analysis.engine.Declined;
import org.playcount.analysis.engine.Query;
import org.playcount.analysis.factors.BayesianNetwork.Exit;
import org.playcount.analysis.machine.Ending;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Reach;
import org.playcount.analysis.results.Totals;
import org.playcount.base.Budget;

/**
 * Finds the chance of ever taking each way out of a guard, from one unrolling of the term. An ordinary query for each way
 * would unroll the term again, which on a network with thousands of branches takes ten times as long.
 */
public final class BranchChances {
    /** A way is taken if the condition holds, and none of the first so many exits happens. */
    record Visit(ReachCondition condition, int exitsBefore) {}

    private BranchChances() {}

    /** Throws {@link Declined} if the factor engine does not suit the term, or the next way. */
    public static void find(Query query, List<Reach.Way> ways, Budget budget, Consumer<Reach> receiver) {
        Map<Reach.Way, List<Visit>> visits = new HashMap<>();
        List<Exit> exits = Unrolling.of(
                        query,
                        (way, visit) -> visits.computeIfAbsent(way, absent -> new ArrayList<>())
                                .add(visit),
                        budget)
                .exits();
        for (Reach.Way way : ways) {
            Totals totals = new Inference(query, false, budget)
                    .solve(endingAt(visits.getOrDefault(way, List.of()), exits))
                    .totals();
            receiver.accept(new Reach(way, totals.divergence(), totals.grey()));
        }
    }

    /** The network in which a visit counts as divergence, and any other exit but a cut-off as a rejection. */
    private static BayesianNetwork endingAt(List<Visit> visits, List<Exit> exits) {
        List<Exit> all = new ArrayList<>();
        Consumer<Exit> copy = exit -> all.add(
                exit.ending().outcome() == Outcome.GREY
                        ? exit
                        : new Exit(exit.happens(), new Ending.Plain(Outcome.REJECTED)));
        int copied = 0;
        for (Visit visit : visits) {
            exits.subList(copied, visit.exitsBefore).forEach(copy);
            copied = visit.exitsBefore;
            all.add(new Exit(visit.condition.quantity(), new Ending.Plain(Outcome.DIVERGENT)));
        }
        int end = exits.size();
        while (end > copied && exits.get(end - 1).ending().outcome() != Outcome.GREY) {
            end--;
        }
        exits.subList(copied, end).forEach(copy);
        return BayesianNetwork.of(all, Quantity.FALSE, List.of());
    }
}
