package org.playcount.analysis.symbolic;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.playcount.analysis.symbolic.LoopChain.Node;
import org.playcount.analysis.symbolic.LoopChain.Round;
import org.playcount.base.numbers.Weight;
import org.playcount.games.symbolic.Variable;

/** Explores a loop's Markov chain best first, in the order of each node's most probable path. */
final class Exploration {
    /** @param surprisal minus the logarithm of the probability of a path to the node; it only decides the order */
    private record Candidate(Node node, double surprisal, long serial) {}

    private final LoopChain chain;
    private final Map<Node, Weight> entering;
    private final boolean byValue;
    private final Queue<Candidate> candidates =
            new PriorityQueue<>(Comparator.comparingDouble(Candidate::surprisal).thenComparingLong(Candidate::serial));
    private final Map<Node, Round> explored = new LinkedHashMap<>();
    private boolean metCarriedSymbol;
    private long cost;
    private long serial;

    /** With {@code byValue}, symbols that live on from round to round are taken value by value. */
    Exploration(LoopChain chain, Map<Node, Weight> entering, boolean byValue) {
        this.chain = chain;
        this.entering = entering;
        this.byValue = byValue;
        entering.forEach((node, weight) -> propose(node, 0, weight));
    }

    /** Explores until all rounds together have cost the given work, and tells whether the chain is complete. */
    boolean explore(long work) {
        while (!candidates.isEmpty() && (cost < work || explored.containsKey(candidates.element().node))) {
            Candidate candidate = candidates.remove();
            if (!explored.containsKey(candidate.node)) {
                Optional<Variable> carried = chain.carriedSymbol(candidate.node);
                metCarriedSymbol |= carried.isPresent();
                Round round = byValue && carried.isPresent()
                        ? chain.byValue(candidate.node, carried.get())
                        : chain.of(candidate.node);
                explored.put(candidate.node, round);
                cost += round.cost();
                round.next().forEach((next, probability) -> propose(next, candidate.surprisal, Weight.of(probability)));
            }
        }
        return candidates.isEmpty();
    }

    private void propose(Node node, double surprisal, Weight probability) {
        if (!explored.containsKey(node)) {
            candidates.add(new Candidate(
                    node,
                    surprisal - StrictMath.log(Math.max(probability.approximate(), Double.MIN_NORMAL)),
                    serial++));
        }
    }

    boolean metCarriedSymbol() {
        return metCarriedSymbol;
    }

    /** Solves the chain of the first nodes: as many as the work pays for, and at least one. */
    ExpectedVisits solveWithin(long work) {
        Map<Node, Round> first = new LinkedHashMap<>();
        long left = work;
        for (Map.Entry<Node, Round> node : explored.entrySet()) {
            if (left <= 0) {
                break;
            }
            first.put(node.getKey(), node.getValue());
            left -= node.getValue().cost();
        }
        return new ExpectedVisits(first, entering, chain.densities);
    }
}
