package org.playcount.analysis.decisions;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.playcount.analysis.chains.Condensation;
import org.playcount.analysis.chains.MarkovChain;
import org.playcount.analysis.results.Outcome;
import org.playcount.base.Budget;
import org.playcount.base.IntList;
import org.playcount.base.SelfCheck;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;

/**
 * The MEC quotient (de Alfaro): each maximal end component becomes one choice, among its ways out and divergence. So
 * every strategy ends every run, and the Bellman equations have one solution. Nodes keep their numbers.
 *
 * <p>Where runs collect rewards they must end, so divergence is no way out, and only components without a loss are collapsed.
 */
final class MecQuotient {
    /** A strongly connected component. Each choice comes after the choices that it leads to. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and read in the innermost loop.
    record Part(int[] draws, int[] choices) {}

    private static final int[] NO_NODES = {};

    final DecisionProcess original;
    final DecisionProcess process;
    final int[] endComponents;
    /** The components in reverse topological order. */
    final List<Part> parts = new ArrayList<>();

    /** @param sign 1 if rewards are gains, and −1 if they are losses */
    MecQuotient(DecisionProcess original, int sign, Budget budget) {
        this.original = original;
        this.endComponents = EndComponents.of(
                original, node -> sign * original.rewardAt(node).signum() >= 0, budget);
        this.process = IntStream.of(endComponents).allMatch(component -> component == EndComponents.NONE)
                ? original
                : collapse(budget);
        int[] ranks = rankChoices();
        new Condensation(process.chain, process.states(), budget)
                .forEachBackwards(nodes -> parts.add(partOf(nodes, ranks)));
    }

    private DecisionProcess collapse(Budget budget) {
        MarkovChain before = original.chain;
        Map<Integer, Set<Integer>> exits = new HashMap<>();
        for (int node = 0; node < original.states(); node++) {
            budget.poll();
            int component = endComponents[node];
            if (component != EndComponents.NONE) {
                Set<Integer> targets = exits.computeIfAbsent(
                        component,
                        absent -> new LinkedHashSet<>(
                                original.hasRewards() ? List.of() : List.of(original.sink(Outcome.DIVERGENT))));
                before.edgesOf(node)
                        .map(before::target)
                        .filter(target -> endComponents[target] != component)
                        .forEach(targets::add);
            }
        }
        MarkovChain after = before.withSameChances();
        int certain = after.idOf(Weight.ONE);
        BitSet choices = new BitSet();
        for (int node = 0; node < original.states(); node++) {
            int component = endComponents[node];
            choices.set(node, original.isChoice(node) || component != EndComponents.NONE);
            if (component == EndComponents.NONE) {
                before.edgesOf(node).forEach(edge -> after.addEdge(before.chanceId(edge), before.target(edge)));
            } else {
                (component == node ? requireNonNull(exits.get(node)) : Set.of(component))
                        .forEach(target -> after.addEdge(certain, target));
            }
            after.endNode();
        }
        return new DecisionProcess(after, choices, budget).withRewardsOf(original);
    }

    /** Whether the context can collect a gain again and again without a loss. */
    boolean hasGainingComponent() {
        return IntStream.range(0, original.states())
                .anyMatch(node -> endComponents[node] != EndComponents.NONE
                        && original.rewardAt(node).signum() != 0);
    }

    /** Sorts the choices topologically. Choices alone form no cycle, which would be an end component. */
    private int[] rankChoices() {
        process.payForPass();
        int[] finished = new int[process.size()];
        int[] ranks = new int[process.size()];
        IntList order = new IntList();
        IntStream.range(0, process.size())
                .filter(node -> !process.isChoice(node))
                .forEach(order::add);
        for (int rank = 0; rank < order.size(); rank++) {
            ranks[order.get(rank)] = rank;
            process.forEachSource(order.get(rank), source -> {
                if (process.isChoice(source) && ++finished[source] == process.degree(source)) {
                    order.add(source);
                }
            });
        }
        SelfCheck.require(order.size() == process.size(), "an end component was missed");
        return ranks;
    }

    private Part partOf(int[] nodes, int[] ranks) {
        if (nodes.length == 1) {
            return process.isChoice(nodes[0]) ? new Part(NO_NODES, nodes) : new Part(nodes, NO_NODES);
        }
        return new Part(
                IntStream.of(nodes)
                        .filter(node -> !process.isChoice(node))
                        .sorted()
                        .toArray(),
                IntStream.of(nodes)
                        .filter(process::isChoice)
                        .mapToLong(node -> ((long) ranks[node] << Integer.SIZE) | node)
                        .sorted()
                        .mapToInt(ranked -> (int) ranked)
                        .toArray());
    }

    /** The same objective, with no reward for the outcomes that no run has. */
    Objective normalised(Objective objective) {
        return Objective.of(
                objective.greatest(), outcome -> process.leadsTo(outcome) ? objective.reward(outcome) : Rational.ZERO);
    }
}
