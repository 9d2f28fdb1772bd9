package org.playcount.analysis.chains;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.playcount.base.IntList;
import org.playcount.base.Numbering;
import org.playcount.base.numbers.Weight;

/**
 * A sparse Markov chain that starts at node 0, and is written node by node. An edge leads to a node, which may not be
 * written yet, or to an ending, which has a negative number. The chances of a node's edges share their denominator.
 * In a weighted chain they are any numbers, and need not add up to 1.
 */
public final class MarkovChain {
    private final IntList firstEdges = new IntList();
    private final IntList targets = new IntList();
    private final IntList chanceIds = new IntList();
    private final BitSet endings = new BitSet();
    private final Numbering<Weight> chances = new Numbering<>();

    public MarkovChain() {
        firstEdges.add(0);
    }

    /** An empty chain with the same ids for chances. */
    public MarkovChain withSameChances() {
        MarkovChain empty = new MarkovChain();
        chances().forEach(empty::idOf);
        return empty;
    }

    /** The id of a chance. Few chances differ, so edges store only ids. */
    public int idOf(Weight chance) {
        return chances.numberOf(chance);
    }

    /** Adds an edge to the node that is being written. The edge's target may be given later. */
    public void addEdge(int chanceId) {
        chanceIds.add(chanceId);
    }

    public void addEdge(int chanceId, int target) {
        addEdge(chanceId);
        addTarget(target);
    }

    /** Gives a target to the first edge that has none. */
    public void addTarget(int target) {
        targets.add(target);
        if (target < 0) {
            endings.set(~target);
        }
    }

    /** The negative numbers that edges lead to. */
    public IntStream endings() {
        return endings.stream().map(ending -> ~ending);
    }

    public void endNode() {
        firstEdges.add(chanceIds.size());
    }

    /** The number of nodes that have been written. */
    public int nodes() {
        return firstEdges.size() - 1;
    }

    public int edges() {
        return targets.size();
    }

    /** A node's edges end at the first edge of the next node. */
    public int firstEdge(int node) {
        return firstEdges.get(node);
    }

    public IntStream edgesOf(int node) {
        return IntStream.range(firstEdge(node), firstEdge(node + 1));
    }

    public boolean hasSelfLoop(int node) {
        for (int edge = firstEdge(node), end = firstEdge(node + 1); edge < end; edge++) {
            if (target(edge) == node) {
                return true;
            }
        }
        return false;
    }

    public int target(int edge) {
        return targets.get(edge);
    }

    public int chanceId(int edge) {
        return chanceIds.get(edge);
    }

    public Weight chance(int edge) {
        return chances().get(chanceIds.get(edge));
    }

    /** The chances by their ids. */
    public List<Weight> chances() {
        return chances.values();
    }
}
