package org.playcount.analysis.factors;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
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
 * pass may need far fewer or far more, so it is tried first, with a share of that bound. For a network of coins and gates without loops, a decision diagram gets that share instead.
 */
final class Inference implements Computation {
    /** On trial, the engine declines a network whose draws have fewer bits. */
    private static final Threshold MANY_BITS = new Threshold("MANY_BITS", 0, 20);

    /** The forward pass may use this percentage of the rows that are predicted for variable elimination. */
    private static final Threshold FORWARD_PERCENTAGE = new Threshold("FORWARD_PERCENTAGE", 0, 25);

    /** A decision diagram is tried before all else, with so much work for each variable and some spare ones. */
    private static final Threshold DIAGRAM_WORK_PER_VARIABLE = new Threshold("DIAGRAM_WORK_PER_VARIABLE", 0, 40);

    private static final int SPARE_VARIABLES = 1000;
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
        boolean isCircuit = NetworkCircuit.suits(network, budget.thresholds());
        Consumer<Solution> byDiagram = solution -> NetworkCircuit.solve(network, solution, budget);
        double firstTry = (double) budget.thresholds().of(DIAGRAM_WORK_PER_VARIABLE)
                * (network.variables().size() + SPARE_VARIABLES);
        if (isCircuit && solves(byDiagram, firstTry)) {
            return current.ledger().close();
        }
        Optional<VariableElimination> elimination = EliminationOrder.of(
                        network.variables(), network.result().variables(), budget)
                .map(order -> new VariableElimination(network, order, budget));
        double share = elimination
                .map(found -> found.rows()
                        / ROWS_PER_UNIT
                        * (double) budget.thresholds().of(FORWARD_PERCENTAGE)
                        / 100)
                .orElse(Double.POSITIVE_INFINITY);
        if (elimination.isEmpty()) {
            bottleneck += ", since in any order that was tried, too many values depend on each other at once";
        }
        // The rounds of a loop suit the forward pass, and seldom a diagram.
        boolean solved = (isCircuit && !query.asBuilt().hasLoops())
                ? share > 2 * firstTry && solves(byDiagram, share)
                : elimination.isPresent() && solves(solution -> ForwardPass.solve(network, solution, budget), share);
        if (!solved) {
            elimination.ifPresentOrElse(
                    found -> found.solve(current), () -> ForwardPass.solve(network, current, budget));
        }
        return current.ledger().close();
    }

    /** Tells whether the method ends within the work. If not, the next starts on a new solution. */
    private boolean solves(Consumer<Solution> method, double work) {
        boolean solved;
        try {
            solved = budget.tryWithin((long) Math.min(work, Integer.MAX_VALUE), () -> method.accept(current));
        } catch (Declined tooLarge) {
            solved = false;
        }
        if (!solved) {
            abandoned = best();
            current = new Solution(Weight.ZERO);
        }
        return solved;
    }

    private Solution best() {
        return current.ledger().confidence() > abandoned.ledger().confidence() ? current : abandoned;
    }

    @Override
    public Outcomes soFar() {
        return best().ledger().soFar(budget.thresholds());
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
