package org.playcount.analysis.observer;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.playcount.analysis.chains.Condensation;
import org.playcount.analysis.chains.ExpectedRewards;
import org.playcount.analysis.chains.MarkovChain;
import org.playcount.base.Budget;
import org.playcount.base.SelfCheck;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;

/** The exact mean of the rewards that a run of a Markov chain collects. */
final class MeanReward {
    private MeanReward() {}

    /** Every run must end. Gains and losses are solved apart, each as the weight of one more edge. */
    static Rational of(MarkovChain chain, Map<Integer, Rational> rewards, Budget budget) {
        int paid = chain.endings().min().orElse(0) - 1;
        Rational mean = Rational.ZERO;
        for (Rational sign : List.of(Rational.ONE, Rational.ONE.negate())) {
            if (rewards.values().stream().anyMatch(reward -> reward.signum() == sign.signum())) {
                MarkovChain paying = new MarkovChain();
                for (int node = 0; node < chain.nodes(); node++) {
                    Rational reward = Collections.max(List.of(
                            Rational.ZERO,
                            rewards.getOrDefault(node, Rational.ZERO).times(sign)));
                    // The weights of a node share their denominator.
                    BigInteger common =
                            chain.chance(chain.firstEdge(node)).denominator().multiply(reward.denominator());
                    chain.edgesOf(node)
                            .forEach(edge -> paying.addEdge(
                                    paying.idOf(new Weight(
                                            chain.chance(edge).numerator().multiply(reward.denominator()), common)),
                                    chain.target(edge)));
                    if (reward.signum() > 0) {
                        paying.addEdge(
                                paying.idOf(new Weight(
                                        reward.times(Rational.of(common)).numerator(), common)),
                                paid);
                    }
                    paying.endNode();
                }
                mean = mean.plus(ExpectedRewards.of(
                                new Condensation(paying, paying.nodes(), budget), ending -> ending == paid, budget)
                        .orElseThrow(() -> new SelfCheck.Failed("a chain that ends has no mean"))
                        .apply(0)
                        .reduced()
                        .times(sign));
            }
        }
        return mean;
    }
}
