package org.playcount.analysis.plays;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;
import org.playcount.analysis.plays.PlayGraph.Node;
import org.playcount.analysis.results.Interruption;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.PlayRequest;
import org.playcount.base.Budget;
import org.playcount.base.graphs.Reachable;
import org.playcount.base.graphs.StrongComponents;
import org.playcount.base.numbers.Rational;

/**
 * An admissible A* heuristic, as in a pattern database: the best path from a state's counterpart in the {@link
 * GuardAbstraction} bounds the probability of the rest of every wanted play from that state.
 */
final class AStarHeuristic {
    private record Arrival(Node from, Rational chance) {}

    private record Reached(Node node, FactoredProbability rest) {}

    private final PlayGraph abstraction;
    private final Budget budget;
    private final Map<Node, List<Arrival>> arrivals = new LinkedHashMap<>();
    private final Deque<Node> unexplored = new ArrayDeque<>();
    private final Map<Node, Outcome> ends = new LinkedHashMap<>();
    private final Map<Optional<Outcome>, Map<Node, FactoredProbability>> solved = new HashMap<>();

    /** Explores the abstraction with at most so much work. Any play may follow an unexplored node. */
    AStarHeuristic(PlayGraph abstraction, long work, Budget budget) {
        this.abstraction = abstraction;
        this.budget = budget;
        meet(abstraction.start());
        // On a path that the term cannot take, a number may grow too large.
        Interruption.during(budget, () -> budget.runWithin(work, this::explore));
        budget.check();
        findEndlessRuns();
    }

    /** Nothing if no wanted play can follow. */
    Optional<FactoredProbability> of(SymbolicState state, PlayRequest wanted) {
        Map<Node, FactoredProbability> best = solved.computeIfAbsent(wanted.outcome(), absent -> solve(wanted));
        return abstraction
                .counterpart(state)
                .filter(arrivals::containsKey)
                .map(node -> Optional.ofNullable(best.get(node)))
                .orElse(Optional.of(FactoredProbability.CERTAIN));
    }

    private void explore() {
        while (!unexplored.isEmpty()) {
            Node node = unexplored.getFirst();
            for (PlayGraph.Edge edge : abstraction.edges(node)) {
                if (edge instanceof PlayGraph.Fork fork) {
                    meet(fork.next()).add(new Arrival(node, fork.chance()));
                } else {
                    ends.put(node, ((PlayGraph.End) edge).outcome());
                }
            }
            unexplored.removeFirst();
        }
    }

    private List<Arrival> meet(Node node) {
        return arrivals.computeIfAbsent(node, absent -> {
            unexplored.add(node);
            return new ArrayList<>();
        });
    }

    /** A play may also go round for ever, which in the abstraction is a cycle of edges with chance 1. */
    private void findEndlessRuns() {
        List<Node> onCycles = StrongComponents.of(arrivals.keySet(), this::freelyBefore).stream()
                .filter(component ->
                        component.size() > 1 || freelyBefore(component.get(0)).containsAll(component))
                .map(component -> component.get(0))
                .toList();
        Set<Node> endless = Reachable.from(onCycles, this::freelyBefore);
        arrivals.keySet().stream()
                .filter(endless::contains)
                .forEach(node -> ends.put(node, node.state.failed() ? Outcome.UNSAFE : Outcome.DIVERGENT));
    }

    private List<Node> freelyBefore(Node node) {
        return requireNonNull(arrivals.get(node)).stream()
                .filter(arrival -> arrival.chance.equals(Rational.ONE))
                .map(Arrival::from)
                .toList();
    }

    /** Dijkstra's algorithm, backwards. */
    private Map<Node, FactoredProbability> solve(PlayRequest wanted) {
        Map<Node, FactoredProbability> best = new HashMap<>();
        Queue<Reached> open =
                new PriorityQueue<>(Comparator.comparing(Reached::rest).reversed());
        Stream.concat(
                        unexplored.stream(),
                        ends.entrySet().stream()
                                .filter(end -> wanted.admits(end.getValue()))
                                .map(Map.Entry::getKey))
                .forEach(node -> open.add(new Reached(node, FactoredProbability.CERTAIN)));
        while (!open.isEmpty()) {
            Reached reached = open.remove();
            if (best.putIfAbsent(reached.node, reached.rest) == null) {
                for (Arrival arrival : requireNonNull(arrivals.get(reached.node))) {
                    if (!best.containsKey(arrival.from)) {
                        budget.spend(reached.rest.cost());
                        open.add(new Reached(arrival.from, reached.rest.times(arrival.chance)));
                    }
                }
            }
        }
        return best;
    }
}
