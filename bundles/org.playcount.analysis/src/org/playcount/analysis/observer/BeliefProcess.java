package org.playcount.analysis.observer;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.playcount.analysis.chains.MarkovChain;
import org.playcount.analysis.decisions.DecisionProcess;
import org.playcount.analysis.decisions.Optimum;
import org.playcount.analysis.results.Outcome;
import org.playcount.base.Budget;
import org.playcount.base.Numbering;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;

/**
 * The explored beliefs as a Markov decision process, in which an open belief is grey. Beliefs and options with the same future
 * share a node, which most of a search's beliefs do.
 */
final class BeliefProcess {
    private sealed interface Node {}

    /** It counts as success with the share, and as failure otherwise. */
    private record Final(Rational share) implements Node {}

    /** Collects a reward on the way to a chance node. */
    private record Paying(BigInteger reward, int next) implements Node {}

    /** Its targets are beliefs that stand for their classes, or outcomes. */
    private record Chance(BeliefSpace.Option option) implements Node {}

    /** Among the numbers of chance nodes. */
    private record Choice(List<Integer> options) implements Node {}

    final DecisionProcess process;
    private final BeliefSpace space;
    private final Outcome failure;
    private final Numbering<Node> nodes = new Numbering<>();
    private final int[] nodesOfBeliefs;
    private final int[] representatives;
    // The nodes that the start reaches, as the process numbers them.
    private final Numbering<Integer> reached = new Numbering<>();

    /** A run that fails counts as the given outcome, and a final belief as success with its share. */
    BeliefProcess(BeliefSpace space, IntFunction<Rational> shares, Outcome failure, Budget budget) {
        this.space = space;
        this.failure = failure;
        this.nodesOfBeliefs = new int[space.size()];
        this.representatives = new int[space.size()];
        Map<Integer, Integer> first = new HashMap<>();
        BiConsumer<Integer, Node> put = (belief, node) -> {
            nodesOfBeliefs[belief] = nodes.numberOf(node);
            representatives[belief] = first.computeIfAbsent(nodesOfBeliefs[belief], absent -> belief);
        };
        IntStream.range(0, space.size())
                .filter(space::isFinal)
                .forEach(belief -> put.accept(belief, new Final(shares.apply(belief))));
        for (int belief = space.size() - 1; belief >= 0; belief--) {
            if (!space.isFinal(belief) && !space.isOpen(belief)) {
                int from = belief;
                budget.spend(space.optionsOf(belief).size());
                List<Integer> options = space.optionsOf(belief).stream()
                        .map(option -> nodeOf(from, option))
                        .distinct()
                        .sorted()
                        .toList();
                put.accept(belief, options.size() == 1 ? nodes.values().get(options.get(0)) : new Choice(options));
            }
        }
        this.process = build(budget);
    }

    /** Beliefs are classed from the last to the first, so an earlier one still stands for itself. */
    private int nodeOf(int from, BeliefSpace.Option option) {
        Map<Integer, BigInteger> weights = new TreeMap<>();
        option.weights()
                .forEach((target, weight) -> weights.merge(
                        target == Outcome.UNSAFE.target()
                                ? failure.target()
                                : target < 0
                                        ? target
                                        : space.isOpen(target)
                                                ? Outcome.GREY.target()
                                                : target > from || space.isFinal(target)
                                                        ? representatives[target]
                                                        : target,
                        weight,
                        BigInteger::add));
        return nodes.numberOf(new Chance(new BeliefSpace.Option(weights, option.reward())));
    }

    private DecisionProcess build(Budget budget) {
        MarkovChain chain = new MarkovChain();
        BitSet choices = new BitSet();
        for (reached.numberOf(nodesOfBeliefs[0]);
                chain.nodes() < reached.values().size();
                chain.endNode()) {
            budget.check();
            Node node = nodeAt(chain.nodes());
            if (node instanceof Choice choice) {
                choices.set(chain.nodes());
                choice.options.forEach(option -> chain.addEdge(chain.idOf(Weight.ONE), reached.numberOf(option)));
            } else {
                Map<Integer, BigInteger> weights = new LinkedHashMap<>();
                if (node instanceof Final end) {
                    weights.put(Outcome.SAFE.target(), end.share.numerator());
                    weights.put(Outcome.UNSAFE.target(), end.share.denominator().subtract(end.share.numerator()));
                } else if (node instanceof Paying paying) {
                    weights.put(reached.numberOf(paying.next), BigInteger.ONE);
                } else if (node instanceof Chance chance
                        && chance.option.reward().signum() != 0) {
                    // Rewards are integers, so a fraction is rounded at random in the way that keeps its mean.
                    Rational reward = chance.option.reward();
                    int next =
                            nodes.numberOf(new Chance(new BeliefSpace.Option(chance.option.weights(), Rational.ZERO)));
                    BigInteger excess = reward.numerator().mod(reward.denominator());
                    BigInteger floor = reward.numerator().subtract(excess).divide(reward.denominator());
                    weights.put(
                            reached.numberOf(nodes.numberOf(new Paying(floor, next))),
                            reward.denominator().subtract(excess));
                    if (excess.signum() > 0) {
                        weights.put(
                                reached.numberOf(nodes.numberOf(new Paying(floor.add(BigInteger.ONE), next))), excess);
                    }
                } else {
                    ((Chance) node)
                            .option
                            .weights()
                            .forEach((target, weight) -> weights.merge(
                                    target < 0 ? target : reached.numberOf(nodesOfBeliefs[target]),
                                    weight,
                                    BigInteger::add));
                }
                weights.values().removeIf(weight -> weight.signum() == 0);
                BigInteger total = new BeliefSpace.Option(weights, Rational.ZERO).total();
                weights.forEach((target, weight) -> chain.addEdge(chain.idOf(new Weight(weight, total)), target));
            }
        }
        return DecisionProcess.of(chain, chain.nodes(), choices, Outcome::ofTarget, budget);
    }

    private Node nodeAt(int number) {
        return nodes.values().get(reached.values().get(number));
    }

    BigInteger rewardAt(int number) {
        return nodeAt(number) instanceof Paying paying ? paying.reward : BigInteger.ZERO;
    }

    /** Whether the moves allow an option of a belief. */
    boolean allows(Optimum.Moves moves, int belief, BeliefSpace.Option option) {
        return !(nodes.values().get(nodesOfBeliefs[belief]) instanceof Choice)
                || moves.allow(reached.numberOf(nodesOfBeliefs[belief]), reached.numberOf(nodeOf(belief, option)));
    }
}
