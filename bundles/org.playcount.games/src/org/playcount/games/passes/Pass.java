package org.playcount.games.passes;

import java.util.Locale;
import org.playcount.base.Budget;
import org.playcount.games.flow.FlowGraph;

/**
 * An optimisation of the flow graph. For an automaton without unknown lengths, each pass preserves the totals, the
 * failures by place and the results. Plays and the chances of branches are not preserved.
 */
public enum Pass {
    /** Drops the registers, draws, decisions and moves that cannot affect an outcome or the result. */
    SLICING,
    /** Draws a word as the bit fields that masks and shifts take from it. */
    BIT_FIELDS,
    /** Marks where the order of an array's cells cannot matter. */
    INTERCHANGEABLE_CELLS,
    /** Writes out short loops over arrays, for the next pass. */
    LOOP_UNROLLING,
    /** Keeps only the cells that matter of each array that is read at fixed places. */
    ARRAY_SPLITTING,
    CLOSED_FORMS,
    RESIDUES,
    SATURATION,
    VALUE_MERGING,
    DRAW_SUMS;

    public String inWords() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** Whether the pass keeps the rounds of every loop, which a depth counts. */
    public boolean keepsRounds() {
        return switch (this) {
            case SLICING, BIT_FIELDS, ARRAY_SPLITTING, RESIDUES, SATURATION, VALUE_MERGING -> true;
            case INTERCHANGEABLE_CELLS, LOOP_UNROLLING, CLOSED_FORMS, DRAW_SUMS -> false;
        };
    }

    void rewrite(FlowGraph graph, boolean depthBounded, Budget budget) {
        if (depthBounded && !keepsRounds()) {
            return;
        }
        switch (this) {
            case SLICING -> new Slicing(graph, depthBounded, budget).run();
            case BIT_FIELDS -> {
                if (new BitFields(graph, budget).run()) {
                    SLICING.rewrite(graph, depthBounded, budget);
                }
            }
            case INTERCHANGEABLE_CELLS -> InterchangeableCells.run(graph, budget);
            case LOOP_UNROLLING -> LoopUnrolling.run(graph, budget);
            case ARRAY_SPLITTING -> {
                // Registers that only fed the dropped cells are now dead.
                if (new ArraySplitting(graph, budget).run()) {
                    SLICING.rewrite(graph, depthBounded, budget);
                }
            }
            case CLOSED_FORMS -> ClosedForms.run(graph, budget);
            case RESIDUES -> Residues.run(graph, budget);
            case SATURATION -> Saturation.run(graph, budget);
            case VALUE_MERGING -> ValueMerging.run(graph, budget);
            case DRAW_SUMS -> DrawSums.run(graph, budget);
        }
        graph.dropUnreachable();
        graph.bypassEmptyEdges();
    }
}
