package org.playcount.analysis.decisions;

import java.util.List;
import java.util.function.IntBinaryOperator;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.results.Outcome;
import org.playcount.base.Budget;
import org.playcount.base.IntList;
import org.playcount.base.SelfCheck;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;

/** The optimal value of an objective and the moves that attain it: first as guaranteed bounds, and on request exactly. */
public final class Optimum {
    /** The edges of the original process that a strategy may take. Any strategy over them attains the known value. */
    public interface Moves {
        boolean allow(int choice, int target);
    }

    private final MecQuotient quotient;
    private final Policy policy;
    private final Budget budget;
    private Extremes.Figure figure;
    // Compares two nodes by what the context is sure to get from them; the better is the greater.
    private IntBinaryOperator order;
    private boolean exact;

    /** Finds guaranteed bounds. */
    Optimum(MecQuotient quotient, Objective objective, Budget budget) {
        this.quotient = quotient;
        this.policy = new Policy(quotient, objective);
        this.budget = budget;
        double[] optimistic = FloatPolicyIteration.bounds(policy, objective.greatest(), budget);
        double[] sure = FloatPolicyIteration.bounds(policy, !objective.greatest(), budget);
        Rational best = Weight.exactly(optimistic[0]).reduced();
        Rational worst = Weight.exactly(sure[0]).reduced();
        figure = objective.greatest() ? new Extremes.Figure(worst, best) : new Extremes.Figure(best, worst);
        order = (first, second) -> objective().sign() * Double.compare(sure[first], sure[second]);
    }

    public Objective objective() {
        return policy.objective;
    }

    public Extremes.Figure figure() {
        return figure;
    }

    public boolean isExact() {
        return exact;
    }

    public void makeExact() {
        if (!exact) {
            List<Weight> values = ExactPolicyIteration.values(policy, budget);
            Rational value = values.get(0).reduced();
            SelfCheck.require(
                    figure.low().compareTo(value) <= 0 && value.compareTo(figure.high()) <= 0,
                    "an exact extreme contradicts its bounds");
            figure = new Extremes.Figure(value, value);
            order = (first, second) -> objective().sign() * values.get(first).compareValue(values.get(second));
            exact = true;
        }
    }

    /** The optimal moves. Inside an end component that is to be left, a move must also get nearer to a way out. */
    public Moves moves() {
        DecisionProcess process = quotient.original;
        int[] components = quotient.endComponents;
        IntBinaryOperator known = order;
        int[] distances = new int[process.size()];
        IntList open = new IntList();
        for (int node = 0; node < process.states(); node++) {
            budget.poll();
            int from = node;
            if (components[node] != EndComponents.NONE
                    && process.chain
                            .edgesOf(node)
                            .map(process.chain::target)
                            .anyMatch(target ->
                                    components[target] != components[from] && known.applyAsInt(target, from) >= 0)) {
                distances[node] = 1;
                open.add(node);
            }
        }
        for (int i = 0; i < open.size(); i++) {
            int node = open.get(i);
            process.forEachSource(node, source -> {
                if (components[source] == components[node] && distances[source] == 0) {
                    distances[source] = distances[node] + 1;
                    open.add(source);
                }
            });
        }
        int staying = process.sink(Outcome.DIVERGENT);
        return (choice, target) ->
                (components[choice] == EndComponents.NONE || components[target] != components[choice])
                        ? known.applyAsInt(target, choice) >= 0
                        : distances[target] < distances[choice] || known.applyAsInt(staying, choice) >= 0;
    }
}
