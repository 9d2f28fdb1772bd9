package org.playcount.analysis.decisions;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.playcount.analysis.chains.Condensation;
import org.playcount.analysis.chains.ExpectedRewards;
import org.playcount.analysis.chains.MarkovChain;
import org.playcount.base.Budget;
import org.playcount.base.Numbering;
import org.playcount.base.SelfCheck;
import org.playcount.base.numbers.Weight;

/** Howard's policy iteration in exact fractions. When no pick can be improved, every node's value is its optimum. */
final class ExactPolicyIteration {
    private static final int PAID = -1;

    private final Policy policy;
    private final MarkovChain chain;
    private final Budget budget;
    private final Weight[] values;
    private boolean isInfinite;

    private ExactPolicyIteration(Policy policy, Budget budget) {
        this.policy = policy;
        this.chain = policy.chain;
        this.budget = budget;
        this.values = IntStream.range(0, policy.process.size())
                .mapToObj(node -> policy.settledValue(node).map(Weight::of).orElse(Weight.ZERO))
                .toArray(Weight[]::new);
    }

    /** Nothing if an improvement leads to a cycle that runs never leave. Such a cycle gains on average, so the optimum is infinite. */
    static Optional<List<Weight>> values(Policy policy, Budget budget) {
        ExactPolicyIteration iteration = new ExactPolicyIteration(policy, budget);
        policy.forEachPart(part -> iteration.isInfinite = iteration.isInfinite || !iteration.solve(part));
        return iteration.isInfinite ? Optional.empty() : Optional.of(Arrays.asList(iteration.values));
    }

    /** Tells whether the values are finite. */
    private boolean solve(MecQuotient.Part part) {
        if (policy.isLoneDraw(part)) {
            values[part.draws()[0]] = Weight.of(meanAfter(part.draws()[0]).reduced());
            return true;
        }
        policy.follow(part);
        if (!policy.leaves(part)) {
            policy.restart(part);
        }
        List<Integer> improved;
        do {
            long start = budget.spent();
            policy.follow(part);
            if (!policy.leaves(part)) {
                return false;
            } else if (part.draws().length > 0) {
                evaluate(part);
            }
            improved =
                    IntStream.of(part.choices()).filter(this::improve).boxed().toList();
            spread(improved, part, budget.spent() - start);
        } while (!improved.isEmpty() && part.draws().length > 0);
        return true;
    }

    /**
     * Value iteration between two evaluations: one better pick often makes the next one pay, so gains are passed back
     * for as much work as an evaluation took. No value then exceeds what the new picks give.
     */
    private void spread(List<Integer> improved, MecQuotient.Part part, long work) {
        long until = budget.spent() + work;
        Set<Integer> members = new HashSet<>();
        Set<Integer> open = new LinkedHashSet<>();
        if (!improved.isEmpty()) {
            IntStream.concat(IntStream.of(part.draws()), IntStream.of(part.choices()))
                    .forEach(members::add);
        }
        IntConsumer passBack = node -> policy.process.forEachSource(node, source -> {
            if (members.contains(source)) {
                open.add(source);
            }
        });
        improved.forEach(passBack::accept);
        while (!open.isEmpty() && budget.spent() < until) {
            int node = open.iterator().next();
            open.remove(node);
            Weight before = values[node];
            if (policy.process.isChoice(node)) {
                improve(node);
            } else {
                values[node] = meanAfter(node);
            }
            if (values[node].compareValue(before) != 0) {
                passBack.accept(node);
            }
        }
    }

    private Weight meanAfter(int draw) {
        Weight mean = chain.edgesOf(draw)
                .mapToObj(edge -> values[chain.target(edge)].times(chain.chance(edge)))
                .reduce(Weight::plus)
                .orElseThrow();
        mean = policy.process.rewardAt(draw).signum() == 0 ? mean : mean.plus(rewardAt(draw));
        budget.spend(policy.process.degree(draw) * mean.cost() + mean.reductionCost());
        return mean;
    }

    /** Solves the chain of the part's draws. Each value outside becomes a node with one edge of that weight. */
    private void evaluate(MecQuotient.Part part) {
        int size = part.draws().length;
        MarkovChain within = new MarkovChain();
        Numbering<Weight> outside = new Numbering<>();
        for (int draw : part.draws()) {
            budget.check();
            for (int edge = chain.firstEdge(draw); edge < chain.firstEdge(draw + 1); edge++) {
                int next = policy.landing(edge);
                int position = policy.positionOf(next);
                int target = position >= 0 ? position : size + outside.numberOf(values[next]);
                within.addEdge(within.idOf(chain.chance(edge)), target);
            }
            if (policy.process.rewardAt(draw).signum() != 0) {
                within.addEdge(within.idOf(Weight.ONE), size + outside.numberOf(rewardAt(draw)));
            }
            within.endNode();
        }
        for (Weight value : outside.values()) {
            within.addEdge(within.idOf(value), PAID);
            within.endNode();
        }
        IntFunction<Weight> solution = ExpectedRewards.of(
                        new Condensation(within, within.nodes(), budget), ending -> true, budget)
                .orElseThrow(() -> new SelfCheck.Failed("a strategy does not end its runs"));
        for (int row = 0; row < size; row++) {
            values[part.draws()[row]] = solution.apply(row);
        }
    }

    /** A draw with a reward has one edge, of weight 1. */
    private Weight rewardAt(int draw) {
        return new Weight(policy.process.rewardAt(draw), BigInteger.ONE);
    }

    /** Gives the choice its best edge, and tells whether the pick has changed. */
    private boolean improve(int choice) {
        int sign = policy.objective.sign();
        int before = policy.picks[choice];
        for (int edge = chain.firstEdge(choice); edge < chain.firstEdge(choice + 1); edge++) {
            Weight value = values[chain.target(edge)];
            budget.spend(value.cost());
            if (sign * value.compareValue(values[policy.picks[choice]]) > 0) {
                policy.picks[choice] = chain.target(edge);
            }
        }
        values[choice] = values[policy.picks[choice]];
        return policy.picks[choice] != before;
    }
}
