package org.playcount.analysis.plays;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.conditions.ConditionCounter;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Interruption;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.PlayFilter;
import org.playcount.analysis.results.PlayRequest;
import org.playcount.analysis.results.Ranking;
import org.playcount.analysis.walk.DecisionGraph;
import org.playcount.analysis.walk.Point;
import org.playcount.base.Progress;
import org.playcount.base.Threshold;
import org.playcount.base.Thresholds;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.ModelCounter;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Step;

/** Finds a term's most probable plays, with a bounded effort. Its searches share what they have counted. */
public final class PlaySearch {
    private record Budget(long start, int plays, long totalsWork) {
        long left(Progress progress, int found) {
            Thresholds thresholds = progress.thresholds();
            return thresholds.of(Threshold.LISTING_WORK_PER_PLAY) * plays
                    + Math.min(totalsWork, thresholds.of(Threshold.LISTING_WORK) + WORK_PER_PLAY_FOUND * found)
                    - (progress.spent() - start);
        }
    }

    // A search that finds plays may go on for longer.
    private static final long WORK_PER_PLAY_FOUND = 75_000;
    private static final int USUALLY_LISTED = 20;
    // The skeleton gets at most this share of a search's work.
    private static final int SKELETON_SHARE = 3;

    private final Automaton automaton;
    private final Progress progress;
    private final ConditionCounter unreported;
    private final PlayGraph graph;
    private final PlayWriter writer;
    private final Set<Point> leadingToFailure;
    private @Nullable Prospects prospects;
    private Optional<Interruption> counterFailure = Optional.empty();

    /** With a filter, only the plays that it picks are found. */
    public PlaySearch(
            Automaton automaton, Bounds bounds, ModelCounter counter, Optional<PlayFilter> filter, Progress progress) {
        DecisionGraph decisions = new DecisionGraph(automaton, progress.thresholds());
        ConditionCounter counting = new ConditionCounter(counter, progress);
        this.automaton = automaton;
        this.progress = progress;
        // Bounds, wording a condition and finding its witness take many counts, none of which is reported.
        this.unreported =
                counter instanceof BuiltinCounter ? counting : new ConditionCounter(new BuiltinCounter(), progress);
        this.graph = new PlayGraph(decisions, Skeleton.WHOLE, bounds, filter, counting, progress);
        this.writer = new PlayWriter(bounds, unreported, progress);
        this.leadingToFailure = decisions.leadingTo(Step.Fail.class::isInstance);
    }

    /**
     * Ends early if its work is used up or a limit strikes, and its result says so.
     *
     * @param total at least the probability of all wanted plays together
     * @param totalsWork what the totals took; beyond an allowance for each play that is wanted, the search takes no more
     */
    public Ranking find(PlayRequest wanted, Rational total, long totalsWork) {
        if (wanted.count() == 0 || total.signum() == 0) {
            return Ranking.NONE;
        }
        Budget budget = new Budget(progress.spent(), Math.max(wanted.count(), USUALLY_LISTED), totalsWork);
        // A search for many passes each situation many times, and may give up before it has even the first.
        Ranking first =
                wanted.count() == 1 ? Ranking.NONE : search(new PlayRequest(1, wanted.outcome()), total, budget, true);
        if (first.gaveUp() && first.plays().isEmpty()) {
            return first;
        }
        Ranking all = search(wanted, total, budget, false);
        return all.plays().isEmpty() && first.best().isPresent()
                ? new Ranking(first.plays(), first.best().get().probability())
                : all;
    }

    /** If a search has ended because its counter failed. */
    public Optional<Interruption> counterFailure() {
        return counterFailure;
    }

    private Ranking search(PlayRequest wanted, Rational total, Budget budget, boolean onlyToTheFirst) {
        BestPaths paths = new BestPaths(
                graph,
                wanted,
                total,
                situation -> Optional.of(Likelihood.CERTAIN).filter(rest -> mayLeadTo(wanted, situation)),
                writer,
                progress);
        Interruption.during(progress, () -> {
                    boolean guided = false;
                    while (!paths.isDone() && counterFailure.isEmpty() && !(onlyToTheFirst && paths.found() > 0)) {
                        long left = budget.left(progress, paths.found());
                        if (!guided
                                && (prospects != null
                                        || progress.spent() - budget.start
                                                >= progress.thresholds().of(Threshold.LISTING_HEAD_START))) {
                            guided = true;
                            progress.runWithin(left, () -> guide(paths, wanted, left / SKELETON_SHARE));
                        } else {
                            progress.runWithin(left, paths::advance);
                        }
                    }
                })
                .filter(cause -> cause.cause() == Interruption.Cause.COUNTER_FAILED)
                .ifPresent(cause -> counterFailure = Optional.of(cause));
        return paths.ranking();
    }

    private void guide(BestPaths paths, PlayRequest wanted, long work) {
        Prospects known = prospects != null
                ? prospects
                : new Prospects(graph.of(Skeleton.of(automaton, progress), unreported), work, progress);
        prospects = known;
        paths.improve(situation -> mayLeadTo(wanted, situation) ? known.of(situation, wanted) : Optional.empty());
    }

    private boolean mayLeadTo(PlayRequest wanted, Situation situation) {
        return situation.failed()
                ? wanted.admits(Outcome.UNSAFE)
                : !wanted.outcome().equals(Optional.of(Outcome.UNSAFE)) || leadingToFailure.contains(situation.point());
    }
}
