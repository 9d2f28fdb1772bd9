package org.playcount.analysis.plays;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.playcount.analysis.Bounds;
import org.playcount.analysis.Outcome;
import org.playcount.analysis.Play;
import org.playcount.analysis.Totals;
import org.playcount.analysis.conditions.ConditionCounter;
import org.playcount.analysis.walk.DecisionGraph;
import org.playcount.counting.ModelCounter;
import org.playcount.counting.Progress;
import org.playcount.counting.Rational;
import org.playcount.counting.builtin.BuiltinCounter;

/**
 * The paper's method: follows plays, most probable first, and counts each one's condition. Whenever it is stopped, its
 * totals and plays are sound.
 */
public final class PlaySearch {
    /** @param turns how often it was paused; those that were go last, so that an endless run starves no other */
    private record Waiting(Prefix prefix, Rational probability, int turns, long serial) {}

    private static final Comparator<Waiting> BEST_FIRST = Comparator.comparingInt(Waiting::turns)
            .thenComparing(Waiting::probability, Comparator.reverseOrder())
            .thenComparingLong(Waiting::serial);
    private static final int MOST_KEPT_AFTER_FAILURE = 20_000;
    private static final long LISTING_WORK = 300_000;
    private static final long LISTING_WORK_PER_PLAY = 10_000;

    private final Bounds bounds;
    private final int listed;
    private final Progress progress;
    private final Runner runner;
    private final PlayWriter writer;
    private final NavigableSet<Waiting> undecided = new TreeSet<>(BEST_FIRST);
    // These count as failures already, and are followed to their end only to be listed.
    private final NavigableSet<Waiting> failed = new TreeSet<>(BEST_FIRST);
    private final List<Play> plays = new ArrayList<>();
    private Totals totals = Totals.UNKNOWN;
    private long serial;

    public PlaySearch(DecisionGraph graph, Bounds bounds, ModelCounter counter, int listed, Progress progress) {
        this.bounds = bounds;
        this.listed = listed;
        this.progress = progress;
        this.runner = new Runner(graph, bounds, new ConditionCounter(counter, progress), progress);
        // Wording a condition and finding its witness take many counts, none of which is reported.
        this.writer = new PlayWriter(new ConditionCounter(new BuiltinCounter(), progress));
        enqueue(new Prefix(graph.initial()), Rational.ONE, 0);
    }

    public Totals totals() {
        return totals;
    }

    /** Most probable first; ties stand in the order in which they were found. */
    public List<Play> plays() {
        return List.copyOf(plays);
    }

    /** Follows every run until its outcome is known, or is negligible and may never be. */
    public void findTotals() {
        while (!undecided.isEmpty()) {
            advance(requireNonNull(undecided.pollFirst()));
            progress.report(totals.confidence().approximate());
        }
    }

    /** Follows, with a bounded effort, the runs that could still be among the most probable plays. */
    public void finishListing() {
        long limit = runner.work() + LISTING_WORK + LISTING_WORK_PER_PLAY * listed;
        while (!failed.isEmpty() && runner.work() < limit) {
            Waiting waiting = requireNonNull(failed.pollFirst());
            if (wouldBeListed(waiting.probability)) {
                advance(waiting);
            }
        }
    }

    private void advance(Waiting waiting) {
        Prefix prefix = waiting.prefix;
        boolean negligible =
                bounds.depth().isEmpty() && !prefix.failed && totals.grey().compareTo(Totals.NEGLIGIBLE) < 0;
        Runner.Result result = runner.advance(prefix, !negligible);
        if (result instanceof Runner.Forked forked) {
            forked.children().forEach(child -> enqueue(child, child.probability(), waiting.turns));
        } else if (result instanceof Runner.Paused) {
            enqueue(prefix, waiting.probability, waiting.turns + 1);
        } else if (result instanceof Runner.Failed) {
            totals = totals.plus(Outcome.UNSAFE, waiting.probability);
            enqueue(prefix, waiting.probability, waiting.turns);
        } else if (result instanceof Runner.Ended ended) {
            if (!prefix.failed) {
                totals = totals.plus(ended.outcome(), waiting.probability);
            }
            list(prefix, prefix.failed ? Outcome.UNSAFE : ended.outcome(), waiting.probability);
        }
    }

    private void enqueue(Prefix prefix, Rational probability, int turns) {
        if (!prefix.failed || wouldBeListed(probability)) {
            (prefix.failed ? failed : undecided).add(new Waiting(prefix, probability, turns, serial++));
        }
        if (failed.size() > MOST_KEPT_AFTER_FAILURE) {
            failed.pollLast();
        }
    }

    private boolean wouldBeListed(Rational probability) {
        return plays.size() < listed
                || (listed > 0 && probability.compareTo(plays.get(listed - 1).probability()) > 0);
    }

    private void list(Prefix prefix, Outcome outcome, Rational probability) {
        if (!wouldBeListed(probability)) {
            return;
        }
        int position = plays.size();
        while (position > 0 && plays.get(position - 1).probability().compareTo(probability) < 0) {
            position--;
        }
        plays.add(position, writer.describe(prefix, outcome, probability));
        if (plays.size() > listed) {
            plays.remove(listed);
        }
    }
}
