package org.playcount.analysis.decisions;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.playcount.analysis.chains.Condensation;
import org.playcount.analysis.chains.Expectations;
import org.playcount.analysis.chains.MarkovChain;
import org.playcount.base.Progress;
import org.playcount.base.SelfCheck;
import org.playcount.base.numbers.Weight;

/** Policy iteration in fractions. It ends when no pick can be bettered, which proves every node's optimum. */
final class ExactIteration {
    private static final int PAID = -1;

    private final Policy policy;
    private final MarkovChain chain;
    private final Progress progress;
    private final Weight[] values;

    private ExactIteration(Policy policy, Progress progress) {
        this.policy = policy;
        this.chain = policy.chain;
        this.progress = progress;
        this.values = IntStream.range(0, policy.process.size())
                .mapToObj(node -> policy.plainValue(node).map(Weight::of).orElse(Weight.ZERO))
                .toArray(Weight[]::new);
    }

    static List<Weight> values(Policy policy, Progress progress) {
        ExactIteration iteration = new ExactIteration(policy, progress);
        policy.forEachPart(iteration::solve);
        return Arrays.asList(iteration.values);
    }

    private void solve(Quotient.Part part) {
        if (policy.isLoneDraw(part)) {
            values[part.draws()[0]] = Weight.of(meanAfter(part.draws()[0]).reduced());
            return;
        }
        List<Integer> bettered;
        do {
            long start = progress.spent();
            if (part.draws().length > 0) {
                evaluate(part);
            }
            bettered =
                    IntStream.of(part.choices()).filter(this::improve).boxed().toList();
            spread(bettered, part, progress.spent() - start);
        } while (!bettered.isEmpty() && part.draws().length > 0);
    }

    /**
     * One better pick often makes the next one pay, so gains are passed back for as long as an evaluation takes. No value then
     * exceeds what the new picks give.
     */
    private void spread(List<Integer> bettered, Quotient.Part part, long work) {
        long until = progress.spent() + work;
        Set<Integer> members = new HashSet<>();
        Set<Integer> open = new LinkedHashSet<>();
        if (!bettered.isEmpty()) {
            IntStream.concat(IntStream.of(part.draws()), IntStream.of(part.choices()))
                    .forEach(members::add);
        }
        IntConsumer passBack = node -> policy.process.forEachSource(node, source -> {
            if (members.contains(source)) {
                open.add(source);
            }
        });
        bettered.forEach(passBack::accept);
        while (!open.isEmpty() && progress.spent() < until) {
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
        progress.spend(policy.process.degree(draw) * mean.cost() + mean.reductionCost());
        return mean;
    }

    /** The chain of the part's draws. After them comes a node for each value outside, with one edge of that weight. */
    private void evaluate(Quotient.Part part) {
        policy.follow(part);
        int size = part.draws().length;
        MarkovChain within = new MarkovChain();
        Map<Weight, Integer> outside = new LinkedHashMap<>();
        for (int draw : part.draws()) {
            progress.check();
            for (int edge = chain.firstEdge(draw); edge < chain.firstEdge(draw + 1); edge++) {
                int next = policy.landing(edge);
                within.addEdge(
                        within.idOf(chain.chance(edge)),
                        policy.positionOf(next) >= 0
                                ? policy.positionOf(next)
                                : outside.computeIfAbsent(values[next], absent -> size + outside.size()));
            }
            within.endNode();
        }
        for (Weight value : outside.keySet()) {
            within.addEdge(within.idOf(value), PAID);
            within.endNode();
        }
        IntFunction<Weight> solution = Expectations.of(
                        new Condensation(within, within.nodes(), progress), ending -> true, progress)
                .orElseThrow(() -> new SelfCheck.Failed("a strategy does not end its runs"));
        for (int row = 0; row < size; row++) {
            values[part.draws()[row]] = solution.apply(row);
        }
    }

    /** Tells whether it has changed the pick. */
    private boolean improve(int choice) {
        int sign = policy.objective.greatest() ? 1 : -1;
        int before = policy.picks[choice];
        for (int edge = chain.firstEdge(choice); edge < chain.firstEdge(choice + 1); edge++) {
            Weight value = values[chain.target(edge)];
            progress.spend(value.cost());
            if (sign * value.compareValue(values[policy.picks[choice]]) > 0) {
                policy.picks[choice] = chain.target(edge);
            }
        }
        values[choice] = values[policy.picks[choice]];
        return policy.picks[choice] != before;
    }
}
