package org.playcount.analysis.extremes;

import java.util.Locale;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.tables.ChoiceTable;
import org.playcount.analysis.tables.TableEngine;
import org.playcount.analysis.walk.ControlFlowGraph;
import org.playcount.base.Budget;
import org.playcount.games.automaton.Automaton;

/**
 * Explores a decision process, and has ever larger parts of it solved on the way. Their bounds are what a limit leaves,
 * and show where an endless process can be cut off.
 */
final class GrowingTable {
    /** Solves the first so many nodes. */
    interface Solver {
        void solve(int nodes, boolean isWhole);

        /** Whether what is known so far needs no further part. */
        boolean isEnough();
    }

    private static final int GROWTH = 4;
    // The parts get one share of the work in so many.
    private static final int SHARE_OF_PARTS = 6;

    final ChoiceTable table;
    private final ControlFlowGraph graph;

    private final Bounds bounds;
    private final Budget budget;

    GrowingTable(Automaton simplified, Bounds bounds, Budget budget) {
        this.graph = new ControlFlowGraph(simplified.withLoopHeads(), budget.thresholds());
        this.table = new ChoiceTable(graph, bounds, budget);

        this.bounds = bounds;
        this.budget = budget;
    }

    /** Whether the table may have no end. */
    boolean mayBeEndless() {
        return bounds.depth().isEmpty() && !graph.areAllLoopsCounted();
    }

    void solveBy(Solver solver) {
        long patience = budget.thresholds().of(TableEngine.FINITE_TABLE_WORK);
        long nodes = budget.thresholds().of(TableEngine.FIRST_CHECKPOINT);
        long exploring = 0;
        long solving = 0;
        while (true) {
            long start = budget.spent();
            if (!table.isComplete()) {
                table.explore(Math.max(exploring / 2, patience / GROWTH));
            }
            exploring += 1 + budget.spent() - start;
            if (table.isComplete()) {
                solver.solve(table.chain().nodes(), true);
                return;
            }
            for (;
                    solving * SHARE_OF_PARTS < exploring
                            && nodes <= table.chain().nodes();
                    nodes *= GROWTH) {
                start = budget.spent();
                solver.solve((int) nodes, false);
                solving += budget.spent() - start;
                if (solver.isEnough() && (bounds.digits().isPresent() || mayBeEndless())) {
                    // A finite table is explored to its end, if the end is near.
                    table.explore(Math.max(0, patience - exploring));
                    if (!table.isComplete()) {
                        return;
                    }
                    break;
                }
            }
        }
    }

    String bottleneck() {
        return !table.isComplete()
                ? table.bottleneck()
                : String.format(
                                Locale.ROOT,
                                "solving the decision process of %,d states took too much",
                                table.chain().nodes())
                        + (bounds.digits().isEmpty() ? ", which asking for a number of digits may avoid" : "");
    }
}
