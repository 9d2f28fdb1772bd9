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
import org.playcount.base.IntList;
import org.playcount.base.Progress;
import org.playcount.base.SelfCheck;
import org.playcount.base.numbers.Weight;

/** The Markov chain of a term in one context. Solving it forwards checks an optimum by other means than found it. */
final class InducedChain {
    private final Opponent opponent;
    private final Progress progress;
    private final MarkovChain chain;
    private final IntList nodes = new IntList();
    // Plus 1; or 0.
    private final int[] numbers;

    InducedChain(Opponent opponent, Progress progress) {
        this.opponent = opponent;
        this.progress = progress;
        this.numbers = new int[opponent.states];
        MarkovChain table = opponent.table.chain();
        chain = table.withSameChances();
        int certain = chain.idOf(Weight.ONE);
        numberOf(0);
        while (chain.nodes() < nodes.size()) {
            progress.check();
            int node = nodes.get(chain.nodes());
            if (opponent.table.isChoice(node)) {
                chain.addEdge(certain, numberOf(opponent.targetOf(node)));
            } else {
                table.edgesOf(node)
                        .forEach(edge -> chain.addEdge(
                                table.chanceId(edge),
                                numberOf(
                                        opponent.isState(table.target(edge))
                                                        && opponent.table.isChoice(table.target(edge))
                                                ? opponent.targetOf(table.target(edge))
                                                : table.target(edge))));
            }
            chain.endNode();
        }
    }

    /** An ending's number is that of its outcome. */
    private int numberOf(int target) {
        if (!opponent.isState(target)) {
            return ~DecisionProcess.OUTCOMES.indexOf(target < 0 ? opponent.table.outcomeOf(target) : Outcome.GREY);
        } else if (numbers[target] == 0) {
            nodes.add(target);
            numbers[target] = nodes.size();
        }
        return numbers[target] - 1;
    }

    /** @throws SelfCheck.Failed unless the context gets what the optimum says */
    void check(Optimum optimum) {
        Extremes.Figure claimed = optimum.figure();
        Condensation order = new Condensation(chain, chain.nodes(), progress);
        Absorption absorption =
                optimum.isExact() ? ExactAbsorption.of(order, progress) : LowerBounds.of(order, progress);
        Weight payoff = absorption.trapped().times(optimum.objective().payoff(Outcome.DIVERGENT));
        Weight open = Weight.ONE.minus(absorption.trapped());
        for (Map.Entry<Integer, Weight> ending : absorption.endings().entrySet()) {
            payoff = payoff.plus(
                    ending.getValue().times(optimum.objective().payoffs().get(~ending.getKey())));
            open = open.minus(ending.getValue());
        }
        SelfCheck.require(
                (open.isZero() || !optimum.isExact())
                        && payoff.compareValue(Weight.of(claimed.high())) <= 0
                        && !payoff.plus(open).isBelow(claimed.low()),
                "a strategy does not get its extreme");
    }
}
