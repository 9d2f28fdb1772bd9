package org.playcount.analysis.symbolic;

import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.playcount.base.numbers.Weight;
import org.playcount.games.symbolic.Variable;

/** The nodes of a loop's chain that have been worked out so far, most probable first. */
final class Exploration {
    /** How unlikely the likeliest way to the node is, as a logarithm. It only decides the order. */
    private record Candidate(LoopChain.Node node, double surprise, long serial) {}

    private final LoopChain chain;
    private final boolean byValue;
    private final Queue<Candidate> candidates =
            new PriorityQueue<>(Comparator.comparingDouble(Candidate::surprise).thenComparingLong(Candidate::serial));
    private final Map<LoopChain.Node, LoopChain.Round> explored = new LinkedHashMap<>();
    private boolean metCarriedSymbol;
    private long cost;
    private long serial;

    /** With {@code byValue}, symbols that live on from round to round are taken value by value. */
    Exploration(LoopChain chain, Map<LoopChain.Node, Weight> entering, boolean byValue) {
        this.chain = chain;
        this.byValue = byValue;
        entering.forEach((node, weight) -> propose(node, 0, weight));
    }

    /** Goes on until the rounds have cost so much in all, and tells whether no node is left. */
    boolean explore(long budget) {
        while (!candidates.isEmpty() && (cost < budget || explored.containsKey(candidates.element().node))) {
            Candidate candidate = candidates.remove();
            if (!explored.containsKey(candidate.node)) {
                Optional<Variable> carried = chain.carriedSymbol(candidate.node);
                metCarriedSymbol |= carried.isPresent();
                LoopChain.Round round = byValue && carried.isPresent()
                        ? chain.byValue(candidate.node, carried.get())
                        : chain.of(candidate.node);
                explored.put(candidate.node, round);
                cost += round.cost();
                round.next().forEach((next, probability) -> propose(next, candidate.surprise, Weight.of(probability)));
            }
        }
        return candidates.isEmpty();
    }

    private void propose(LoopChain.Node node, double surprise, Weight probability) {
        if (!explored.containsKey(node)) {
            candidates.add(new Candidate(
                    node, surprise - StrictMath.log(Math.max(probability.approximate(), Double.MIN_NORMAL)), serial++));
        }
    }

    boolean metCarriedSymbol() {
        return metCarriedSymbol;
    }

    /** The first nodes, as many as the budget pays for, and at least one. */
    Map<LoopChain.Node, LoopChain.Round> within(long budget) {
        Map<LoopChain.Node, LoopChain.Round> first = new LinkedHashMap<>();
        long left = budget;
        for (Iterator<Map.Entry<LoopChain.Node, LoopChain.Round>> nodes =
                        explored.entrySet().iterator();
                nodes.hasNext() && left > 0; ) {
            Map.Entry<LoopChain.Node, LoopChain.Round> node = nodes.next();
            first.put(node.getKey(), node.getValue());
            left -= node.getValue().cost();
        }
        return first;
    }
}
