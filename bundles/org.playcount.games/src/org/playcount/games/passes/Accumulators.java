package org.playcount.games.passes;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.playcount.base.Budget;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Step;
import org.playcount.games.construction.Intervals;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.flow.Liveness;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;

/**
 * Takes accumulators out of an integer expression's state, as rewards. An accumulator is a register that is only added
 * to, and only reaches the result.
 */
public final class Accumulators {
    /**
     * An automaton with the original's outcomes, whose mean result is the mean of a power of the original's result.
     *
     * @param weight the register that is the new result, and is only ever multiplied
     * @param choice the register of the estimator's own draws, each of which multiplies the weight by its number of values
     */
    public record Moment(Automaton automaton, Variable weight, Variable choice) {}

    /**
     * An automaton that rejects the runs in which an accumulator gets too large.
     *
     * @param beyond contains the results that the rejected runs would have had
     */
    public record Cut(Automaton automaton, Interval beyond) {}

    private Accumulators() {}

    /**
     * Replaces the accumulators by a {@link MomentEstimator}. Nothing if there are no accumulators, or the result is no
     * polynomial in them.
     */
    public static Optional<Moment> moment(Automaton automaton, int power, Budget budget) {
        return moment(automaton, power, 0, budget);
    }

    /**
     * A part of the first moment whose weights are never negative, so that rounding them all one way gives a bound. The moment
     * is the positive part minus the negative part.
     */
    public static Moment part(Automaton automaton, boolean positive, Budget budget) {
        return moment(automaton, 1, positive ? 1 : -1, budget).orElseThrow();
    }

    private static Optional<Moment> moment(Automaton automaton, int power, int sign, Budget budget) {
        FlowGraph graph = FlowGraph.of(automaton);
        return MomentRecurrence.of(automaton, graph, power, budget).map(recurrence -> {
            MomentEstimator estimator = new MomentEstimator(graph, recurrence, sign, automaton.range());
            recurrence.changes().forEach(estimator::follow);
            return new Moment(Passes.contracted(graph, automaton, budget), estimator.weight, estimator.choice);
        });
    }

    /** An automaton that makes the same decisions, and answers 0. */
    public static Automaton withoutResult(Automaton automaton, Budget budget) {
        FlowGraph graph = FlowGraph.of(automaton);
        graph.dropAnswers();
        return Passes.contracted(graph, automaton, budget);
    }

    /**
     * An automaton that gives a run up as grey once a counter that can still decide something is further from 0 than the limit.
     * The automata of its moments give up the same runs.
     */
    public static Automaton truncated(Automaton automaton, BigInteger limit, Budget budget) {
        FlowGraph graph = FlowGraph.of(automaton);
        Liveness deciding = Liveness.ofDecisions(graph, budget);
        for (FlowGraph.Edge edge : graph.edges()) {
            if (edge.step instanceof Step.Assign assign
                    && assign.value() instanceof Sum value
                    && value.variables().contains(assign.register())
                    && deciding.isLive(assign.register(), edge.to)) {
                for (FlowGraph.Edge overflow : overflowsAfter(edge, limit, graph)) {
                    overflow.to = graph.end(State.Kind.REJECTED);
                    overflow.step = new Step.CutOff(assign.range());
                }
            }
        }
        return Passes.contracted(graph, automaton, budget);
    }

    /** Tests the register that the edge assigns, and gives the edges that are taken if it is further from 0 than the limit. */
    private static List<FlowGraph.Edge> overflowsAfter(FlowGraph.Edge edge, BigInteger limit, FlowGraph graph) {
        Sum register = Sum.of(edge.written().orElseThrow());
        List<FlowGraph.Edge> overflows = new ArrayList<>();
        FlowGraph.Node after = graph.cut(edge);
        for (Sum size : List.of(register, register.negate())) {
            FlowGraph.Node beyond = graph.decide(
                    Comparison.atLeast(Sum.of(limit), size).negate(),
                    requireNonNull(edge.step).range());
            FlowGraph.Node within = graph.cursor;
            graph.cursor = beyond;
            overflows.add(graph.go(after, null, null));
            graph.cursor = within;
        }
        graph.go(after, null, null);
        return overflows;
    }

    /**
     * Rejects runs in which an accumulator gets further from 0 than the limit. {@link #moment} must exist for the power
     * 1.
     */
    public static Cut cut(Automaton automaton, BigInteger limit, Budget budget) {
        FlowGraph graph = FlowGraph.of(automaton);
        List<FlowGraph.Edge> overflows = new ArrayList<>();
        for (FlowGraph.Edge edge : MomentRecurrence.of(automaton, graph, 1, budget)
                .orElseThrow()
                .changes()
                .keySet()) {
            if (edge.step instanceof Step.Assign assign && !((Sum) assign.value()).isConstant()) {
                overflows.addAll(overflowsAfter(edge, limit, graph));
            }
        }
        // To bound the results of overflowing runs, send them into a copy of the graph, and let only the copy answer.
        List<FlowGraph.Edge> answering =
                graph.edges().stream().filter(edge -> edge.answer().isPresent()).toList();
        Map<FlowGraph.Node, FlowGraph.Node> copies = graph.duplicate();
        overflows.forEach(edge -> edge.to = requireNonNull(copies.get(edge.to)));
        FlowGraph.Node accepting = graph.end(State.Kind.ACCEPTING);
        FlowGraph.Node rejected = graph.end(State.Kind.REJECTED);
        answering.forEach(edge -> edge.to = rejected);
        Interval beyond = Intervals.ofResults(graph, budget);
        answering.forEach(edge -> edge.to = accepting);
        for (FlowGraph.Edge edge : overflows) {
            edge.to = rejected;
            edge.step = new Step.Reject(automaton.range());
        }
        return new Cut(Passes.contracted(graph, automaton, budget), beyond);
    }
}
