package org.playcount.analysis.factors;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.playcount.analysis.engine.Declined;
import org.playcount.analysis.engine.Query;
import org.playcount.analysis.engine.Solution;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.Outcomes;
import org.playcount.analysis.results.Totals;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Weight;
import org.playcount.games.term.BaseType;

/** The totals of a term that ends on a tuple, and the distribution of each part, from one unrolling. */
public record Marginals(Outcomes outcomes, List<Distribution> parts) {
    /** A network is declined if it needs more rows than this for each part, since each part's own may need far fewer. */
    private static final Threshold ROWS_PER_PART = new Threshold("ROWS_PER_PART", 0, 1 << 18);

    /** Throws {@link Declined} if the factor engine does not suit the term. */
    public static Marginals of(Query query, Budget budget) {
        BayesianNetwork network = Unrolling.of(query, (way, visit) -> {}, budget);
        List<BaseType.Part> parts = query.automaton().type().result().parts();
        if (network.parts().isEmpty()) {
            throw new Declined("no run gets to the result");
        }
        List<RandomVariable> wanted = network.parts().stream()
                .flatMap(part -> part.variables().stream())
                .distinct()
                .toList();
        List<RandomVariable> variables = BayesianNetwork.relevantTo(network.exits(), wanted);
        EliminationOrder order = EliminationOrder.of(variables, List.of(), budget)
                .filter(found ->
                        found.rows() / parts.size() <= budget.thresholds().of(ROWS_PER_PART))
                .orElseThrow(() -> new Declined("too many values depend on each other at once"));
        Map<RandomVariable, Factor> marginals = BucketTree.marginals(variables, network.exits(), wanted, order, budget);

        Outcomes outcomes = new Inference(query, false, budget).solve(network);
        Totals totals = outcomes.totals();
        List<Distribution> distributions = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            Quantity part = network.parts().get(i);
            Solution solution = new Solution(Weight.ZERO);
            BiConsumer<BigInteger, Weight> credit = (value, weight) -> {
                if (!weight.isZero()) {
                    solution.answers().merge(value, weight, Weight::plus);
                }
            };
            if (part.variable() == null) {
                credit.accept(part.values().get(0), Weight.of(totals.success()));
            } else {
                requireNonNull(marginals.get(part.variable())).forEachValue(part, credit);
            }
            budget.check();
            distributions.add(solution.distribution(parts.get(i).sort(), totals, budget.thresholds()));
        }
        return new Marginals(outcomes, distributions);
    }
}
