package org.playcount.analysis.chains;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import org.playcount.base.IntList;
import org.playcount.base.Progress;

/** Takes the cycles out of a component of a chain without changing where its runs leave it. */
final class StateElimination {
    /** Hears of each node before those that it leads to. */
    interface Receiver {
        /** The chances add up to 1. There are none for the last node of a component that cannot be left. */
        void row(int node, int[] targets, long[] chances);
    }

    private final Component component;
    private final Elimination elimination;
    private final List<Elimination.Pivot> pivots;
    // The targets outside, in the order of their columns.
    private final IntList exits = new IntList();

    /** @param chances gives the arithmetic's number for each id of a chance */
    StateElimination(
            MarkovChain chain,
            Component component,
            Elimination.Arithmetic arithmetic,
            IntToLongFunction chances,
            Progress progress) {
        this.component = component;
        this.elimination = new Elimination(component.size(), arithmetic, progress);
        Map<Integer, Integer> columns = new HashMap<>();
        for (int row = 0; row < component.size(); row++) {
            int node = component.node(row);
            for (int edge = chain.firstEdge(node); edge < chain.firstEdge(node + 1); edge++) {
                int column = component.positionOf(chain.target(edge));
                elimination.add(
                        row,
                        column >= 0 ? column : columns.computeIfAbsent(chain.target(edge), this::addExit),
                        chances.applyAsLong(chain.chanceId(edge)));
            }
        }
        this.pivots = elimination.run();
    }

    private int addExit(int target) {
        exits.add(target);
        return component.size() + exits.size() - 1;
    }

    void passOn(Receiver receiver) {
        for (Elimination.Pivot pivot : pivots) {
            int[] targets = pivot.columns().clone();
            for (int j = 0; j < targets.length; j++) {
                targets[j] = targets[j] < component.size()
                        ? component.node(targets[j])
                        : exits.get(targets[j] - component.size());
            }
            receiver.row(component.node(pivot.unknown()), targets, pivot.entries());
        }
    }

    long roundings() {
        return elimination.roundings();
    }
}
