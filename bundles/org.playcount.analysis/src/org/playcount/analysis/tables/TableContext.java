package org.playcount.analysis.tables;

import java.math.RoundingMode;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.machine.Ending;
import org.playcount.analysis.machine.Machine;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.walk.ControlFlowGraph;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;
import org.playcount.games.automaton.Move;
import org.playcount.games.passes.Accumulators;
import org.playcount.games.symbolic.Variable;

/** The machine and the settings that all parts of one table share, and the approximations that any part has made. */
final class TableContext {
    final Machine machine;
    final Packings packings;
    final TableJob job;
    final Bounds bounds;
    final Budget budget;
    final boolean weighted;
    private final @Nullable Variable choice;
    /** The direction in which accelerated loops round long fractions. */
    final RoundingMode rounding;

    /** Whether every edge has to be one step, as where the context chooses. */
    final boolean stepwise;

    boolean accelerated;
    boolean driftedAway;
    boolean rounded;
    boolean hasNegativeWeights;

    /** The sites from which a run can get to a draw of the moment estimator, and so add to an accumulator. */
    final BitSet accumulating = new BitSet();

    /** @param moment the one whose graph this is, if the chain is weighted */
    TableContext(
            ControlFlowGraph graph,
            Optional<Accumulators.Moment> moment,
            RoundingMode rounding,
            boolean stepwise,
            TableJob job) {
        this.stepwise = stepwise;
        this.job = job;
        this.bounds = job.bounds;
        this.budget = job.budget;
        this.machine = new Machine(graph, moment.map(Accumulators.Moment::weight), bounds, budget);
        this.packings = new Packings(machine, !stepwise && bounds.depth().isEmpty(), budget.thresholds());
        this.weighted = moment.isPresent();
        this.choice = moment.map(Accumulators.Moment::choice).orElse(null);
        this.rounding = rounding;
    }

    /** Whether a draw is the moment estimator's own. */
    boolean isEstimators(Move.Drawn drawn) {
        return drawn.register().equals(choice);
    }

    long threshold(Threshold threshold) {
        return budget.thresholds().of(threshold);
    }

    /** False once a run has been given up as grey, other than by the depth. */
    boolean followsEveryRun() {
        return !driftedAway && !machine.metTooLongNumber();
    }

    /** The packed ending that has the outcome. */
    long ending(Outcome outcome) {
        return packings.pack(machine.numberOf(new Ending.Plain(outcome)));
    }

    /** The bits after the point that hold any probability that is not negligible. */
    int negligibleBits() {
        return bounds.negligible().denominator().bitLength();
    }
}
