package org.playcount.analysis.plays;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleConsumer;
import org.playcount.analysis.conditions.ConditionCounter;
import org.playcount.analysis.engine.Ledger;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Outcomes;
import org.playcount.analysis.results.Play;
import org.playcount.analysis.results.PlayFilter;
import org.playcount.analysis.walk.DecisionGraph;
import org.playcount.analysis.walk.Point;
import org.playcount.base.Progress;
import org.playcount.base.Stopped;
import org.playcount.base.Threshold;
import org.playcount.base.Thresholds;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;
import org.playcount.counting.ModelCounter;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.games.automaton.Automaton;

/**
 * The paper's method: follows plays, most probable first, and counts each one's condition. Whenever it is stopped, its
 * totals and plays are sound.
 */
public final class PlaySearch {
    /** Those that were paused go last, so that an endless run starves no other. */
    private record Waiting(Prefix prefix, Rational probability, int pauses, long serial) {}

    private static final Comparator<Waiting> BEST_FIRST = Comparator.comparingInt(Waiting::pauses)
            .thenComparing(Waiting::probability, Comparator.reverseOrder())
            .thenComparingLong(Waiting::serial);

    // A search that finds plays may go on for longer.
    private static final long WORK_PER_PLAY_FOUND = 75_000;
    private static final int USUALLY_LISTED = 20;

    private final Bounds bounds;
    private final int listed;
    private final Progress progress;
    private final Runner runner;
    private final PlayWriter writer;
    private final NavigableSet<Waiting> undecided = new TreeSet<>(BEST_FIRST);
    // These are followed only to be listed: they have failed already, or the totals are not wanted.
    private final NavigableSet<Waiting> forListing = new TreeSet<>(BEST_FIRST);
    private final List<Play> plays = new ArrayList<>();
    private final Ledger ledger = new Ledger();
    private final Set<Point> leadingToFilter;
    private Weight grey = Weight.ONE;
    private boolean listingOnly;
    private long serial;

    /** With a filter, only the plays that it picks are listed. */
    public PlaySearch(
            Automaton automaton,
            Bounds bounds,
            ModelCounter counter,
            int listed,
            Optional<PlayFilter> filter,
            Progress progress) {
        DecisionGraph graph = new DecisionGraph(automaton, progress.thresholds());

        this.bounds = bounds;
        this.listed = listed;
        this.progress = progress;
        this.runner = new Runner(graph, bounds, new ConditionCounter(counter, progress), progress);
        // Wording a condition and finding its witness take many counts, none of which is reported.
        this.writer = new PlayWriter(
                new ConditionCounter(counter instanceof BuiltinCounter ? counter : new BuiltinCounter(), progress));
        this.leadingToFilter =
                filter.map(chosen -> graph.leadingTo(chosen.wanted())).orElse(Set.of());
        Prefix start = new Prefix(graph.initial(), new Execution(bounds));
        start.awaited = filter.orElse(null);
        undecided.add(new Waiting(start, Rational.ONE, 0, serial++));
    }

    /** For when {@link #findTotals} has returned. */
    public Outcomes outcomes() {
        return ledger.close();
    }

    public Outcomes soFar() {
        return ledger.soFar(progress.thresholds());
    }

    /** Most probable first; ties stand in the order in which they were found. */
    public List<Play> plays() {
        return List.copyOf(plays);
    }

    /** Follows every run until its outcome is known, or is negligible and may never be. */
    public void findTotals(DoubleConsumer confidenceListener) {
        while (!undecided.isEmpty()) {
            advance(requireNonNull(undecided.pollFirst()));
            confidenceListener.accept(ledger.confidence());
        }
    }

    /**
     * Follows the runs that could still be among the most probable plays.
     *
     * @param totalsWork what the totals took; beyond an allowance for each play that is wanted, listing takes no more
     * @throws Stopped also when its work is used up
     */
    public void finishListing(long totalsWork) {
        listingOnly = true;
        forListing.addAll(undecided);
        undecided.clear();
        Thresholds thresholds = progress.thresholds();
        long allowed =
                progress.spent() + thresholds.of(Threshold.LISTING_WORK_PER_PLAY) * Math.max(listed, USUALLY_LISTED);
        while (!forListing.isEmpty()) {
            Waiting waiting = requireNonNull(forListing.pollFirst());
            if (wouldBeListed(waiting.probability)) {
                long earned = Math.min(
                        totalsWork, thresholds.of(Threshold.LISTING_WORK) + WORK_PER_PLAY_FOUND * plays.size());
                progress.runWithin(allowed + earned - progress.spent(), () -> advance(waiting));
            }
        }
    }

    private void advance(Waiting waiting) {
        Prefix prefix = waiting.prefix;
        boolean negligible = !listingOnly && bounds.depth().isEmpty() && grey.isBelow(bounds.negligible());
        Runner.Result result = runner.advance(prefix, !negligible);
        if (result instanceof Runner.Forked forked) {
            forked.children().forEach(child -> enqueue(child, child.probability(), waiting.pauses));
        } else if (result instanceof Runner.Paused) {
            enqueue(prefix, waiting.probability, waiting.pauses + 1);
        } else if (result instanceof Runner.Abandoned) {
            credit(Outcome.GREY, waiting);
        } else if (result instanceof Runner.Failed) {
            credit(Outcome.UNSAFE, waiting);
            enqueue(prefix, waiting.probability, waiting.pauses);
        } else if (result instanceof Runner.Ended ended) {
            credit(ended.outcome(), waiting);
            list(prefix, prefix.hasFailed() ? Outcome.UNSAFE : ended.outcome(), waiting.probability);
        }
    }

    private void credit(Outcome outcome, Waiting waiting) {
        if (!listingOnly) {
            Weight weight = Weight.of(waiting.probability);
            waiting.prefix
                    .execution
                    .failure()
                    .ifPresentOrElse(failure -> ledger.credit(failure, weight), () -> ledger.credit(outcome, weight));
            grey = outcome == Outcome.GREY ? grey : grey.minus(weight);
        }
    }

    private void enqueue(Prefix prefix, Rational probability, int pauses) {
        // It has been reduced, and is compared with several others.
        Weight fraction = Weight.of(probability);
        progress.spend(6 + 20 * fraction.cost() + 4 * fraction.reductionCost());
        boolean needed = !listingOnly && !prefix.hasFailed();
        boolean inFilter = prefix.awaited == null || (!prefix.hasFailed() && leadingToFilter.contains(prefix.point));
        if (needed || (inFilter && wouldBeListed(probability))) {
            (needed ? undecided : forListing).add(new Waiting(prefix, probability, pauses, serial++));
        }
        if (forListing.size() > progress.thresholds().of(Threshold.PREFIXES_KEPT)) {
            forListing.pollLast();
        }
    }

    private boolean wouldBeListed(Rational probability) {
        return plays.size() < listed
                || (listed > 0 && probability.compareTo(plays.get(listed - 1).probability()) > 0);
    }

    private void list(Prefix prefix, Outcome outcome, Rational probability) {
        if (prefix.awaited != null || !wouldBeListed(probability)) {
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
