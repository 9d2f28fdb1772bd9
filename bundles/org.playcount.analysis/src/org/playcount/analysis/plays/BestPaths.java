package org.playcount.analysis.plays;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.playcount.analysis.results.Play;
import org.playcount.analysis.results.PlayRequest;
import org.playcount.analysis.results.Ranking;
import org.playcount.base.Progress;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;

/**
 * Finds the most probable paths through a graph of plays, by A*. No more prefixes go on from a node than plays are
 * wanted, since each play of a worse one would have that many better ones. It can be stopped at any time, and go on.
 */
final class BestPaths {
    /** Bounds the probability of the rest of a wanted play; nothing if there is none. */
    interface Outlook {
        Optional<Likelihood> from(Situation situation);
    }

    /**
     * The beginning of a play.
     *
     * @param bound on the probability of each wanted play that begins so
     */
    private record Candidate(
            PlayGraph.Node node,
            SharedList<PlayGraph.Edge> path,
            Likelihood probability,
            Likelihood bound,
            int pauses,
            long serial) {
        Candidate withBound(Likelihood tighter) {
            return new Candidate(node, path, probability, tighter, pauses, serial);
        }
    }

    private record Found(Play play, Likelihood probability) {}

    // Those that were paused go last, so that an endless run starves no other. Of equal ones, that nearest its end goes
    // first.
    private static final Comparator<Candidate> BEST_FIRST = Comparator.comparingInt(Candidate::pauses)
            .thenComparing(Candidate::bound, Comparator.reverseOrder())
            .thenComparing(Candidate::probability)
            .thenComparingLong(Candidate::serial);

    private final PlayGraph graph;
    private final PlayRequest wanted;
    private final PlayWriter writer;
    private final Progress progress;
    private final Queue<Candidate> open = new PriorityQueue<>(BEST_FIRST);
    // For each node, the best prefixes that have gone on from it, the worst of them first.
    private final Map<PlayGraph.Node, Queue<Likelihood>> passed = new HashMap<>();
    private final List<Found> plays = new ArrayList<>();
    private Weight unfound;
    private Outlook outlook;
    private long serial;

    /** @param total at least the probability of all wanted plays together */
    BestPaths(
            PlayGraph graph,
            PlayRequest wanted,
            Rational total,
            Outlook outlook,
            PlayWriter writer,
            Progress progress) {
        this.graph = graph;
        this.wanted = wanted;
        this.unfound = Weight.of(total);
        this.outlook = outlook;
        this.writer = writer;
        this.progress = progress;
        open.add(new Candidate(graph.start(), SharedList.empty(), Likelihood.CERTAIN, Likelihood.CERTAIN, 0, serial++));
    }

    /** Bounds the waiting prefixes anew. If that is stopped, nothing has changed. */
    void improve(Outlook better) {
        List<Candidate> bounded = open.stream()
                .flatMap(candidate -> bounded(candidate, better).stream())
                .toList();
        open.clear();
        open.addAll(bounded);
        outlook = better;
    }

    boolean isDone() {
        return open.isEmpty() || unfound.isZero();
    }

    int found() {
        return plays.size();
    }

    Ranking ranking() {
        Optional<Likelihood> missed = isDone()
                ? Optional.empty()
                : open.stream().map(Candidate::bound).max(Comparator.naturalOrder());
        return new Ranking(
                plays.stream().map(Found::play).toList(),
                missed.filter(this::wouldBeListed).map(Likelihood::value).orElse(Rational.ZERO));
    }

    /** Takes the best prefix to its next fork. If that is stopped, nothing has changed. */
    void advance() {
        Candidate best = open.element();
        progress.spend(best.bound.cost());
        Queue<Likelihood> others = passed.computeIfAbsent(best.node, absent -> new PriorityQueue<>(1));
        if (!wouldBeListed(best.bound)
                || (others.size() == wanted.count() && best.probability.compareTo(others.element()) <= 0)) {
            open.remove();
            return;
        }
        List<Candidate> longer = new ArrayList<>();
        for (PlayGraph.Edge edge : graph.edges(best.node)) {
            if (edge instanceof PlayGraph.Fork fork) {
                extend(best, edge, fork.next(), best.probability.times(fork.chance()), best.pauses)
                        .ifPresent(longer::add);
            } else if (edge instanceof PlayGraph.Pause pause) {
                extend(best, edge, pause.next(), best.probability, best.pauses + 1)
                        .ifPresent(longer::add);
            } else if (edge instanceof PlayGraph.End end && wanted.admits(end.outcome())) {
                list(best, end);
            }
        }
        open.remove();
        open.addAll(longer);
        others.add(best.probability);
        if (others.size() > wanted.count()) {
            others.remove();
        }
    }

    private Optional<Candidate> extend(
            Candidate before, PlayGraph.Edge edge, PlayGraph.Node next, Likelihood probability, int pauses) {
        return bounded(
                new Candidate(next, before.path.plus(edge), probability, before.bound, pauses, serial++), outlook);
    }

    private Optional<Candidate> bounded(Candidate candidate, Outlook by) {
        progress.spend(candidate.probability.cost());
        return by.from(candidate.node.situation)
                .map(rest -> candidate.bound.min(candidate.probability.times(rest)))
                .filter(this::wouldBeListed)
                .map(candidate::withBound);
    }

    private boolean wouldBeListed(Likelihood probability) {
        return plays.size() < wanted.count() || probability.compareTo(plays.get(plays.size() - 1).probability) > 0;
    }

    private void list(Candidate finished, PlayGraph.End end) {
        if (!wouldBeListed(finished.probability)) {
            return;
        }
        Rational probability = finished.probability.value();
        Play play = writer.describe(
                finished.path.plus(end).toList().stream()
                        .flatMap(edge -> edge.passages().toList().stream())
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
