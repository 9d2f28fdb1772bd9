package org.playcount.games.construction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Step;

/** The automaton before it is tidied: an edge has at most one step and one move. It is written at a cursor. */
final class FlowGraph {
    static final class Node {
        final int id;
        final List<Edge> out = new ArrayList<>(2);
        final List<Edge> in = new ArrayList<>(2);
        State.Kind kind = State.Kind.INNER;

        Node(int id) {
            this.id = id;
        }
    }

    static final class Edge {
        final Node from;
        final @Nullable Move move;
        Node to;

        @Nullable
        Step step;

        Edge(Node from, Node to, @Nullable Step step, @Nullable Move move) {
            this.from = from;
            this.to = to;
            this.step = step;
            this.move = move;
        }

        /** Nodes are numbered in the order of the text, so every cycle has such an edge. */
        boolean goesBack() {
            return to.id <= from.id;
        }
    }

    final Node initial = new Node(0);
    Node cursor = initial;

    private final List<Node> nodes = new ArrayList<>(List.of(initial));
    private final Map<State.Kind, Node> ends = new EnumMap<>(State.Kind.class);
    private int nextId = 1;

    List<Node> nodes() {
        return nodes;
    }

    List<Edge> edges() {
        return nodes.stream().flatMap(node -> node.out.stream()).toList();
    }

    Node newNode() {
        Node node = new Node(nextId++);
        nodes.add(node);
        return node;
    }

    /** The one node where plays end in the given way. */
    Node end(State.Kind kind) {
        Node node = ends.computeIfAbsent(kind, absent -> newNode());
        node.kind = kind;
        return node;
    }

    /** Adds an edge from the cursor, and moves the cursor along it. */
    Edge go(Node to, @Nullable Step step, @Nullable Move move) {
        Edge edge = new Edge(cursor, to, step, move);
        cursor.out.add(edge);
        cursor = to;
        return edge;
    }

    Edge step(@Nullable Step step) {
        return go(newNode(), step, null);
    }

    void move(@Nullable Step step, Move move) {
        go(newNode(), step, move);
    }

    /** Leads the given nodes to a new one, and puts the cursor there. */
    Node join(Node first, Node second) {
        Node joint = newNode();
        cursor = first;
        go(joint, null, null);
        cursor = second;
        go(joint, null, null);
        return joint;
    }

    /** Also drops edges with a false condition, and fills in each node's incoming edges. */
    void dropUnreachable() {
        nodes.forEach(node -> node.in.clear());
        Set<Node> reached = new HashSet<>(Set.of(initial));
        Deque<Node> open = new ArrayDeque<>(reached);
        while (!open.isEmpty()) {
            Node node = open.pop();
            node.out.removeIf(edge -> edge.step instanceof Step.Branch branch
                    && branch.condition().isFalse());
            for (Edge edge : node.out) {
                edge.to.in.add(edge);
                if (reached.add(edge.to)) {
                    open.push(edge.to);
                }
            }
        }
        nodes.retainAll(reached);
    }

    void bypassEmptyEdges() {
        // Later nodes first, so that a chain of empty edges is walked once.
        for (int i = nodes.size() - 1; i >= 0; i--) {
            for (Edge edge : nodes.get(i).out) {
                while (edge.to.out.size() == 1 && edge.to.out.get(0).step == null && edge.to.out.get(0).move == null) {
                    edge.to = edge.to.out.get(0).to;
                }
            }
        }
        dropUnreachable();
    }
}
