package org.playcount.analysis;

import java.util.Optional;
import java.util.function.Supplier;
import org.playcount.analysis.plays.PlaySearch;
import org.playcount.counting.Progress;
import org.playcount.counting.Stopped;
import org.playcount.counting.Threshold;

/**
 * Gives the paper's method turns while the engine struggles. A sum with many different coefficients splits the engine's
 * weights by ever more residues, yet may be a single play with a single polytope.
 */
final class PlayRace {
    /** Unwinds the engine. */
    private static final class Won extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Won() {
            super(null, null, false, false);
        }
    }

    private final Supplier<PlaySearch> newSearch;
    private final Bounds bounds;
    private final Progress progress;
    private final long start;
    private long nextTurn;
    private Optional<PlaySearch> winner = Optional.empty();

    PlayRace(Supplier<PlaySearch> newSearch, Bounds bounds, Progress progress) {
        this.newSearch = newSearch;
        this.bounds = bounds;
        this.progress = progress;
        this.start = progress.spent();
        this.nextTurn = progress.thresholds().of(Threshold.ENGINE_HEAD_START);
    }

    /** Ends early if a turn finds the totals. */
    void against(Runnable engine) {
        try {
            engine.run();
        } catch (Won early) {
            progress.report(winner.orElseThrow().confidence());
        } finally {
            // The engine goes on to find a distribution, which plays cannot give.
            nextTurn = Long.MAX_VALUE;
        }
    }

    /** The search that found the totals first, if one did. */
    Optional<PlaySearch> winner() {
        return winner;
    }

    /** For the engine to call. A turn is as long as all the work before it, so little is lost whichever method wins. */
    void offerTurn() {
        long spent = progress.spent() - start;
        if (spent < nextTurn) {
            return;
        }
        nextTurn = 4 * spent;
        PlaySearch search = newSearch.get();
        try {
            progress.runWithin(spent, () -> search.findTotals(confidence -> {}));
        } catch (Stopped stopped) {
            if (stopped.reason() != Stopped.Reason.TIME_LIMIT) {
                throw stopped;
            }
            // Throws again if it was not only the turn that ended.
            progress.check();
            return;
        }
        // Where plays leave negligible grey, the engine may leave none.
        if (bounds.depth().isPresent() || search.tally().totals().grey().signum() == 0) {
            winner = Optional.of(search);
            throw new Won();
        }
    }
}
