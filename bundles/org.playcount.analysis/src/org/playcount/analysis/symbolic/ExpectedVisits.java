package org.playcount.analysis.symbolic;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.playcount.analysis.chains.ComponentSystem;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.symbolic.LoopChain.Node;
import org.playcount.analysis.symbolic.LoopChain.Round;
import org.playcount.base.Budget;
import org.playcount.base.SelfCheck;
import org.playcount.base.graphs.StrongComponents;
import org.playcount.base.numbers.Checksum;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;

/**
 * Solves a finite part of a loop's Markov chain for each node's expected visits, one strongly connected component after
 * the other. Probability that never leaves a component is divergence.
 */
final class ExpectedVisits {
    private final Map<Node, Round> chain;
    private final Budget budget;
    // What arrives at the nodes that are not solved yet; in the end, at those outside the part.
    private final Map<Node, Weight> arriving;
    private final Frontier leaving;

    ExpectedVisits(Map<Node, Round> chain, Map<Node, Weight> entering, Densities densities) {
        this.chain = chain;
        this.budget = densities.budget;
        this.leaving = new Frontier(densities);
        this.arriving = new LinkedHashMap<>(entering);
        StrongComponents.of(
                        entering.keySet().stream().filter(chain::containsKey).toList(),
                        node -> round(node).next().keySet().stream()
                                .filter(chain::containsKey)
                                .toList())
                .forEach(this::solve);
        SelfCheck.require(
                checksumOf(entering.values()).matches(leaving.checksum().plus(checksumOf(arriving.values()))),
                "solving a loop lost or gained probability");
    }

    private static Checksum checksumOf(Collection<Weight> weights) {
        return weights.stream().map(Checksum::of).reduce(Checksum.ZERO, Checksum::plus);
    }

    /** What leaves the loop or gets an outcome, divergence included. */
    Frontier leaving() {
        return leaving;
    }

    /** What reaches nodes outside the part. */
    Map<Node, Weight> escaped() {
        return arriving;
    }

    Weight escapedTotal() {
        return arriving.values().stream().reduce(Weight.ZERO, Weight::plus);
    }

    private void solve(List<Node> component) {
        Map<Node, Integer> positions = new HashMap<>();
        component.forEach(node -> positions.put(node, positions.size()));
        List<Weight> entering = component.stream()
                .map(node -> requireNonNullElse(arriving.remove(node), Weight.ZERO))
                .toList();
        List<Map<Integer, Rational>> staying = component.stream()
                .map(node -> round(node).next().entrySet().stream()
                        .filter(edge -> positions.containsKey(edge.getKey()))
                        .collect(Collectors.toMap(
                                edge -> requireNonNull(positions.get(edge.getKey())), Map.Entry::getValue)))
                .toList();
        Optional<List<Weight>> visits = ComponentSystem.expectedVisits(staying, entering, budget);
        if (visits.isEmpty()) {
            leaving.ledger().credit(Outcome.DIVERGENT, entering.stream().reduce(Weight.ZERO, Weight::plus));
            return;
        }
        for (int i = 0; i < component.size(); i++) {
            Weight times = visits.get().get(i);
            Round round = round(component.get(i));
            budget.spend(times.cost() * (2 + round.next().size()));
            leaving.addAll(round.rest(), times);
            round.next().forEach((next, probability) -> {
                if (!positions.containsKey(next)) {
                    arriving.merge(next, times.times(probability), Weight::plus);
                }
            });
        }
    }

    private Round round(Node node) {
        // Each pass over the nodes comes through here, and one pass can take seconds.
        budget.poll();
        return requireNonNull(chain.get(node));
    }
}
