package org.playcount.analysis.factors;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.playcount.analysis.engine.Solution;
import org.playcount.analysis.machine.Ending;
import org.playcount.base.Budget;
import org.playcount.base.SelfCheck;
import org.playcount.base.numbers.Weight;

/**
 * Bucket elimination (Dechter), with the evidence that none of the first so many exits happens. The chance of a stretch
 * of exits with the same ending is the difference of two such queries.
 */
record VariableElimination(BayesianNetwork network, EliminationOrder order, Budget budget) {
    /** A bound on the rows of all factors, over all stretches. */
    double rows() {
        return order.rows() * (1 + network.endsOfStretches().size());
    }

    /** Credits each stretch once it is solved, so the solution is sound whenever the work is stopped. */
    void solve(Solution solution) {
        SelfCheck.require(
                eliminate(network.variables(), List.of(), List.of())
                        .total()
                        .minus(Weight.ONE)
                        .isZero(),
                "summing out a network lost or gained probability");
        Weight before = Weight.ONE;
        Factor last = null;
        for (int end : network.endsOfStretches()) {
            last = surviving(
                    end, end == network.exits().size() ? network.result().variables() : List.of());
            Weight after = last.total();
            solution.credit(network.exits().get(end - 1).ending(), before.minus(after));
            budget.report(solution.ledger().confidence());
            before = after;
        }
        (last == null ? surviving(0, network.result().variables()) : last)
                .forEachValue(network.result(), (value, weight) -> solution.credit(new Ending.Answer(value), weight));
    }

    /** The joint chance of the kept variables' values, and that none of the first so many exits happens. */
    private Factor surviving(int count, List<RandomVariable> kept) {
        List<BayesianNetwork.Exit> exits = network.exits().subList(0, count);
        return eliminate(BayesianNetwork.relevantTo(exits, kept), exits, kept);
    }

    private Factor eliminate(
            List<RandomVariable> variables, List<BayesianNetwork.Exit> avoided, List<RandomVariable> kept) {
        // Each factor lies in the bucket of its first variable in the order.
        NavigableMap<Integer, List<Factor>> buckets = new TreeMap<>();
        Consumer<Factor> put = factor -> buckets.computeIfAbsent(order.firstRankIn(factor), absent -> new ArrayList<>())
                .add(factor);
        avoided.forEach(exit -> put.accept(Factor.where(exit.happens().not())));
        variables.forEach(variable -> put.accept(Factor.of(variable)));
        put.accept(Factor.one());
        while (buckets.size() > 1) {
            Map.Entry<Integer, List<Factor>> bucket = requireNonNull(buckets.pollFirstEntry());
            put.accept(
                    Factor.product(bucket.getValue(), variable -> order.rankOf(variable) != bucket.getKey(), budget));
        }
        return Factor.product(requireNonNull(buckets.firstEntry()).getValue(), kept::contains, budget);
    }
}
