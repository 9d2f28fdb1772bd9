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
import org.playcount.analysis.walk.ControlFlowGraph;
import org.playcount.analysis.walk.ProgramPoint;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;
import org.playcount.base.Thresholds;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.ModelCounter;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Step;

/** Finds a term's most probable plays by A* search, with bounded work. Searches share one play graph. */
public final class PlaySearch {
    /** The work after which a search stops to compute its A* heuristic. */
    private static final Threshold LISTING_HEAD_START = new Threshold("LISTING_HEAD_START", 0, 20_000);
    /** Listing plays takes at most as much work as the totals did, up to about this. */
    private static final Threshold LISTING_WORK = new Threshold("LISTING_WORK", 0, 500_000);
    /** The work that is added for each play that is wanted. */
    public static final Threshold LISTING_WORK_PER_PLAY = new Threshold("LISTING_WORK_PER_PLAY", 0, 25_000);

    private record Allowance(long start, int plays, long totalsWork) {
        long left(Budget budget, int found) {
            Thresholds thresholds = budget.thresholds();
            return thresholds.of(LISTING_WORK_PER_PLAY) * plays
                    + Math.min(totalsWork, thresholds.of(LISTING_WORK) + WORK_PER_PLAY_FOUND * found)
                    - (budget.spent() - start);
        }
    }

    // A search that finds plays may go on for longer.
    private static final long WORK_PER_PLAY_FOUND = 75_000;
    private static final int USUALLY_LISTED = 20;
    // The abstraction gets at most this share of a search's work.
    private static final int ABSTRACTION_SHARE = 3;

    private final Automaton automaton;
    private final Budget budget;
    private final ConditionCounter unreported;
    private final PlayGraph graph;
    private final PlayWriter writer;
    private final Set<ProgramPoint> leadingToFailure;
    private @Nullable AStarHeuristic heuristic;
    private Optional<Interruption> counterFailure = Optional.empty();

    /** With a filter, only the plays that it picks are found. */
    public PlaySearch(
            Automaton automaton, Bounds bounds, ModelCounter counter, Optional<PlayFilter> filter, Budget budget) {
        ControlFlowGraph flow = new ControlFlowGraph(automaton, budget.thresholds());
        ConditionCounter counting = new ConditionCounter(counter, budget);
        this.automaton = automaton;
        this.budget = budget;
        // Bounds, wording a condition and finding its witness take many counts, none of which is reported.
        this.unreported =
                counter instanceof BuiltinCounter ? counting : new ConditionCounter(new BuiltinCounter(), budget);
        this.graph =
                new PlayGraph(new SymbolicExecutor(flow, GuardAbstraction.WHOLE, bounds, counting, budget), filter);
        this.writer = new PlayWriter(bounds, unreported, budget);
        this.leadingToFailure = flow.leadingTo(Step.Fail.class::isInstance);
    }

    /**
     * Ends early if the work is used up or a limit strikes; the ranking then says so.
     *
     * @param total at least the probability of all wanted plays together
     * @param totalsWork what the totals took; beyond an allowance for each play that is wanted, the search takes no
     *     more
     */
    public Ranking find(PlayRequest wanted, Rational total, long totalsWork) {
        if (wanted.count() == 0 || total.signum() == 0) {
            return Ranking.NONE;
        }
        Allowance allowance = new Allowance(budget.spent(), Math.max(wanted.count(), USUALLY_LISTED), totalsWork);
        // A search for many passes each state many times, and may give up before it has even the first.
        Ranking first = wanted.count() == 1
                ? Ranking.NONE
                : search(new PlayRequest(1, wanted.outcome()), total, allowance, true);
        if (first.gaveUp() && first.plays().isEmpty()) {
            return first;
        }
        Ranking all = search(wanted, total, allowance, false);
        return all.plays().isEmpty() && first.best().isPresent()
                ? new Ranking(first.plays(), first.best().get().probability())
                : all;
    }

    /** Present if a search has ended because the model counter failed. */
    public Optional<Interruption> counterFailure() {
        return counterFailure;
    }

    private Ranking search(PlayRequest wanted, Rational total, Allowance allowance, boolean onlyToTheFirst) {
        KBestPaths paths = new KBestPaths(
                graph,
                wanted,
                total,
                state -> Optional.of(FactoredProbability.CERTAIN).filter(rest -> mayLeadTo(wanted, state)),
                writer,
                budget);
        Interruption.during(budget, () -> {
                    boolean guided = false;
                    while (!paths.isDone() && counterFailure.isEmpty() && !(onlyToTheFirst && paths.found() > 0)) {
                        long left = allowance.left(budget, paths.found());
                        if (!guided
                                && (heuristic != null
                                        || budget.spent() - allowance.start
                                                >= budget.thresholds().of(LISTING_HEAD_START))) {
                            guided = true;
                            budget.runWithin(left, () -> guide(paths, wanted, left / ABSTRACTION_SHARE));
                        } else {
                            budget.runWithin(left, paths::advance);
                        }
                    }
                })
                .filter(cause -> cause.cause() == Interruption.Cause.COUNTER_FAILED)
                .ifPresent(cause -> counterFailure = Optional.of(cause));
        return paths.ranking();
    }

    private void guide(KBestPaths paths, PlayRequest wanted, long work) {
        AStarHeuristic known = heuristic != null
                ? heuristic
                : new AStarHeuristic(graph.under(GuardAbstraction.of(automaton, budget), unreported), work, budget);
        heuristic = known;
        paths.improve(state -> mayLeadTo(wanted, state) ? known.of(state, wanted) : Optional.empty());
    }

    private boolean mayLeadTo(PlayRequest wanted, SymbolicState state) {
        return state.failed()
                ? wanted.admits(Outcome.UNSAFE)
                : !wanted.outcome().equals(Optional.of(Outcome.UNSAFE)) || leadingToFailure.contains(state.point());
    }
}
