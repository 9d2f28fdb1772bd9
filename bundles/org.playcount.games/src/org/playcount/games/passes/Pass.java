package org.playcount.games.passes;

import org.playcount.base.Progress;
import org.playcount.games.flow.FlowGraph;

/**
 * A rewriting that keeps the totals, the failures by place and the results of an automaton without unknown lengths. Plays
 * and the chances of branches are not kept.
 */
public enum Pass {
    /** Drops the registers, draws, decisions and moves that cannot affect an outcome or the result. */
    SLICING,
    /** Keeps only the cells that matter of each array that is read at fixed places. */
    ARRAY_SPLITTING,
    CLOSED_FORMS,
    SATURATION,
    VALUE_MERGING;

    void rewrite(FlowGraph graph, boolean depthBounded, Progress progress) {
        switch (this) {
            case SLICING -> new Slicing(graph, depthBounded, progress).run();
            case ARRAY_SPLITTING -> {
                // What only fed the cells that were dropped can go too.
                if (new ArraySplitting(graph, progress).run()) {
                    SLICING.rewrite(graph, depthBounded, progress);
                }
            }
            case CLOSED_FORMS -> {
                if (!depthBounded) {
                    ClosedForms.run(graph, progress);
                }
            }
            case SATURATION -> Saturation.run(graph, progress);
            case VALUE_MERGING -> ValueMerging.run(graph, progress);
        }
        graph.dropUnreachable();
        graph.bypassEmptyEdges();
    }
}
