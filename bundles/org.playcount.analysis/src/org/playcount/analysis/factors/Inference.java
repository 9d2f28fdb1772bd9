package org.playcount.analysis.factors;

import java.util.Locale;
import java.util.Optional;
import org.playcount.analysis.engine.Ledger;
import org.playcount.analysis.engine.Solution;
import org.playcount.base.Progress;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Weight;

/** Solves a network by whichever of two methods suits it. */
final class Inference {
    private static final int ROWS_PER_UNIT = 8;

    private final Network network;
    private final Progress progress;
    private Solution best = new Solution(Weight.ZERO);
    private Solution current = best;
    private boolean tangled;

    Inference(Network network, Progress progress) {
        this.network = network;
        this.progress = progress;
    }

    /**
     * How many rows elimination needs can be bounded beforehand. A forward pass can need far fewer or far more, and gets a
     * share of that bound to show which.
     *
     * @throws Unfactorable if both need too large a factor
     */
    Solution solve() {
        Optional<VariableElimination> elimination = EliminationOrder.of(
                        network.wires(), network.result().wires(), progress)
                .map(order -> new VariableElimination(network, order, progress));
        if (elimination.isEmpty()) {
            tangled = true;
            ForwardPass.solve(network, current, progress);
        } else if (!passesForward(elimination.get().rows())) {
            best = current;
            current = new Solution(Weight.ZERO);
            elimination.get().solve(current);
        }
        return current;
    }

    private boolean passesForward(double rows) {
        double work = rows / ROWS_PER_UNIT * (double) progress.thresholds().of(Threshold.FORWARD_PERCENTAGE) / 100;
        try {
            return progress.tryWithin(
                    (long) Math.min(work, Integer.MAX_VALUE), () -> ForwardPass.solve(network, current, progress));
        } catch (Unfactorable tooLarge) {
            return false;
        }
    }

    /** Sound, however solving has ended. */
    Ledger soFar() {
        return (current.ledger().confidence() > best.ledger().confidence() ? current : best).ledger();
    }

    /** As a clause for the user. */
    String bottleneck() {
        return String.format(
                        Locale.ROOT,
                        "summing out a network of %,d values took too much",
                        network.wires().size())
                + (tangled ? ", since in any order that was tried, too many values depend on each other at once" : "");
    }
}
