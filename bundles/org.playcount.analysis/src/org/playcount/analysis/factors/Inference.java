package org.playcount.analysis.factors;

import java.util.Locale;
import java.util.Optional;
import org.playcount.analysis.engine.Computation;
import org.playcount.analysis.engine.Declined;
import org.playcount.analysis.engine.Query;
import org.playcount.analysis.engine.Solution;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.Outcomes;
import org.playcount.analysis.results.Totals;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Weight;

/**
 * Unrolls a term and solves its network. The rows that variable elimination needs can be bounded beforehand. A forward
 * pass may need far fewer or far more, so it is tried first, with a share of that bound.
 */
final class Inference implements Computation {
    /** On trial, the engine declines a network whose draws have fewer bits. */
    private static final Threshold MANY_BITS = new Threshold("MANY_BITS", 0, 20);

    /** The forward pass may use this percentage of the rows that are predicted for variable elimination. */
    private static final Threshold FORWARD_PERCENTAGE = new Threshold("FORWARD_PERCENTAGE", 0, 25);

    private static final int ROWS_PER_UNIT = 8;

    private final Query query;
    private final boolean onTrial;
    private final Budget budget;
    private Solution abandoned = new Solution(Weight.ZERO);
    private Solution current = abandoned;
    private String bottleneck = "unrolling the program took too much";

    Inference(Query query, boolean onTrial, Budget budget) {
        this.query = query;
        this.onTrial = onTrial;
        this.budget = budget;
    }

    @Override
    public Outcomes run() {
        BayesianNetwork network = Unrolling.of(query, (way, visit) -> {}, budget);
        if (onTrial && network.bitsDrawn() < budget.thresholds().of(MANY_BITS)) {
            throw new Declined("the program has few draws");
        }
        return solve(network);
    }

    Outcomes solve(BayesianNetwork network) {
        bottleneck = String.format(
                Locale.ROOT,
                "summing out a network of %,d values took too much",
                network.variables().size());
        Optional<VariableElimination> elimination = EliminationOrder.of(
                        network.variables(), network.result().variables(), budget)
                .map(order -> new VariableElimination(network, order, budget));
        if (elimination.isEmpty()) {
            bottleneck += ", since in any order that was tried, too many values depend on each other at once";
            ForwardPass.solve(network, current, budget);
        } else if (!passesForward(network, elimination.get().rows())) {
            abandoned = current;
            current = new Solution(Weight.ZERO);
            elimination.get().solve(current);
        }
        return current.ledger().close();
    }

    private boolean passesForward(BayesianNetwork network, double rows) {
        double work = rows / ROWS_PER_UNIT * (double) budget.thresholds().of(FORWARD_PERCENTAGE) / 100;
        try {
            return budget.tryWithin(
                    (long) Math.min(work, Integer.MAX_VALUE), () -> ForwardPass.solve(network, current, budget));
        } catch (Declined tooLarge) {
            return false;
        }
    }

    @Override
    public Outcomes soFar() {
        Solution best = current.ledger().confidence() > abandoned.ledger().confidence() ? current : abandoned;
        return best.ledger().soFar(budget.thresholds());
    }

    @Override
    public Optional<Distribution> distribution(Totals totals) {
        return Optional.of(
                current.distribution(query.automaton().type().result().sort(), totals, budget.thresholds()));
    }

    @Override
    public String bottleneck() {
        return bottleneck;
    }
}
