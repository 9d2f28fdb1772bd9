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
import java.util.stream.Stream;
import org.playcount.analysis.results.Interruption;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.PlayRequest;
import org.playcount.base.Progress;
import org.playcount.base.numbers.Rational;

/** For situations of a term, bounds how probable the rest of a wanted play can be, by the best path of its skeleton. */
final class Prospects {
    private record Arrival(PlayGraph.Node from, Rational chance) {}

    private record Reached(PlayGraph.Node node, Likelihood rest) {}

    private final PlayGraph skeleton;
    private final Progress progress;
    private final Map<PlayGraph.Node, List<Arrival>> arrivals = new LinkedHashMap<>();
    private final Deque<PlayGraph.Node> unexplored = new ArrayDeque<>();
    private final Map<PlayGraph.Node, Outcome> ends = new LinkedHashMap<>();
    private final Map<Optional<Outcome>, Map<PlayGraph.Node, Likelihood>> solved = new HashMap<>();

    /** Explores the skeleton with at most so much work. Any play may follow where that ends. */
    Prospects(PlayGraph skeleton, long work, Progress progress) {
        this.skeleton = skeleton;
        this.progress = progress;
        meet(skeleton.start());
        // On a path that the term cannot take, a number may grow too large.
        Interruption.during(progress, () -> progress.runWithin(work, this::explore));
        progress.check();
        findEndlessRuns();
    }

    /** Nothing if no wanted play can follow. */
    Optional<Likelihood> of(Situation situation, PlayRequest wanted) {
        Map<PlayGraph.Node, Likelihood> best = solved.computeIfAbsent(wanted.outcome(), absent -> solve(wanted));
        return skeleton.counterpart(situation)
                .filter(arrivals::containsKey)
                .map(node -> Optional.ofNullable(best.get(node)))
                .orElse(Optional.of(Likelihood.CERTAIN));
    }

    private void explore() {
        while (!unexplored.isEmpty()) {
            PlayGraph.Node node = unexplored.getFirst();
            for (PlayGraph.Edge edge : skeleton.edges(node)) {
                if (edge instanceof PlayGraph.Fork fork) {
                    meet(fork.next()).add(new Arrival(node, fork.chance()));
                } else if (edge instanceof PlayGraph.Pause pause) {
                    meet(pause.next()).add(new Arrival(node, Rational.ONE));
                } else if (edge instanceof PlayGraph.End end) {
                    ends.put(node, end.outcome());
                }
            }
            unexplored.removeFirst();
        }
    }

    private List<Arrival> meet(PlayGraph.Node node) {
        return arrivals.computeIfAbsent(node, absent -> {
            unexplored.add(node);
            return new ArrayList<>();
        });
    }

    /** A play may also end by going round for ever, which in the skeleton is a cycle that costs nothing. */
    private void findEndlessRuns() {
        Map<PlayGraph.Node, Integer> freeWays = new HashMap<>();
        arrivals.keySet()
                .forEach(node -> freelyBefore(node).forEach(before -> freeWays.merge(before, 1, Integer::sum)));
        Deque<PlayGraph.Node> stuck = new ArrayDeque<>(arrivals.keySet().stream()
                .filter(node -> !freeWays.containsKey(node))
                .toList());
        while (!stuck.isEmpty()) {
            freelyBefore(stuck.pop())
                    .filter(before -> freeWays.merge(before, -1, Integer::sum) == 0)
                    .forEach(stuck::add);
        }
        arrivals.keySet().stream()
                .filter(node -> freeWays.getOrDefault(node, 0) > 0)
                .forEach(node -> ends.put(node, node.situation.failed() ? Outcome.UNSAFE : Outcome.DIVERGENT));
    }

    private Stream<PlayGraph.Node> freelyBefore(PlayGraph.Node node) {
        return requireNonNull(arrivals.get(node)).stream()
                .filter(arrival -> arrival.chance.equals(Rational.ONE))
                .map(Arrival::from);
    }

    /** Dijkstra's algorithm, backwards. */
    private Map<PlayGraph.Node, Likelihood> solve(PlayRequest wanted) {
        Map<PlayGraph.Node, Likelihood> best = new HashMap<>();
        Queue<Reached> open =
                new PriorityQueue<>(Comparator.comparing(Reached::rest).reversed());
        Stream.concat(
                        unexplored.stream(),
                        ends.entrySet().stream()
                                .filter(end -> wanted.admits(end.getValue()))
                                .map(Map.Entry::getKey))
                .forEach(node -> open.add(new Reached(node, Likelihood.CERTAIN)));
        while (!open.isEmpty()) {
            Reached reached = open.remove();
            if (best.putIfAbsent(reached.node, reached.rest) == null) {
                for (Arrival arrival : requireNonNull(arrivals.get(reached.node))) {
                    if (!best.containsKey(arrival.from)) {
                        progress.spend(reached.rest.cost());
                        open.add(new Reached(arrival.from, reached.rest.times(arrival.chance)));
                    }
                }
            }
        }
        return best;
    }
}
