package org.playcount.analysis.chains;

/** Finds by graph search the nodes from which all runs come to the same end, so that no arithmetic is spent on them. */
public final class Destinations implements Condensation.Solver {
    static final int TRAPPED = Integer.MIN_VALUE;
    static final int ESCAPED = Integer.MAX_VALUE;
    static final int SEVERAL = 1;

    private static final int NONE = 0;

    private final MarkovChain chain;
    private final int[] destinations;

    Destinations(Condensation order) {
        this.chain = order.chain();
        this.destinations = new int[order.nodes()];
        order.solveBackwardsBy(this);
    }

    /** Whether a chain has only one ending, and graph search tells all about it. */
    public static boolean areCertain(Condensation order) {
        return order.chain().endings().count() == 1 && new Destinations(order).of(0) != SEVERAL;
    }

    /** An ending, or one of the constants. */
    int of(int target) {
        return target < 0 ? target : target < destinations.length ? destinations[target] : ESCAPED;
    }

    @Override
    public void solveAlone(int node) {
        int found = joined(NONE, node);
        destinations[node] = found == NONE ? TRAPPED : found;
    }

    @Override
    public void solveTogether(Component component) {
        int found = component.nodes().reduce(NONE, this::joined);
        component.nodes().forEach(node -> destinations[node] = found == NONE ? TRAPPED : found);
    }

    /** The nodes of its own component have none yet. */
    private int joined(int known, int node) {
        int found = known;
        for (int edge = chain.firstEdge(node); edge < chain.firstEdge(node + 1) && found != SEVERAL; edge++) {
            int next = of(chain.target(edge));
            found = found == NONE || found == next ? next : next == NONE ? found : SEVERAL;
        }
        return found;
    }
}
