package org.playcount.analysis.decisions;

import java.util.List;
import java.util.function.IntBinaryOperator;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.results.Outcome;
import org.playcount.base.IntList;
import org.playcount.base.Progress;
import org.playcount.base.SelfCheck;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;

/** What is known of the best that a context can get for an objective, and of the moves that get it. */
public final class Optimum {
    /** Tells which edges of the original process a strategy may take. Any way to pick among them is as good as is known. */
    public interface Moves {
        boolean allow(int choice, int target);
    }

    private final Quotient quotient;
    private final Policy policy;
    private final Progress progress;
    private Extremes.Figure figure;
    // Compares two nodes by what the context is sure to get from them; the better is the greater.
    private IntBinaryOperator order;
    private boolean exact;

    /** Finds guaranteed bounds. */
    public Optimum(Quotient quotient, Objective objective, Progress progress) {
        this.quotient = quotient;
        this.policy = new Policy(quotient, objective);
        this.progress = progress;
        double[] hoped = FloatIteration.bounds(policy, objective.greatest(), progress);
        double[] sure = FloatIteration.bounds(policy, !objective.greatest(), progress);
        double[] low = objective.greatest() ? sure : hoped;
        double[] high = objective.greatest() ? hoped : sure;
        figure = new Extremes.Figure(
                Weight.exactly(low[0]).reduced(), Weight.exactly(high[0]).reduced());
        order = (first, second) -> sign() * Double.compare(sure[first], sure[second]);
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
            List<Weight> values = ExactIteration.values(policy, progress);
            Rational value = values.get(0).reduced();
            SelfCheck.require(
                    figure.low().compareTo(value) <= 0 && value.compareTo(figure.high()) <= 0,
                    "an exact extreme contradicts its bounds");
            figure = new Extremes.Figure(value, value);
            order = (first, second) -> sign() * values.get(first).compareValue(values.get(second));
            exact = true;
        }
    }

    private int sign() {
        return objective().greatest() ? 1 : -1;
    }

    /** In an end component that is to be left, a move that loses nothing may still go round for ever; it has to get nearer to a way out. */
    public Moves moves() {
        DecisionProcess process = quotient.original;
        int[] components = quotient.endComponents;
        IntBinaryOperator known = order;
        int[] distances = new int[process.size()];
        IntList open = new IntList();
        for (int node = 0; node < process.states(); node++) {
            progress.poll();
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
