package org.playcount.analysis.extremes;

import java.math.BigInteger;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.playcount.analysis.chains.Absorption;
import org.playcount.analysis.chains.Condensation;
import org.playcount.analysis.chains.ExactAbsorption;
import org.playcount.analysis.chains.ExpectedRewards;
import org.playcount.analysis.chains.LowerBounds;
import org.playcount.analysis.chains.MarkovChain;
import org.playcount.analysis.chains.RewardBounds;
import org.playcount.analysis.decisions.Optimum;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.results.Mean;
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
            return (target < 0 ? strategy.table.outcomeOf(target) : Outcome.GREY).target();
        } else if (numbers[target] == 0) {
            nodes.add(target);
            numbers[target] = nodes.size();
        }
        return numbers[target] - 1;
    }

    /** Exactly, or else lower bounds. */
    Chances solve(boolean exactly, Budget budget) {
        Condensation order = new Condensation(chain, chain.nodes(), budget);
        Absorption absorption = exactly ? ExactAbsorption.of(order, budget) : LowerBounds.of(order, budget);
        Map<Outcome, Weight> chances = new EnumMap<>(Map.of(Outcome.DIVERGENT, absorption.trapped()));
        absorption.endings().forEach((ending, chance) -> chances.merge(Outcome.ofTarget(ending), chance, Weight::plus));
        return new Chances(chances);
    }

    /** The known chance of each outcome. */
    record Chances(Map<Outcome, Weight> chances) {
        Weight of(Outcome outcome) {
            return chances.getOrDefault(outcome, Weight.ZERO);
        }

        /** What rounding has left unknown. */
        Weight open() {
            return chances.values().stream().reduce(Weight.ONE, Weight::minus);
        }

        /** Throws {@link SelfCheck.Failed} unless the context gets what the optimum says. */
        void check(Optimum optimum) {
            Extremes.Figure claimed = optimum.figure();
            Weight reward = chances.entrySet().stream()
                    .map(chance -> chance.getValue().times(optimum.objective().reward(chance.getKey())))
                    .reduce(Weight.ZERO, Weight::plus);
            SelfCheck.require(
                    (open().isZero() || !optimum.isExact())
                            && reward.compareValue(Weight.of(claimed.high())) <= 0
                            && !reward.plus(open()).isBelow(claimed.low()),
                    "a strategy does not get its extreme");
        }
    }

    /** Throws {@link SelfCheck.Failed} unless every run succeeds, with a mean reward that is what the optimum says. */
    void checkMean(Optimum optimum, IntFunction<BigInteger> rewards, Budget budget) {
        Condensation plain = new Condensation(chain, chain.nodes(), budget);
        SelfCheck.require(
                chain.endings().allMatch(ending -> Outcome.ofTarget(ending) == Outcome.SAFE) && !plain.hasTrap(),
                "a strategy for the mean does not always succeed");
        List<Optional<RewardBounds.Ends>> parts = Stream.of(1, -1)
                .map(sign -> collected(
                        node -> rewards.apply(node)
                                .multiply(BigInteger.valueOf(sign))
                                .max(BigInteger.ZERO),
                        optimum.isExact(),
                        budget))
                .toList();
        // Beyond the range of doubles there is nothing to compare.
        if (parts.stream().allMatch(Optional::isPresent)) {
            RewardBounds.Ends gain = parts.get(0).orElseThrow();
            RewardBounds.Ends loss = parts.get(1).orElseThrow();
            Mean claimed = optimum.value().bounds();
            SelfCheck.require(
                    claimed.low().orElseThrow().compareTo(gain.high().minus(loss.low())) <= 0
                            && gain.low()
                                            .minus(loss.high())
                                            .compareTo(claimed.high().orElseThrow())
                                    <= 0,
                    "a strategy does not get its extreme mean");
        }
    }

    /** The mean of rewards that are not negative. Each is the weight of one more edge, to an ending of its own. */
    private Optional<RewardBounds.Ends> collected(IntFunction<BigInteger> rewards, boolean exactly, Budget budget) {
        int paid = ~Outcome.ALL.size();
        MarkovChain paying = chain.withSameChances();
        for (int node = 0; node < chain.nodes(); node++) {
            for (int edge = chain.firstEdge(node); edge < chain.firstEdge(node + 1); edge++) {
                paying.addEdge(chain.chanceId(edge), chain.target(edge));
            }
            BigInteger reward = rewards.apply(nodes.get(node));
            if (reward.signum() > 0) {
                paying.addEdge(paying.idOf(new Weight(reward, BigInteger.ONE)), paid);
            }
            paying.endNode();
        }
        Condensation order = new Condensation(paying, paying.nodes(), budget);
        return exactly
                ? ExpectedRewards.of(order, ending -> ending == paid, budget)
                        .map(values -> values.apply(0).reduced())
                        .map(mean -> new RewardBounds.Ends(mean, mean))
                : RewardBounds.of(order, ending -> ending == paid, budget);
    }
}
