package org.playcount.analysis.decisions;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.chains.FloatSystem;
import org.playcount.analysis.chains.MarkovChain;
import org.playcount.base.Budget;
import org.playcount.base.Meter;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;

/**
 * Bounds every node's optimum by policy iteration in floating point. Each draw gets a tiny bonus or toll, so that the
 * values are inductive even after rounding. Checking that, as in optimistic value iteration, proves the bound.
 */
final class FloatPolicyIteration {
    /** Policy iteration in floating point gives up on a cycle after so many rounds. */
    private static final Threshold FLOAT_ROUNDS = new Threshold("FLOAT_ROUNDS", 0, 200);

    private static final double ROUNDING = 0x1p-52;
    // What a chance as a double is off by, and the operations around a sum, in roundings.
    private static final int FIXED_ROUNDINGS = 8;
    private static final double TINY = 1e-290;
    private static final double FIRST_MARGIN = 2;
    private static final double MARGIN_GROWTH = 32;
    private static final double WIDEST_MARGIN = 1e9;
    // Rounding can make picks change for ever.
    private static final int ROUNDS_PER_MARGIN = 16;
    private static final int EDGES_PER_UNIT = 16;
    private static final int UNITS_PER_PAYMENT = 64;

    private final Policy policy;
    private final MarkovChain chain;
    private final Budget budget;
    private final double[] chances;
    private final double[] rewards;
    private final Evaluation evaluation;
    private final double[] values;
    // 1 for upper bounds, and −1 for lower ones.
    private final int side;
    private final Meter meter;
    // Every value lies between these.
    private final double floor;
    private final double ceiling;

    /** Bounds for each node, which the context can at most attain, and is sure to attain. */
    record Sides(IntToDoubleFunction best, IntToDoubleFunction sure) {}

    /** The equations of the present part's picks, which both sides and all margins share until a pick changes. */
    private static final class Evaluation {
        @Nullable
        FloatSystem system;
    }

    private FloatPolicyIteration(Policy policy, boolean upper, double[] rewards, Evaluation evaluation, Budget budget) {
        this.rewards = rewards;
        this.evaluation = evaluation;
        this.policy = policy;
        this.chain = policy.chain;
        this.budget = budget;
        this.meter = new Meter(budget, EDGES_PER_UNIT, UNITS_PER_PAYMENT);
        this.side = upper ? 1 : -1;
        this.floor = policy.process.hasRewards() ? Double.NEGATIVE_INFINITY : 0;
        this.ceiling = policy.process.hasRewards() ? Double.POSITIVE_INFINITY : 1;
        this.chances = chain.chances().stream().mapToDouble(Weight::approximate).toArray();
        this.values = IntStream.range(0, policy.process.size())
                .mapToDouble(
                        node -> policy.settledValue(node).map(this::boundOf).orElse(0.0))
                .toArray();
    }

    /** The policy is left nearly optimal. */
    static Sides bounds(Policy policy, Budget budget) {
        double[] rewards = IntStream.range(0, policy.process.hasRewards() ? policy.process.size() : 0)
                .mapToDouble(node -> policy.process.rewardAt(node).doubleValue())
                .toArray();
        Evaluation shared = new Evaluation();
        FloatPolicyIteration best =
                new FloatPolicyIteration(policy, policy.objective.greatest(), rewards, shared, budget);
        FloatPolicyIteration sure =
                new FloatPolicyIteration(policy, !policy.objective.greatest(), rewards, shared, budget);
        policy.forEachPart(part -> {
            shared.system = null;
            best.solve(part);
            sure.solve(part);
        });
        double[] bestValues = best.values;
        double[] sureValues = sure.values;
        return new Sides(node -> bestValues[node], node -> sureValues[node]);
    }

    private double boundOf(Rational reward) {
        return reward.signum() == 0
                ? 0
                : reward.equals(Rational.ONE)
                        ? 1
                        : widened(reward.approximate(), reward.approximate(), FIXED_ROUNDINGS);
    }

    /** The size is the sum of the magnitudes that were added up. */
    private double widened(double value, double size, double roundings) {
        return Double.isFinite(size) ? clamped(value + side * (size * roundings * ROUNDING + TINY)) : trivial();
    }

    private double clamped(double value) {
        return Math.max(floor, Math.min(ceiling, value));
    }

    private double trivial() {
        return side > 0 ? ceiling : floor;
    }

    private void solve(MecQuotient.Part part) {
        if (policy.isLoneDraw(part)) {
            values[part.draws()[0]] = implied(part.draws()[0]);
        } else if (part.draws().length > 0 && !iterate(part)) {
            IntStream.of(part.draws()).forEach(draw -> values[draw] = trivial());
        }
        improve(part, 0);
    }

    /** Improves the part's policy with a growing margin, and tells whether the bounds were proved. */
    private boolean iterate(MecQuotient.Part part) {
        long rounds = budget.thresholds().of(FLOAT_ROUNDS);
        double margin = 0;
        for (long round = 0; round < rounds && margin < WIDEST_MARGIN; round++) {
            if (!evaluate(part, margin)) {
                return false;
            }
            boolean changed = improve(part, Math.max(margin, FIRST_MARGIN) * ROUNDING);
            if (margin > 0 && IntStream.of(part.draws()).allMatch(draw -> side * (values[draw] - implied(draw)) >= 0)) {
                return true;
            } else if (!changed || round % ROUNDS_PER_MARGIN == ROUNDS_PER_MARGIN - 1) {
                margin = Math.max(FIRST_MARGIN, margin * MARGIN_GROWTH);
            }
        }
        return false;
    }

    /** Tells whether the values are finite. */
    private boolean evaluate(MecQuotient.Part part, double margin) {
        evaluation.system = evaluation.system != null ? evaluation.system : systemOf(part);
        if (evaluation.system == null) {
            return false;
        }
        meter.charge(part.draws().length);
        IntToDoubleFunction solution = evaluation.system.solve(row -> gainAt(part.draws()[row], margin));
        for (int row = 0; row < part.draws().length; row++) {
            double value = solution.applyAsDouble(row);
            values[part.draws()[row]] = Double.isNaN(value) && floor == 0 ? 0 : clamped(value);
        }
        return IntStream.of(part.draws()).allMatch(draw -> Double.isFinite(values[draw]));
    }

    /** Null if a run can stay in the part for ever under the present picks. */
    private @Nullable FloatSystem systemOf(MecQuotient.Part part) {
        policy.follow(part);
        FloatSystem system = new FloatSystem(part.draws().length, budget);
        for (int row = 0; row < part.draws().length; row++) {
            int draw = part.draws()[row];
            for (int edge = chain.firstEdge(draw), end = chain.firstEdge(draw + 1); edge < end; edge++) {
                int column = policy.positionOf(policy.landing(edge));
                if (column >= 0) {
                    system.addStaying(row, column, chances[chain.chanceId(edge)]);
                } else {
                    system.addLeaving(row, chances[chain.chanceId(edge)]);
                }
            }
        }
        return system.eliminate() ? system : null;
    }

    /** What a draw collects, with its bonus or toll and with what its edges out of the part are worth. */
    private double gainAt(int draw, double margin) {
        double gain = rewardAt(draw)
                + (margin == 0 ? 0 : side * margin * (sizeAt(draw) * roundingsAt(draw) * ROUNDING + TINY));
        for (int edge = chain.firstEdge(draw), end = chain.firstEdge(draw + 1); edge < end; edge++) {
            int next = policy.landing(edge);
            gain += policy.positionOf(next) < 0 ? chances[chain.chanceId(edge)] * values[next] : 0;
        }
        return gain;
    }

    /** Gives each choice its best successor's value. True if that beats any pick by more than the relative tolerance. */
    private boolean improve(MecQuotient.Part part, double tolerance) {
        int sign = policy.objective.sign();
        boolean changed = false;
        long edges = part.draws().length;
        for (int choice : part.choices()) {
            int best = policy.picks[choice];
            for (int edge = chain.firstEdge(choice), end = chain.firstEdge(choice + 1); edge < end; edge++, edges++) {
                int target = chain.target(edge);
                best = sign * (values[target] - values[best]) > 0 ? target : best;
            }
            values[choice] = values[best];
            if (sign * (values[best] - values[policy.picks[choice]])
                    > tolerance * FIXED_ROUNDINGS / 2 * Math.abs(values[best])) {
                policy.picks[choice] = best;
                evaluation.system = null;
                changed = true;
            }
        }
        meter.charge(edges);
        return changed;
    }

    /** A bound on a draw's reward plus the mean of its successors. */
    private double implied(int draw) {
        double sum = rewardAt(draw);
        for (int edge = chain.firstEdge(draw); edge < chain.firstEdge(draw + 1); edge++) {
            sum += chances[chain.chanceId(edge)] * values[chain.target(edge)];
        }
        return widened(sum, floor == 0 ? sum : sizeAt(draw), roundingsAt(draw));
    }

    private double sizeAt(int draw) {
        double size = Math.abs(rewardAt(draw));
        for (int edge = chain.firstEdge(draw); edge < chain.firstEdge(draw + 1); edge++) {
            size += chances[chain.chanceId(edge)] * Math.abs(values[chain.target(edge)]);
        }
        return size;
    }

    private double rewardAt(int draw) {
        return rewards.length == 0 ? 0 : rewards[draw];
    }

    private int roundingsAt(int draw) {
        return FIXED_ROUNDINGS + policy.process.degree(draw);
    }
}
