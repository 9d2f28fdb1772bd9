package org.playcount.analysis.chains;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Nodes of a chain that all lead to each other, each with a position. It is valid until the next one is made. */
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

    /** Negative for a target outside. */
    int positionOf(int target) {
        int position = target >= 0 && target < positions.length ? positions[target] : -1;
        return position >= 0 && position < nodes.length && nodes[position] == target ? position : -1;
    }
}
