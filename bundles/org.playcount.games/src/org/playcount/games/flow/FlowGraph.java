package org.playcount.games.flow;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.playcount.base.graphs.Reachable;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Flow;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Step;
import org.playcount.games.automaton.Transition;
import org.playcount.games.symbolic.Expression;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Sort;
import org.playcount.games.term.SourceRange;

/**
 * A mutable control-flow graph, in which an edge has at most one step and one move. New edges start at a cursor. The
 * inliner writes such a graph, passes rewrite it, and {@link Contraction} makes it an automaton.
 */
public final class FlowGraph {
    public static final class Node {
        public int id;
        public final List<Edge> out = new ArrayList<>(2);
        public final List<Edge> in = new ArrayList<>(2);
        public State.Kind kind = State.Kind.INNER;
        /** The id that the node was made with, which stays. It is an index for arrays of {@link #nodesMade} entries. */
        public final int serial;

        Node(int id) {
            this.id = id;
            this.serial = id;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return this == other;
        }

        @Override
        public int hashCode() {
            return serial;
        }
    }

    public static final class Edge {
        public final Node from;
        public @Nullable Move move;
        public Node to;

        public @Nullable Step step;

        Edge(Node from, Node to, @Nullable Step step, @Nullable Move move) {
            this.from = from;
            this.to = to;
            this.step = step;
            this.move = move;
        }

        /** The register that the edge assigns, or draws into. */
        public Optional<Variable> written() {
            return step instanceof Step.Assign assign
                    ? Optional.of(assign.register())
                    : move != null && move.data() instanceof Move.Drawn drawn
                            ? Optional.of(drawn.register())
                            : Optional.empty();
        }

        /** The amount that the edge adds to its register, if the amount does not depend on the register. */
        public Optional<Sum> increment() {
            return step instanceof Step.Assign assign && assign.value() instanceof Sum value
                    ? Optional.of(value.minus(Sum.of(assign.register())))
                            .filter(change -> !change.variables().contains(assign.register()))
                    : Optional.empty();
        }

        /** The draw that the edge makes, if any. */
        public Optional<Move.Drawn> drawn() {
            return move != null && move.data() instanceof Move.Drawn drawn ? Optional.of(drawn) : Optional.empty();
        }

        /** The expressions that the edge reads. */
        public List<Expression> operands() {
            List<Expression> operands = new ArrayList<>(step == null ? List.of() : step.operands());
            if (move != null) {
                operands.addAll(move.operands());
            }
            return operands;
        }

        /** The term's result, if this edge is the final answer. */
        public Optional<Sum> answer() {
            return to.kind == State.Kind.ACCEPTING && move != null && move.data() instanceof Move.Given given
                    ? Optional.of(given.value())
                    : Optional.empty();
        }

        /**
         * Whether this is a back edge; every cycle has one. While nodes are in the order of the text, a back edge
         * closes a loop.
         */
        public boolean goesBack() {
            return to.id <= from.id;
        }
    }

    public final Node initial = new Node(0);
    public Node cursor = initial;

    private final List<Node> nodes = new ArrayList<>(List.of(initial));
    private final Map<State.Kind, Node> ends = new EnumMap<>(State.Kind.class);
    private int nextId = 1;
    private int nextRegister;
    private int draws;

    /** The automaton's graph, with a node at the head of every loop. No edge has both a step and a move. */
    public static FlowGraph of(Automaton automaton) {
        FlowGraph graph = new FlowGraph();
        List<Node> states = automaton.withLoopHeads().states().stream()
                .map(state -> state.isInitial()
                        ? graph.initial
                        : state.kind() == State.Kind.INNER ? graph.newNode() : graph.end(state.kind()))
                .toList();
        for (Transition transition : automaton.withLoopHeads().transitions()) {
            graph.cursor = states.get(transition.from());
            for (Step step : transition.steps()) {
                Optional<Edge> shared = graph.cursor.out.stream()
                        .filter(edge -> step.equals(edge.step))
                        .findFirst();
                graph.cursor = shared.orElseGet(() -> graph.step(step)).to;
            }
            graph.go(states.get(transition.to()), null, transition.move());
        }
        graph.dropUnreachable();
        return graph;
    }

    /** A mutable copy of the flow. Final nodes are inner nodes without edges, since a flow has no kinds of state. */
    public static FlowGraph of(Flow flow) {
        FlowGraph graph = new FlowGraph();
        IntStream.range(1, flow.edges().size()).forEach(id -> graph.newNode());
        for (Node node : graph.nodes) {
            for (Flow.Edge edge : flow.edges().get(node.id)) {
                graph.cursor = node;
                graph.go(graph.nodes.get(edge.to()), edge.step(), edge.move());
            }
        }
        return graph;
    }

    /** The reachable nodes in depth-first postorder: each after its successors, except along back edges. */
    public List<Node> postOrder() {
        List<Node> order = new ArrayList<>(nodes.size());
        // For each node that was entered, 1 more than the edges that were followed.
        int[] followed = new int[nextId];
        followed[initial.serial] = 1;
        Deque<Node> path = new ArrayDeque<>(List.of(initial));
        while (!path.isEmpty()) {
            Node node = path.element();
            if (followed[node.serial] > node.out.size()) {
                order.add(path.pop());
                continue;
            }
            Node next = node.out.get(followed[node.serial]++ - 1).to;
            if (followed[next.serial] == 0) {
                followed[next.serial] = 1;
                path.push(next);
            }
        }
        return order;
    }

    public int nodesMade() {
        return nextId;
    }

    /** The nodes with a path to one of the given ones, which are included. Incoming edges must be filled in. */
    public static Set<Node> leadingTo(Collection<Node> targets) {
        return Reachable.from(
                targets, node -> node.in.stream().map(edge -> edge.from).toList());
    }

    /** Numbers the nodes in reverse postorder, and fills in each node's incoming edges. */
    public void sort() {
        dropUnreachable();
        List<Node> order = postOrder();
        Collections.reverse(order);
        nodes.clear();
        for (Node node : order) {
            node.id = nodes.size();
            nodes.add(node);
        }
    }

    /** Adds a copy of every edge and inner node, and maps each node to its copy. Final nodes are shared. */
    public Map<Node, Node> duplicate() {
        List<Edge> edges = edges();
        Map<Node, Node> copies = new HashMap<>();
        List.copyOf(nodes).forEach(node -> copies.put(node, node.kind == State.Kind.INNER ? newNode() : node));
        for (Edge edge : edges) {
            cursor = requireNonNull(copies.get(edge.from));
            go(requireNonNull(copies.get(edge.to)), edge.step, edge.move);
        }
        return copies;
    }

    /** A fresh register: no edge writes it, and no earlier call has given it. */
    public Variable newRegister(String name, Sort sort, Interval range) {
        if (nextRegister == 0) {
            nextRegister = 1
                    + edges().stream()
                            .flatMap(edge -> edge.written().stream())
                            .mapToInt(Variable::number)
                            .max()
                            .orElse(0);
        }
        return new Variable(nextRegister++, name, sort, range);
    }

    /** Redirects the edge to a new node, puts the cursor there, and returns the old target. */
    public Node cut(Edge edge) {
        Node after = edge.to;
        edge.to = newNode();
        cursor = edge.to;
        return after;
    }

    /**
     * Adds a decision that is no guard of the source. Returns the true branch's node, and leaves the cursor on the
     * false one's.
     */
    public Node decide(Formula condition, SourceRange range) {
        Node before = cursor;
        Node holding = step(new Step.Branch(condition, Step.Decision.SHORT_CIRCUIT, true, range)).to;
        cursor = before;
        step(new Step.Branch(condition.negate(), Step.Decision.SHORT_CIRCUIT, false, range));
        return holding;
    }

    /** An immutable copy. The nodes must be in the order of the text. */
    public Flow flow() {
        Map<Node, Integer> numbers = new HashMap<>();
        nodes.forEach(node -> numbers.put(node, numbers.size()));
        return new Flow(nodes.stream()
                .map(node -> node.out.stream()
                        .map(edge -> new Flow.Edge(edge.step, edge.move, requireNonNull(numbers.get(edge.to))))
                        .toList())
                .toList());
    }

    /** Puts a step before what the edge does. The edge must be its node's only one, and is left with the step. */
    public void insertBefore(Edge edge, Step step) {
        go(cut(edge), edge.step, edge.move);
        edge.step = step;
        edge.move = null;
    }

    /** Replaces each result by 0, and returns the original moves. */
    public Map<Edge, Move> dropAnswers() {
        Map<Edge, Move> answers = new HashMap<>();
        for (Edge edge : edges()) {
            Move move = edge.move;
            if (move != null && edge.answer().isPresent()) {
                answers.put(edge, move);
                edge.move = move.with(new Move.Given(Sum.ZERO, Sort.INT));
            }
        }
        return answers;
    }

    /** Whether the context decides anything in the best and the worst case. */
    public boolean hasChoices() {
        return edges().stream()
                .anyMatch(edge -> edge.step instanceof Step.Call
                        || edge.drawn()
                                .filter(drawn -> drawn.input().profile().chosen())
                                .isPresent());
    }

    public List<Node> nodes() {
        return nodes;
    }

    public List<Edge> edges() {
        List<Edge> edges = new ArrayList<>(2 * nodes.size());
        for (Node node : nodes) {
            for (int i = 0; i < node.out.size(); i++) {
                edges.add(node.out.get(i));
            }
        }
        return Collections.unmodifiableList(edges);
    }

    public Node newNode() {
        Node node = new Node(nextId++);
        nodes.add(node);
        return node;
    }

    /** The one node where plays end in the given way. */
    public Node end(State.Kind kind) {
        Node node = ends.computeIfAbsent(kind, absent -> newNode());
        node.kind = kind;
        return node;
    }

    /** Adds an edge from the cursor, and moves the cursor along it. */
    public Edge go(Node to, @Nullable Step step, @Nullable Move move) {
        draws += move != null && move.data() instanceof Move.Drawn ? 1 : 0;
        Edge edge = new Edge(cursor, to, step, move);
        cursor.out.add(edge);
        cursor = to;
        return edge;
    }

    /** How many edges with a draw have been written. */
    public int draws() {
        return draws;
    }

    public Edge step(@Nullable Step step) {
        return go(newNode(), step, null);
    }

    public void move(@Nullable Step step, Move move) {
        go(newNode(), step, move);
    }

    /** Leads both nodes to a new node, and puts the cursor there. */
    public Node join(Node first, Node second) {
        Node joint = newNode();
        cursor = first;
        go(joint, null, null);
        cursor = second;
        go(joint, null, null);
        return joint;
    }

    /** Drops unreachable nodes and edges with a false condition, and fills in each node's incoming edges. */
    public void dropUnreachable() {
        nodes.forEach(node -> node.in.clear());
        boolean[] reached = new boolean[nextId];
        reached[initial.serial] = true;
        Deque<Node> open = new ArrayDeque<>(List.of(initial));
        while (!open.isEmpty()) {
            List<Edge> out = open.pop().out;
            for (int i = 0; i < out.size(); i++) {
                Edge edge = out.get(i);
                if (edge.step instanceof Step.Branch branch
                        && branch.condition().isFalse()) {
                    out.remove(i--);
                    continue;
                }
                edge.to.in.add(edge);
                if (!reached[edge.to.serial]) {
                    reached[edge.to.serial] = true;
                    open.push(edge.to);
                }
            }
        }
        nodes.removeIf(node -> !reached[node.serial]);
    }

    public void bypassEmptyEdges() {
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
