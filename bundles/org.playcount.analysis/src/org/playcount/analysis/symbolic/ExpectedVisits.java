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
import org.playcount.analysis.chains.RecurrentSystem;
import org.playcount.analysis.results.Outcome;
import org.playcount.base.Progress;
import org.playcount.base.SelfCheck;
import org.playcount.base.graphs.StrongComponents;
import org.playcount.base.numbers.Checksum;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;

/** Solves a finite part of a loop's chain: how often each node is visited on average, and what never leaves. */
final class ExpectedVisits {
    private final Map<LoopChain.Node, LoopChain.Round> chain;
    private final Progress progress;
    // What arrives at the nodes that are not solved yet; in the end, at those outside the part.
    private final Map<LoopChain.Node, Weight> arriving;
    private final Frontier leaving = new Frontier();

    ExpectedVisits(
            Map<LoopChain.Node, LoopChain.Round> chain,
            Map<LoopChain.Node, Weight> entering,
            Densities densities,
            Progress progress) {
        this.chain = chain;
        this.progress = progress;
        this.arriving = new LinkedHashMap<>(entering);
        StrongComponents.of(
                        entering.keySet().stream().filter(chain::containsKey).toList(),
                        node -> round(node).next().keySet().stream()
                                .filter(chain::containsKey)
                                .toList())
                .forEach(this::solve);
        SelfCheck.require(
                checksumOf(entering.values())
                        .matches(leaving.checksum(densities).plus(checksumOf(arriving.values()))),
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
    Map<LoopChain.Node, Weight> escaped() {
        return arriving;
    }

    Weight escapedTotal() {
        return arriving.values().stream().reduce(Weight.ZERO, Weight::plus);
    }

    private void solve(List<LoopChain.Node> component) {
        Map<LoopChain.Node, Integer> positions = new HashMap<>();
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
        Optional<List<Weight>> visits = RecurrentSystem.expectedVisits(staying, entering, progress);
        if (visits.isEmpty()) {
            leaving.ledger().credit(Outcome.DIVERGENT, entering.stream().reduce(Weight.ZERO, Weight::plus));
            return;
        }
        for (int i = 0; i < component.size(); i++) {
            Weight times = visits.get().get(i);
            LoopChain.Round round = round(component.get(i));
            progress.spend(times.cost() * (2 + round.next().size()));
            leaving.addAll(round.rest(), times);
            round.next().forEach((next, probability) -> {
                if (!positions.containsKey(next)) {
                    arriving.merge(next, times.times(probability), Weight::plus);
                }
            });
        }
    }

    private LoopChain.Round round(LoopChain.Node node) {
        // Each pass over the nodes comes through here, and one pass can take seconds.
        progress.poll();
        return requireNonNull(chain.get(node));
    }
}
