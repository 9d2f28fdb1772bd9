package org.playcount.analysis.chains;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Budget;
import org.playcount.base.IntList;
import org.playcount.base.graphs.StrongComponents;

/**
 * The strongly connected components of a chain's first nodes, each before those that it leads to. This is Tarjan's
 * algorithm in eight bytes a node, since {@link StrongComponents} takes objects for each.
 */
public final class Condensation {
    /** Works on one component at a time. */
    interface Solver {
        /** Solves a component of one node, which may have a self-loop. */
        void solveAlone(int node);

        void solveTogether(Component component);
    }

    private static final int NODES_PER_PAYMENT = 1024;
    private static final int EDGES_PER_UNIT = 32;
    private static final int ASSIGNED = Integer.MAX_VALUE;

    private final MarkovChain chain;
    private final Budget budget;
    // During the search, Tarjan's stack fills this array from the front, and finished components from the back.
    private final int[] order;
    private final BitSet starts = new BitSet();
    private final IntList path = new IntList();
    // The depth-first numbers. After the search, the array holds the positions in components.
    private final int[] ranks;
    private int assigned;
    private int entered;
    private @Nullable Prob01 prob01;

    public Condensation(MarkovChain chain, int nodes, Budget budget) {
        this.chain = chain;
        this.budget = budget;
        this.order = new int[nodes];
        ranks = new int[nodes];
        assigned = nodes;
        starts.set(nodes);
        // Most edges lead to later nodes, so from the back each search is short, and memory is read in order.
        for (int root = nodes - 1; root >= 0; root--) {
            if (ranks[root] == 0) {
                search(root);
            }
        }
    }

    private void search(int root) {
        int waiting = 1;
        int node = root;
        int edge = chain.firstEdge(root);
        pay(entered);
        int lowest = ++entered;
        ranks[root] = lowest;
        order[0] = root;
        while (true) {
            if (edge < chain.firstEdge(node + 1)) {
                int next = chain.target(edge++);
                if (next < 0 || next >= order.length) {
                    continue;
                } else if (ranks[next] > 0) {
                    lowest = Math.min(lowest, ranks[next]);
                    continue;
                }
                path.add(node);
                path.add(edge);
                path.add(lowest);
                pay(entered);
                node = next;
                edge = chain.firstEdge(node);
                lowest = ++entered;
                ranks[node] = lowest;
                order[waiting++] = node;
                continue;
            }
            if (lowest == ranks[node]) {
                while (ranks[node] != ASSIGNED) {
                    order[--assigned] = order[--waiting];
                    ranks[order[assigned]] = ASSIGNED;
                }
                starts.set(assigned);
            }
            if (path.size() == 0) {
                return;
            }
            lowest = Math.min(lowest, path.removeLast());
            edge = path.removeLast();
            node = path.removeLast();
        }
    }

    public MarkovChain chain() {
        return chain;
    }

    public int nodes() {
        return order.length;
    }

    Prob01 prob01() {
        prob01 = prob01 == null ? new Prob01(this) : prob01;
        return prob01;
    }

    /** Solves the components in topological order. */
    void solveBy(Solver solver) {
        for (int start = 0, end; start < order.length; start = end) {
            end = starts.nextSetBit(start + 1);
            solve(start, end, solver);
        }
    }

    /** Solves the components in reverse topological order. */
    void solveBackwardsBy(Solver solver) {
        for (int end = order.length, start; end > 0; end = start) {
            start = starts.previousSetBit(end - 1);
            solve(start, end, solver);
        }
    }

    /** Gives the nodes of each component, in reverse topological order. */
    public void forEachBackwards(Consumer<int[]> receiver) {
        for (int end = order.length, start; end > 0; end = start) {
            start = starts.previousSetBit(end - 1);
            pay(start);
            receiver.accept(Arrays.copyOfRange(order, start, end));
        }
    }

    private void solve(int start, int end, Solver solver) {
        pay(start);
        if (end == start + 1) {
            solver.solveAlone(order[start]);
        } else {
            solver.solveTogether(new Component(Arrays.copyOfRange(order, start, end), ranks));
        }
    }

    /** For a node that is a component by itself. */
    Component componentOf(int node) {
        return new Component(new int[] {node}, ranks);
    }

    /** Whether some cycle has a node that is wanted. */
    public boolean hasCycleThrough(IntPredicate wanted) {
        return IntStream.range(0, order.length)
                .filter(at -> !starts.get(at) || !starts.get(at + 1) || chain.hasSelfLoop(order[at]))
                .anyMatch(at -> wanted.test(order[at]));
    }

    /** Whether some component has no edge out of it. */
    public boolean hasTrap() {
        int[] marks = new int[order.length];
        for (int start = 0, end; start < order.length; start = end) {
            end = starts.nextSetBit(start + 1);
            int mark = -1 - start;
            for (int at = start; at < end; at++) {
                marks[order[at]] = mark;
            }
            if (IntStream.range(start, end)
                    .flatMap(at -> chain.edgesOf(order[at]))
                    .map(chain::target)
                    .allMatch(target -> target >= 0 && target < order.length && marks[target] == mark)) {
                return true;
            }
        }
        return false;
    }

    private void pay(int nodesSoFar) {
        if (nodesSoFar % NODES_PER_PAYMENT == 0) {
            budget.spend((long) chain.firstEdge(order.length)
                    * Math.min(NODES_PER_PAYMENT, order.length)
                    / order.length
                    / EDGES_PER_UNIT);
        }
    }
}
