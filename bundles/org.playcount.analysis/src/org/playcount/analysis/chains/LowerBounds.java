package org.playcount.analysis.chains;

import static org.playcount.analysis.chains.Rounding.SLACK;
import static org.playcount.analysis.chains.Rounding.TINY;
import static org.playcount.analysis.chains.Rounding.down;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Weight;

/** Bounds a chain's absorption probabilities from below, in floating point with directed rounding. */
public final class LowerBounds implements Condensation.Solver {
    /** A long sum loses less to rounding if it is taken in blocks. */
    private static final class Total {
        private static final int BLOCK = 4096;

        private double blocks;
        private double current;
        private int terms;

        void add(double term) {
            current = down(current + term);
            if (++terms % BLOCK == 0) {
                blocks = down(blocks + current);
                current = 0;
            }
        }

        Weight value() {
            return Weight.exactly(down(blocks + current));
        }
    }

    private final MarkovChain chain;
    private final Budget budget;
    private final double[] nearest;
    private final double[] chances;
    private final double[] weights;
    private final List<Total> endings = new ArrayList<>();
    private final Total trapped = new Total();
    private final Total escaped = new Total();

    private LowerBounds(Condensation order, Budget budget) {
        this.chain = order.chain();
        this.budget = budget;
        this.nearest = chain.chances().stream().mapToDouble(Weight::approximate).toArray();
        this.chances = DoubleStream.of(nearest).map(Rounding::below).toArray();
        this.weights = new double[order.nodes()];
        weights[0] = 1;
    }

    /** Weight that cannot be followed without underflow counts as escaped. */
    public static Absorption of(Condensation order, Budget budget) {
        LowerBounds solver = new LowerBounds(order, budget);
        order.solveBy(solver);
        Map<Integer, Weight> endings = new HashMap<>();
        for (int i = 0; i < solver.endings.size(); i++) {
            endings.put(~i, solver.endings.get(i).value());
        }
        endings.values().removeIf(Weight::isZero);
        return new Absorption(endings, solver.trapped.value(), solver.escaped.value());
    }

    @Override
    public void solveAlone(int node) {
        int first = chain.firstEdge(node);
        int end = chain.firstEdge(node + 1);
        if (chain.hasSelfLoop(node)) {
            leaveLoop(node, first, end);
            return;
        }
        double weight = weights[node];
        for (int edge = first; edge < end; edge++) {
            pass(chain.target(edge), down(weight * chances[chain.chanceId(edge)]));
        }
    }

    /** Shares a node's weight among its other edges. */
    private void leaveLoop(int node, int first, int end) {
        double leaving = 0;
        for (int edge = first; edge < end; edge++) {
            // At least the true chance, also where that is too small to be kept.
            leaving = chain.target(edge) == node
                    ? leaving
                    : Math.nextUp(leaving + chances[chain.chanceId(edge)] * (1 + 3 * SLACK) + 2 * TINY);
        }
        if (leaving < Math.sqrt(TINY)) {
            (leaving == 0 ? trapped : escaped).add(weights[node]);
            return;
        }
        for (int edge = first; edge < end; edge++) {
            if (chain.target(edge) != node) {
                pass(chain.target(edge), down(weights[node] * down(chances[chain.chanceId(edge)] / leaving)));
            }
        }
    }

    @Override
    public void solveTogether(Component component) {
        if (component.nodes().flatMap(chain::edgesOf).allMatch(edge -> component.positionOf(chain.target(edge)) >= 0)) {
            component.nodes().forEach(node -> trapped.add(weights[node]));
        } else {
            SweptComponent.solve(
                    chain, component, () -> eliminate(component), edges -> pushing(component, edges), budget);
        }
    }

    /** Pushes the weight that waits at each node along the node's edges, until next to none is left. What is left stays open. */
    private SweptComponent.Iteration pushing(Component component, SweptComponent edges) {
        double[] waiting = component.nodes().mapToDouble(node -> weights[node]).toArray();
        double[] visits = new double[waiting.length];
        double entering = DoubleStream.of(waiting).sum();
        return new SweptComponent.Iteration() {
            @Override
            public double sweep() {
                double moved = 0;
                for (int position = 0; position < waiting.length; position++) {
                    double weight = waiting[position];
                    if (weight > 0) {
                        waiting[position] = 0;
                        visits[position] = down(visits[position] + weight);
                        moved += weight;
                        for (int edge = edges.firstEdges[position]; edge < edges.firstEdges[position + 1]; edge++) {
                            int target = edges.targets[edge];
                            waiting[target] = down(waiting[target] + down(weight * chances[edges.chanceIds[edge]]));
                        }
                    }
                }
                return moved == 0 ? 0 : moved / entering;
            }

            @Override
            public void finish() {
                component
                        .nodes()
                        .forEach(node -> chain.edgesOf(node)
                                .filter(edge -> component.positionOf(chain.target(edge)) < 0)
                                .forEach(edge -> pass(
                                        chain.target(edge),
                                        down(visits[component.positionOf(node)] * chances[chain.chanceId(edge)]))));
            }
        };
    }

    /**
     * Each chance of leaving is a ratio of sums of products with one factor from each row, so changing a row by a relative
     * ε changes it by about 2ε at most. The bound takes off more than all such changes add up to.
     */
    private void eliminate(Component component) {
        StateElimination elimination;
        try {
            elimination = new StateElimination(
                    chain, component, new GthArithmetic(Rounding::normal), id -> Rounding.normal(nearest[id]), budget);
        } catch (Elimination.Breakdown underflow) {
            component.nodes().forEach(node -> escaped.add(weights[node]));
            return;
        }
        double certain = down(1 - SLACK * (elimination.roundings() + 2.0 * component.size()));
        component.nodes().forEach(node -> weights[node] = down(weights[node] * certain));
        elimination.passOn((node, targets, leaving) -> {
            for (int j = 0; j < targets.length; j++) {
                pass(targets[j], down(weights[node] * Double.longBitsToDouble(leaving[j])));
            }
        });
    }

    private void pass(int target, double weight) {
        if (target >= weights.length) {
            escaped.add(weight);
        } else if (target >= 0) {
            weights[target] = down(weights[target] + weight);
        } else {
            while (endings.size() <= ~target) {
                endings.add(new Total());
            }
            endings.get(~target).add(weight);
        }
    }
}
