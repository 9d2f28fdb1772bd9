package org.playcount.analysis.extremes;

import java.util.Map;
import org.playcount.analysis.chains.Absorption;
import org.playcount.analysis.chains.Condensation;
import org.playcount.analysis.chains.ExactAbsorption;
import org.playcount.analysis.chains.LowerBounds;
import org.playcount.analysis.chains.MarkovChain;
import org.playcount.analysis.decisions.DecisionProcess;
import org.playcount.analysis.decisions.Optimum;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.results.Outcome;
import org.playcount.base.Budget;
import org.playcount.base.IntList;
import org.playcount.base.SelfCheck;
import org.playcount.base.numbers.Weight;

/** The Markov chain that a strategy induces. Solving the chain forwards checks an optimum by an independent method. */
final class InducedChain {
    private final MemorylessStrategy strategy;
    private final MarkovChain chain;
    private final IntList nodes = new IntList();
    // For each node of the table, its number in this chain plus 1; or 0.
    private final int[] numbers;

    InducedChain(MemorylessStrategy strategy, Budget budget) {
        this.strategy = strategy;
        this.numbers = new int[strategy.states];
        MarkovChain table = strategy.table.chain();
        chain = table.withSameChances();
        int certain = chain.idOf(Weight.ONE);
        numberOf(0);
        while (chain.nodes() < nodes.size()) {
            budget.check();
            int node = nodes.get(chain.nodes());
            if (strategy.table.isChoice(node)) {
                chain.addEdge(certain, numberOf(strategy.targetOf(node)));
            } else {
                for (int edge = table.firstEdge(node); edge < table.firstEdge(node + 1); edge++) {
                    int target = table.target(edge);
                    boolean chosen = strategy.isState(target) && strategy.table.isChoice(target);
                    chain.addEdge(table.chanceId(edge), numberOf(chosen ? strategy.targetOf(target) : target));
                }
            }
            chain.endNode();
        }
    }

    /** The number of a table's target in this chain. Endings are numbered by their outcomes. */
    private int numberOf(int target) {
        if (!strategy.isState(target)) {
            return ~DecisionProcess.OUTCOMES.indexOf(target < 0 ? strategy.table.outcomeOf(target) : Outcome.GREY);
        } else if (numbers[target] == 0) {
            nodes.add(target);
            numbers[target] = nodes.size();
        }
        return numbers[target] - 1;
    }

    /** @throws SelfCheck.Failed unless the context gets what the optimum says */
    void check(Optimum optimum, Budget budget) {
        Extremes.Figure claimed = optimum.figure();
        Condensation order = new Condensation(chain, chain.nodes(), budget);
        Absorption absorption = optimum.isExact() ? ExactAbsorption.of(order, budget) : LowerBounds.of(order, budget);
        Weight reward = absorption.trapped().times(optimum.objective().reward(Outcome.DIVERGENT));
        Weight open = Weight.ONE.minus(absorption.trapped());
        for (Map.Entry<Integer, Weight> ending : absorption.endings().entrySet()) {
            reward = reward.plus(
                    ending.getValue().times(optimum.objective().rewards().get(~ending.getKey())));
            open = open.minus(ending.getValue());
        }
        SelfCheck.require(
                (open.isZero() || !optimum.isExact())
                        && reward.compareValue(Weight.of(claimed.high())) <= 0
                        && !reward.plus(open).isBelow(claimed.low()),
                "a strategy does not get its extreme");
    }
}
