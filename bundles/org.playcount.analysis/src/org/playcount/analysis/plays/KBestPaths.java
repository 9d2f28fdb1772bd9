package org.playcount.analysis.plays;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;
import org.playcount.analysis.plays.PlayGraph.Node;
import org.playcount.analysis.results.Play;
import org.playcount.analysis.results.PlayRequest;
import org.playcount.analysis.results.Ranking;
import org.playcount.base.Budget;
import org.playcount.base.Stopped;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;

/**
 * Finds the k most probable paths of a play graph by A* search. At most k prefixes go on from a node, since each play
 * of a worse prefix would have k better ones. The search can be stopped at any time, and resumed.
 */
final class KBestPaths {
    /** Bounds the probability of the rest of a wanted play; nothing if there is none. */
    interface Heuristic {
        Optional<FactoredProbability> from(SymbolicState state);
    }

    /**
     * A prefix of a play.
     *
     * @param bound on the probability of each wanted play with this prefix
     */
    private record Candidate(
            Node node,
            PersistentList<PlayGraph.Edge> path,
            FactoredProbability probability,
            FactoredProbability bound,
            int pauses,
            long serial) {
        Candidate withBound(FactoredProbability tighter) {
            return new Candidate(node, path, probability, tighter, pauses, serial);
        }
    }

    private record Found(Play play, FactoredProbability probability) {}

    // Paused prefixes go last, so that an endless run starves no other. Ties go to the prefix nearest its end.
    private static final Comparator<Candidate> BEST_FIRST = Comparator.comparingInt(Candidate::pauses)
            .thenComparing(Candidate::bound, Comparator.reverseOrder())
            .thenComparing(Candidate::probability)
            .thenComparingLong(Candidate::serial);

    private final PlayGraph graph;
    private final PlayRequest wanted;
    private final PlayWriter writer;
    private final Budget budget;
    private final Queue<Candidate> open = new PriorityQueue<>(BEST_FIRST);
    // For each node, the probabilities of the best prefixes that have gone on from it, the worst first.
    private final Map<Node, Queue<FactoredProbability>> passed = new HashMap<>();
    private final List<Found> plays = new ArrayList<>();
    private Weight unfound;
    private Heuristic heuristic;
    private long serial;
    // The bounds of the prefixes that need a number that is too long to work out.
    private final List<FactoredProbability> givenUp = new ArrayList<>();

    /** @param total at least the probability of all wanted plays together */
    KBestPaths(
            PlayGraph graph,
            PlayRequest wanted,
            Rational total,
            Heuristic heuristic,
            PlayWriter writer,
            Budget budget) {
        this.graph = graph;
        this.wanted = wanted;
        this.unfound = Weight.of(total);
        this.heuristic = heuristic;
        this.writer = writer;
        this.budget = budget;
        open.add(new Candidate(
                graph.start(),
                PersistentList.empty(),
                FactoredProbability.CERTAIN,
                FactoredProbability.CERTAIN,
                0,
                serial++));
    }

    /** Bounds the open prefixes by a better heuristic. A stop leaves the search unchanged. */
    void improve(Heuristic better) {
        List<Candidate> bounded = open.stream()
                .flatMap(candidate -> bounded(candidate, better).stream())
                .toList();
        open.clear();
        open.addAll(bounded);
        heuristic = better;
    }

    boolean isDone() {
        return open.isEmpty() || unfound.isZero();
    }

    int found() {
        return plays.size();
    }

    Ranking ranking() {
        Optional<FactoredProbability> missed = unfound.isZero()
                ? Optional.empty()
                : Stream.concat(open.stream().map(Candidate::bound), givenUp.stream())
                        .max(Comparator.naturalOrder());
        return new Ranking(
                plays.stream().map(Found::play).toList(),
                missed.filter(this::wouldBeListed)
                        .map(FactoredProbability::value)
                        .orElse(Rational.ZERO));
    }

    /** Takes the best prefix to its next fork. A stop leaves the search unchanged. */
    void advance() {
        if (!Stopped.withinNumberLimit(() -> advance(open.element()))) {
            givenUp.add(open.remove().bound);
        }
    }

    private void advance(Candidate best) {
        budget.spend(best.bound.cost());
        Queue<FactoredProbability> others = passed.computeIfAbsent(best.node, absent -> new PriorityQueue<>(1));
        if (!wouldBeListed(best.bound)
                || (others.size() == wanted.count() && best.probability.compareTo(others.element()) <= 0)) {
            open.remove();
            return;
        }
        List<Candidate> longer = new ArrayList<>();
        for (PlayGraph.Edge edge : graph.edges(best.node)) {
            if (edge instanceof PlayGraph.Fork fork) {
                Candidate extended = new Candidate(
                        fork.next(),
                        best.path.plus(fork),
                        best.probability.times(fork.chance()),
                        best.bound,
                        best.pauses + (fork.paused() ? 1 : 0),
                        serial++);
                bounded(extended, heuristic).ifPresent(longer::add);
            } else {
                list(best, (PlayGraph.End) edge);
            }
        }
        open.remove();
        open.addAll(longer);
        others.add(best.probability);
        if (others.size() > wanted.count()) {
            others.remove();
        }
    }

    private Optional<Candidate> bounded(Candidate candidate, Heuristic by) {
        budget.spend(candidate.probability.cost());
        return by.from(candidate.node.state)
                .map(rest -> candidate.bound.min(candidate.probability.times(rest)))
                .filter(this::wouldBeListed)
                .map(candidate::withBound);
    }

    private boolean wouldBeListed(FactoredProbability probability) {
        return plays.size() < wanted.count() || probability.compareTo(plays.get(plays.size() - 1).probability) > 0;
    }

    private void list(Candidate finished, PlayGraph.End end) {
        if (!wanted.admits(end.outcome()) || !wouldBeListed(finished.probability)) {
            return;
        }
        Rational probability = finished.probability.value();
        Play play = writer.describe(
                finished.path.plus(end).toList().stream()
                        .flatMap(edge -> edge.trace().toList().stream())
                        .toList(),
                end.outcome(),
                probability);
        int position = plays.size();
        while (position > 0 && plays.get(position - 1).probability.compareTo(finished.probability) < 0) {
            position--;
        }
        unfound = unfound.minus(Weight.of(probability));
        plays.add(position, new Found(play, finished.probability));
        if (plays.size() > wanted.count()) {
            plays.remove(wanted.count());
        }
    }
}
