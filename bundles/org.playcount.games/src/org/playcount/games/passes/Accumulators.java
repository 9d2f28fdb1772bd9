package org.playcount.games.passes;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.playcount.base.Progress;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Step;
import org.playcount.games.construction.Intervals;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Sort;

/** Takes the registers that are only added to, and only reach the result, out of an integer expression's state. */
public final class Accumulators {
    /**
     * An automaton with the same outcomes, whose result has the mean of a power of the original's.
     *
     * @param weight its result, which is only ever multiplied
     */
    public record Moment(Automaton automaton, Variable weight) {}

    /**
     * An automaton that rejects the runs in which an accumulator gets too large.
     *
     * @param beyond holds the results of those runs
     */
    public record Cut(Automaton automaton, Interval beyond) {}

    private Accumulators() {}

    /**
     * In place of the accumulators, a run follows one product of them, the marker. Where that is part of several later
     * ones it picks one at random, and multiplies its weight by the coefficient and by the number of choices. Nothing if
     * there are no accumulators, or the result is no polynomial of them.
     */
    public static Optional<Moment> moment(Automaton automaton, int power, Progress progress) {
        FlowGraph graph = FlowGraph.of(automaton);
        return Dependence.of(graph, power, progress).map(dependence -> {
            Marker marker = new Marker(graph, dependence, automaton.range());
            dependence.changes().forEach(marker::follow);
            return new Moment(Passes.contracted(graph, automaton, progress), marker.weight);
        });
    }

    /** It answers 0, and makes the same decisions. */
    public static Automaton withoutResult(Automaton automaton, Progress progress) {
        FlowGraph graph = FlowGraph.of(automaton);
        dropAnswers(graph);
        return Passes.contracted(graph, automaton, progress);
    }

    /** Gives the moves that it has replaced. */
    static Map<FlowGraph.Edge, Move> dropAnswers(FlowGraph graph) {
        Map<FlowGraph.Edge, Move> answers = new HashMap<>();
        for (FlowGraph.Edge edge : graph.edges()) {
            Move move = edge.move;
            if (move != null && edge.answer().isPresent()) {
                answers.put(edge, move);
                edge.move = move.with(new Move.Given(Sum.ZERO, Sort.INT));
            }
        }
        return answers;
    }

    /** For an automaton that has a first moment. Accumulators may be as far from 0 as the limit. */
    public static Cut cut(Automaton automaton, BigInteger limit, Progress progress) {
        FlowGraph graph = FlowGraph.of(automaton);
        List<FlowGraph.Edge> overflows = new ArrayList<>();
        for (FlowGraph.Edge edge :
                Dependence.of(graph, 1, progress).orElseThrow().changes().keySet()) {
            if (edge.step instanceof Step.Assign assign && !((Sum) assign.value()).isConstant()) {
                FlowGraph.Node after = graph.cut(edge);
                for (Sum size : List.of(
                        Sum.of(assign.register()), Sum.of(assign.register()).negate())) {
                    FlowGraph.Node beyond =
                            graph.decide(Comparison.atLeast(Sum.of(limit), size).negate(), assign.range());
                    FlowGraph.Node within = graph.cursor;
                    graph.cursor = beyond;
                    overflows.add(graph.go(after, null, null));
                    graph.cursor = within;
                }
                graph.go(after, null, null);
            }
        }
        // Only a copy of the graph answers for now, and only overflows lead there.
        List<FlowGraph.Edge> answering =
                graph.edges().stream().filter(edge -> edge.answer().isPresent()).toList();
        Map<FlowGraph.Node, FlowGraph.Node> copies = graph.duplicate();
        overflows.forEach(edge -> edge.to = requireNonNull(copies.get(edge.to)));
        FlowGraph.Node accepting = graph.end(State.Kind.ACCEPTING);
        FlowGraph.Node rejected = graph.end(State.Kind.REJECTED);
        answering.forEach(edge -> edge.to = rejected);
        Interval beyond = Intervals.ofResults(graph, progress);
        answering.forEach(edge -> edge.to = accepting);
        for (FlowGraph.Edge edge : overflows) {
            edge.to = rejected;
            edge.step = new Step.Reject(automaton.range());
        }
        return new Cut(Passes.contracted(graph, automaton, progress), beyond);
    }
}
