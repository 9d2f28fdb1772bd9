package org.playcount.analysis.chains;

/**
 * The Prob0 and Prob1 precomputation, for all endings at once: graph search finds the nodes whose runs almost surely
 * have one and the same ending, so that no arithmetic is spent on those nodes.
 */
public final class Prob01 implements Condensation.Solver {
    static final int TRAPPED = Integer.MIN_VALUE;
    static final int ESCAPED = Integer.MAX_VALUE;
    static final int SEVERAL = 1;

    private static final int NONE = 0;

    private final MarkovChain chain;
    private final int[] endings;

    Prob01(Condensation order) {
        this.chain = order.chain();
        this.endings = new int[order.nodes()];
        order.solveBackwardsBy(this);
    }

    /** Whether the chain has only one ending, and the precomputation alone decides its start. */
    public static boolean areCertain(Condensation order) {
        return order.chain().endings().count() == 1 && order.prob01().of(0) != SEVERAL;
    }

    /** The ending that the target almost surely reaches, or TRAPPED, ESCAPED or SEVERAL. */
    int of(int target) {
        return target < 0 ? target : target < endings.length ? endings[target] : ESCAPED;
    }

    @Override
    public void solveAlone(int node) {
        int found = joined(NONE, node);
        endings[node] = found == NONE ? TRAPPED : found;
    }

    @Override
    public void solveTogether(Component component) {
        int found = component.nodes().reduce(NONE, this::joined);
        component.nodes().forEach(node -> endings[node] = found == NONE ? TRAPPED : found);
    }

    /** Joins what is known with the node's successors. Those in the node's own component are still NONE. */
    private int joined(int known, int node) {
        int found = known;
        for (int edge = chain.firstEdge(node); edge < chain.firstEdge(node + 1) && found != SEVERAL; edge++) {
            int next = of(chain.target(edge));
            found = found == NONE || found == next ? next : next == NONE ? found : SEVERAL;
        }
        return found;
    }
}
