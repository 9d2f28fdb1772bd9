package org.playcount.analysis.tables;

import java.math.RoundingMode;
import java.util.Optional;
import org.playcount.analysis.machine.Ending;
import org.playcount.analysis.machine.Machine;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.walk.DecisionGraph;
import org.playcount.base.Progress;
import org.playcount.base.Threshold;
import org.playcount.games.symbolic.Variable;

/** What all parts of one table share. */
final class TableContext {
    final Machine machine;
    final Packings packings;
    final Bounds bounds;
    final Progress progress;
    final boolean weighted;
    /** For the fractions of long loops. */
    final RoundingMode rounding;

    /** Whether every edge has to be one step, as where the context chooses. */
    boolean stepwise;

    boolean skippedRounds;
    boolean escaped;
    boolean rounded;
    boolean hasNegativeWeights;

    /** @param weight see {@link Machine} */
    TableContext(
            DecisionGraph graph, Optional<Variable> weight, RoundingMode rounding, Bounds bounds, Progress progress) {
        this.machine = new Machine(graph, weight, bounds, progress);
        this.packings = new Packings(machine, progress.thresholds());
        this.bounds = bounds;
        this.progress = progress;
        this.weighted = weight.isPresent();
        this.rounding = rounding;
    }

    long threshold(Threshold threshold) {
        return progress.thresholds().of(threshold);
    }

    /** Packed. */
    long ending(Outcome outcome) {
        return packings.pack(machine.numberOf(new Ending.Plain(outcome)));
    }

    /** So many bits after the point hold any probability that is not negligible. */
    int negligibleBits() {
        return bounds.negligible().denominator().bitLength();
    }
}
