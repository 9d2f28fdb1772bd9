package org.playcount.analysis;

import java.util.Optional;
import org.playcount.analysis.engine.Computation;
import org.playcount.analysis.plays.PlayTotals;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.Outcomes;
import org.playcount.analysis.results.Totals;
import org.playcount.analysis.symbolic.SymbolicEngine;
import org.playcount.base.Progress;
import org.playcount.base.Threshold;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.games.automaton.Automaton;

/**
 * Gives the paper's method turns while the symbolic engine struggles. A sum with many different coefficients splits the engine's
 * weights by ever more residues, yet may be a single play with a single polytope.
 */
final class PlayRace implements Computation {
    /** Unwinds the engine. */
    private static final class Won extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Won() {
            super(null, null, false, false);
        }
    }

    private final Automaton automaton;
    private final Bounds bounds;
    private final Progress progress;
    private Computation leader;
    private long start;
    private long nextTurn;

    PlayRace(Automaton automaton, Bounds bounds, Progress progress) {
        this.automaton = automaton;
        this.bounds = bounds;
        this.progress = progress;
        this.leader = new SymbolicEngine(this::offerTurn).prepare(automaton, bounds, progress);
    }

    @Override
    public Outcomes run() {
        start = progress.spent();
        nextTurn = progress.thresholds().of(Threshold.ENGINE_HEAD_START);
        try {
            return leader.run();
        } catch (Won early) {
            return leader.run();
        } finally {
            // The engine goes on to find a distribution, which plays cannot give.
            nextTurn = Long.MAX_VALUE;
        }
    }

    @Override
    public Outcomes soFar() {
        return leader.soFar();
    }

    @Override
    public Optional<Distribution> distribution(Totals totals) {
        return leader.distribution(totals);
    }

    @Override
    public String bottleneck() {
        return leader.bottleneck();
    }

    /** A turn is as long as all the work before it, so little is lost whichever method wins. */
    private void offerTurn() {
        long spent = progress.spent() - start;
        if (spent < nextTurn) {
            return;
        }
        nextTurn = 4 * spent;
        PlayTotals plays = new PlayTotals(automaton, bounds, new BuiltinCounter(), progress);
        if (!progress.tryWithin(spent, () -> plays.find(confidence -> {}))) {
            return;
        }
        // Where plays leave negligible grey, the engine may leave none.
        if (bounds.depth().isPresent() || plays.outcomes().totals().grey().signum() == 0) {
            leader = new PlayByPlay(plays, new SymbolicEngine().prepare(automaton, bounds, progress), progress);
            throw new Won();
        }
    }
}
