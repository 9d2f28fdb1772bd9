package org.playcount.analysis.chains;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Rational;

/** A strongly connected component of a chain, whose nodes have positions from 0. Making the next one invalidates it. */
final class Component {
    private final int[] nodes;
    // Shared by all components, so an entry counts only if the node is at that position.
    private final int[] positions;

    Component(int[] nodes, int[] positions) {
        this.nodes = nodes;
        this.positions = positions;
        Arrays.sort(nodes);
        for (int i = 0; i < nodes.length; i++) {
            positions[nodes[i]] = i;
        }
    }

    int size() {
        return nodes.length;
    }

    int node(int position) {
        return nodes[position];
    }

    IntStream nodes() {
        return IntStream.of(nodes);
    }

    /** The target's position; negative if the target is outside. */
    int positionOf(int target) {
        int position = target >= 0 && target < positions.length ? positions[target] : -1;
        return position >= 0 && position < nodes.length && nodes[position] == target ? position : -1;
    }

    /** The matrix of the edges that stay inside, by positions. */
    List<Map<Integer, Rational>> staying(MarkovChain chain, Budget budget) {
        List<Map<Integer, Rational>> rows = new ArrayList<>();
        for (int node : nodes) {
            Map<Integer, Rational> row = new HashMap<>();
            for (int edge = chain.firstEdge(node); edge < chain.firstEdge(node + 1); edge++) {
                int position = positionOf(chain.target(edge));
                if (position >= 0) {
                    row.merge(position, chain.chance(edge).reduced(), Rational::plus);
                }
            }
            budget.spend(row.size());
            rows.add(row);
        }
        return rows;
    }
}
