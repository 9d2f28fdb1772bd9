package org.playcount.analysis.chains;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.playcount.base.Progress;
import org.playcount.base.numbers.Weight;

/** Solves a chain in floating point, rounding so that every figure is at most the true one. */
public final class LowerBounds implements Condensation.Solver {
    /** Unwinds the elimination of a component whose chances get too small to have a relative error. */
    private static final class Underflow extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Underflow() {
            super(null, null, false, false);
        }
    }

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

    // Twice the relative error of a chance as a double, and eight times that of an operation.
    private static final double SLACK = 0x1p-50;
    private static final double TINY = 1e-300;

    private final MarkovChain chain;
    private final Progress progress;
    private final double[] nearest;
    private final double[] chances;
    private final double[] weights;
    private final List<Total> endings = new ArrayList<>();
    private final Total trapped = new Total();
    private final Total escaped = new Total();

    private LowerBounds(Condensation order, Progress progress) {
        this.chain = order.chain();
        this.progress = progress;
        this.nearest = chain.chances().stream().mapToDouble(Weight::approximate).toArray();
        this.chances = DoubleStream.of(nearest)
                .map(chance -> chance < TINY ? 0 : chance * (1 - SLACK))
                .toArray();
        this.weights = new double[order.nodes()];
        weights[0] = 1;
    }

    /** What cannot be followed without underflow counts as escaped. */
    public static Absorption of(Condensation order, Progress progress) {
        LowerBounds solver = new LowerBounds(order, progress);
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
        for (int edge = first; edge < end; edge++) {
            if (chain.target(edge) == node) {
                leaveLoop(node, first, end);
                return;
            }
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

    /**
     * Each chance of leaving is a ratio of sums of products with one factor from each row, so changing a row by a relative
     * ε changes it by about 2ε at most. The bound takes off more than all such changes add up to.
     */
    @Override
    public void solveTogether(Component component) {
        StateElimination elimination;
        try {
            elimination = new StateElimination(
                    chain, component, new Doubles(LowerBounds::normal), id -> normal(nearest[id]), progress);
        } catch (Underflow tooSmall) {
            component.nodes().forEach(node -> escaped.add(weights[node]));
            return;
        }
        double certain = down(1 - SLACK * (elimination.roundings() + 2.0 * component.size()));
        component.nodes().forEach(node -> weights[node] = down(weights[node] * certain));
        elimination.passOn((node, targets, leaving) -> {
            if (targets.length == 0) {
                trapped.add(weights[node]);
            }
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

    /** From the nearest double to a result, one that is not above it. Arithmetic on the tiniest is slow. */
    private static double down(double rounded) {
        return rounded < TINY ? 0 : rounded * (1 - Math.ulp(1.0));
    }

    private static long normal(double value) {
        if (value < TINY) {
            throw new Underflow();
        }
        return Double.doubleToRawLongBits(value);
    }
}
