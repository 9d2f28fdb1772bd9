package org.playcount.analysis.engine;

import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.playcount.counting.Mass;
import org.playcount.games.symbolic.Variable;

/** The nodes of a loop's chain that have been worked out so far, most probable first. */
final class Exploration {
    /** How unlikely the likeliest way to the node is, as a logarithm. It only decides the order. */
    private record Candidate(Rounds.Node node, double surprise, long serial) {}

    private final Rounds rounds;
    private final boolean byValue;
    private final Queue<Candidate> candidates =
            new PriorityQueue<>(Comparator.comparingDouble(Candidate::surprise).thenComparingLong(Candidate::serial));
    private final Map<Rounds.Node, Rounds.Round> explored = new LinkedHashMap<>();
    private boolean metCarriedSymbol;
    private long cost;
    private long serial;

    /** With {@code byValue}, symbols that live on from round to round are taken value by value. */
    Exploration(Rounds rounds, Map<Rounds.Node, Mass> entering, boolean byValue) {
        this.rounds = rounds;
        this.byValue = byValue;
        entering.forEach((node, mass) -> propose(node, 0, mass));
    }

    /** Goes on until the rounds have cost so much in all, and tells whether no node is left. */
    boolean explore(long budget) {
        while (!candidates.isEmpty() && (cost < budget || explored.containsKey(candidates.element().node))) {
            Candidate candidate = candidates.remove();
            if (!explored.containsKey(candidate.node)) {
                Optional<Variable> carried = rounds.carriedSymbol(candidate.node);
                metCarriedSymbol |= carried.isPresent();
                Rounds.Round round = byValue && carried.isPresent()
                        ? rounds.byValue(candidate.node, carried.get())
                        : rounds.of(candidate.node);
                explored.put(candidate.node, round);
                cost += round.cost();
                round.next().forEach((next, probability) -> propose(next, candidate.surprise, Mass.of(probability)));
            }
        }
        return candidates.isEmpty();
    }

    private void propose(Rounds.Node node, double surprise, Mass probability) {
        if (!explored.containsKey(node)) {
            candidates.add(new Candidate(
                    node, surprise - StrictMath.log(Math.max(probability.approximate(), Double.MIN_NORMAL)), serial++));
        }
    }

    boolean metCarriedSymbol() {
        return metCarriedSymbol;
    }

    /** The first nodes, as many as the budget pays for, and at least one. */
    Map<Rounds.Node, Rounds.Round> within(long budget) {
        Map<Rounds.Node, Rounds.Round> first = new LinkedHashMap<>();
        long left = budget;
        for (Iterator<Map.Entry<Rounds.Node, Rounds.Round>> nodes =
                        explored.entrySet().iterator();
                nodes.hasNext() && left > 0; ) {
            Map.Entry<Rounds.Node, Rounds.Round> node = nodes.next();
            first.put(node.getKey(), node.getValue());
            left -= node.getValue().cost();
        }
        return first;
    }
}
