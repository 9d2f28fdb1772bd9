package org.playcount.analysis.decisions;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.playcount.analysis.results.ExtremeMeans;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.results.Mean;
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
    private ExtremeMeans.Figure value;
    // Compares two nodes by what the context is sure to get from them; the better is the greater.
    private IntBinaryOperator order;
    private boolean exact;

    /**
     * The optimum of the rewards that runs collect, over the contexts under which they end at one of the sinks with probability 1.
     * Nothing if there is no such context.
     */
    static Optional<Optimum> ofRewards(
            DecisionProcess process,
            IntFunction<BigInteger> rewards,
            Predicate<Outcome> sinks,
            boolean greatest,
            Budget budget) {
        BitSet sure = process.surelyEndingAt(sinks);
        if (!sure.get(0)) {
            return Optional.empty();
        }
        BitSet reached = process.reachedBy((choice, target) -> sure.get(target));
        DecisionProcess ending = process.rebuilt(reached, (choice, target) -> sure.get(target))
                .collecting(node -> reached.get(node) ? rewards.apply(node) : BigInteger.ZERO);
        Objective objective = Objective.of(greatest, outcome -> Rational.ZERO);
        return Optional.of(new Optimum(new MecQuotient(ending, objective.sign(), budget), objective, budget));
    }

    /** Finds guaranteed bounds. */
    Optimum(MecQuotient quotient, Objective objective, Budget budget) {
        this.quotient = quotient;
        this.policy = new Policy(quotient, objective);
        this.budget = budget;
        if (quotient.hasGainingComponent()) {
            value = ExtremeMeans.Figure.INFINITE;
            order = (first, second) -> 0;
            exact = true;
            return;
        }
        FloatPolicyIteration.Sides sides = FloatPolicyIteration.bounds(policy, budget);
        Optional<Rational> best = ofStart(sides.best());
        IntToDoubleFunction sure = sides.sure();
        value = new ExtremeMeans.Figure(
                objective.greatest() ? new Mean(ofStart(sure), best) : new Mean(best, ofStart(sure)), false);
        order = (first, second) ->
                objective().sign() * Double.compare(sure.applyAsDouble(first) + 0.0, sure.applyAsDouble(second) + 0.0);
    }

    private static Optional<Rational> ofStart(IntToDoubleFunction values) {
        double start = values.applyAsDouble(0);
        return Double.isFinite(start) ? Optional.of(Rational.of(new BigDecimal(start))) : Optional.empty();
    }

    public Objective objective() {
        return policy.objective;
    }

    /** For a probability. */
    public Extremes.Figure figure() {
        return new Extremes.Figure(
                value.bounds().low().orElseThrow(), value.bounds().high().orElseThrow());
    }

    public ExtremeMeans.Figure value() {
        return value;
    }

    public boolean isExact() {
        return exact;
    }

    public void makeExact() {
        if (exact) {
            return;
        }
        Optional<List<Weight>> finite = ExactPolicyIteration.values(policy, budget);
        finite.ifPresent(values -> order =
                (first, second) -> objective().sign() * values.get(first).compareValue(values.get(second)));
        Optional<Rational> found = finite.filter(any -> !allowsGambling())
                .map(values -> values.get(0).reduced());
        Mean bounds = value.bounds();
        SelfCheck.require(
                found.map(bounds::contains).orElse((objective().greatest() ? bounds.high() : bounds.low()).isEmpty()),
                "an exact extreme contradicts its bounds");
        value = found.isPresent()
                ? new ExtremeMeans.Figure(new Mean(found, found), false)
                : ExtremeMeans.Figure.INFINITE;
        exact = true;
    }

    /**
     * Whether optimal moves can keep a run in a fair game. The context could then play on until it is ahead by any amount,
     * which happens with probability 1 (Baier and others, 2018).
     */
    private boolean allowsGambling() {
        if (!quotient.original.hasRewards()) {
            return false;
        }
        DecisionProcess optimal = optimalPart();
        int[] components = EndComponents.of(optimal, node -> true, budget);
        return IntStream.range(0, optimal.states())
                .filter(node -> components[node] != EndComponents.NONE)
                .anyMatch(node -> optimal.chain
                        .edgesOf(node)
                        .anyMatch(edge -> order.applyAsInt(
                                        optimal.chain.target(edge), optimal.chain.target(optimal.chain.firstEdge(node)))
                                != 0));
    }

    private DecisionProcess optimalPart() {
        BitSet all = new BitSet();
        all.set(0, quotient.original.states());
        return quotient.original.rebuilt(all, (choice, target) -> order.applyAsInt(target, choice) >= 0);
    }

    /** The optimal moves. Inside an end component that is to be left, a move must also get nearer to a way out. */
    public Moves moves() {
        // Gains and losses may cancel on a cycle, so with rewards the optimal moves have end components of their own.
        boolean mustEnd = quotient.original.hasRewards();
        DecisionProcess process = mustEnd ? optimalPart() : quotient.original;
        int[] components = mustEnd ? EndComponents.of(process, node -> true, budget) : quotient.endComponents;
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
        Moves optimal = (choice, target) ->
                (components[choice] == EndComponents.NONE || components[target] != components[choice])
                        ? known.applyAsInt(target, choice) >= 0
                        : distances[target] < distances[choice] || (!mustEnd && known.applyAsInt(staying, choice) >= 0);
        return !mustEnd
                ? optimal
                : (choice, target) ->
                        process.chain.edgesOf(choice).anyMatch(edge -> process.chain.target(edge) == target)
                                && optimal.allow(choice, target);
    }
}
