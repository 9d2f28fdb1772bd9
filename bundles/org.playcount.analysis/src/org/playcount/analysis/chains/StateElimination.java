package org.playcount.analysis.chains;

import java.util.List;
import java.util.function.IntToLongFunction;
import org.playcount.base.Budget;
import org.playcount.base.Numbering;

/** State elimination: removes the cycles of a component, and keeps the chance of leaving by each exit. */
final class StateElimination {
    /** Receives the rows that remain, in topological order. */
    interface Receiver {
        /** The chances add up to 1. There are none for the last node of a component that cannot be left. */
        void row(int node, int[] targets, long[] chances);
    }

    private final Component component;
    private final Elimination elimination;
    private final List<Elimination.Pivot> pivots;
    // The targets outside, in the order of their columns.
    private final Numbering<Integer> exits = new Numbering<>();

    /** @param chances gives the arithmetic's number for each id of a chance */
    StateElimination(
            MarkovChain chain,
            Component component,
            Elimination.Arithmetic arithmetic,
            IntToLongFunction chances,
            Budget budget) {
        this.component = component;
        this.elimination = new Elimination(component.size(), arithmetic, budget);
        for (int row = 0; row < component.size(); row++) {
            int node = component.node(row);
            for (int edge = chain.firstEdge(node); edge < chain.firstEdge(node + 1); edge++) {
                int position = component.positionOf(chain.target(edge));
                int column = position >= 0 ? position : component.size() + exits.numberOf(chain.target(edge));
                elimination.add(row, column, chances.applyAsLong(chain.chanceId(edge)));
            }
        }
        this.pivots = elimination.run();
    }

    void passOn(Receiver receiver) {
        for (Elimination.Pivot pivot : pivots) {
            int[] targets = pivot.columns().clone();
            for (int j = 0; j < targets.length; j++) {
                targets[j] = targets[j] < component.size()
                        ? component.node(targets[j])
                        : exits.values().get(targets[j] - component.size());
            }
            receiver.row(component.node(pivot.unknown()), targets, pivot.entries());
        }
    }

    long roundings() {
        return elimination.roundings();
    }
}
