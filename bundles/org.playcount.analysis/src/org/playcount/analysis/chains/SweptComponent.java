package org.playcount.analysis.chains;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;

/**
 * The edges within a component, laid out for Gauss–Seidel sweeps. Elimination is quick on long and thin components, and fills
 * in on tangled ones, where iteration mostly converges soon. So the two take turns, with a growing amount of work.
 */
final class SweptComponent {
    /** The work for the first elimination, which is all that a small component needs. */
    private static final Threshold FIRST_ELIMINATION_WORK = new Threshold("FIRST_ELIMINATION_WORK", 0, 2000);

    /** An iteration ends when no greater share is left. */
    private static final double UNFOLLOWED = 0x1p-53;

    // An iteration goes on past its turn if, at its rate so far, it ends within so many turns.
    private static final int TURNS_AHEAD = 128;

    // For each unit that the next elimination may take, a turn visits so many edges.
    private static final int EDGES_PER_TURN = 16;

    private static final int GROWTH = 4;
    private static final int EDGES_PER_UNIT = 128;

    /** An iterative method, which keeps its state between sweeps. */
    interface Iteration {
        /** Gives the share of the weight that is still to be followed. */
        double sweep();

        /** Hands the result on. */
        void finish();
    }

    /** A position's edges end at the first edge of the next position. */
    final int[] firstEdges;

    final int[] targets;
    final int[] chanceIds;

    private SweptComponent(MarkovChain chain, Component component) {
        int[] edges = component
                .nodes()
                .flatMap(chain::edgesOf)
                .filter(edge -> component.positionOf(chain.target(edge)) >= 0)
                .toArray();
        targets = IntStream.of(edges)
                .map(edge -> component.positionOf(chain.target(edge)))
                .toArray();
        chanceIds = IntStream.of(edges).map(chain::chanceId).toArray();
        firstEdges = new int[component.size() + 1];
        for (int position = 0, next = 0; position < component.size(); firstEdges[++position] = next) {
            while (next < edges.length && edges[next] < chain.firstEdge(component.node(position) + 1)) {
                next++;
            }
        }
    }

    /** @param elimination must change nothing before it has spent its last work */
    static void solve(
            MarkovChain chain,
            Component component,
            Runnable elimination,
            Function<SweptComponent, Iteration> iterative,
            Budget budget) {
        long edges = component
                .nodes()
                .mapToLong(node -> chain.firstEdge(node + 1) - chain.firstEdge(node))
                .sum();
        Iteration iteration = null;
        long sweeps = 0;
        long work = budget.thresholds().of(FIRST_ELIMINATION_WORK);
        while (!budget.tryWithin(work, elimination)) {
            work = Math.max(GROWTH * work, 2 * edges);
            iteration = iteration == null ? iterative.apply(new SweptComponent(chain, component)) : iteration;
            long turn = 1 + work * EDGES_PER_TURN / edges;
            long turnsEnd = sweeps + turn;
            for (double needed = 0; sweeps < turnsEnd || needed < (double) TURNS_AHEAD * turn; ) {
                budget.spend(1 + edges / EDGES_PER_UNIT);
                double left = iteration.sweep();
                if (left <= UNFOLLOWED) {
                    iteration.finish();
                    return;
                }
                sweeps++;
                needed = left < 1
                        ? sweeps * StrictMath.log(UNFOLLOWED) / StrictMath.log(left)
                        : Double.POSITIVE_INFINITY;
            }
        }
    }
}
