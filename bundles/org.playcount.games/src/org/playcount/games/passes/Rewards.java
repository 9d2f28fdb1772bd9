package org.playcount.games.passes;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;
import org.playcount.base.graphs.Reachable;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.DrawDistribution;
import org.playcount.games.automaton.Input;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Step;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Junction;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Binder;
import org.playcount.games.term.Profile;
import org.playcount.games.term.Sort;
import org.playcount.games.term.SourceRange;

/**
 * An automaton with the original's outcomes, in which the result of a successful run is the sum of the rewards that it
 * has collected. The registers that are only added up on the way to the result are no part of its state. A reward is a
 * draw of one value, its amount, so each reward has a state of its own.
 *
 * @param register the one that those draws write
 * @param sign 1 if no reward is negative, else −1 if none is positive, and else 0
 */
public record Rewards(Automaton automaton, Variable register, int sign) {
    /** A loop collects a pending reward of this size, so that a cycle without a draw has finitely many states. */
    private static final Threshold PENDING_REWARD = new Threshold("PENDING_REWARD", 1, 4096);

    private static final String NAME = "reward";

    /** For an integer expression, after the passes. */
    public static Rewards of(Automaton automaton, boolean depthBounded, Budget budget) {
        FlowGraph graph = FlowGraph.of(automaton);
        Map<FlowGraph.Edge, Sum> gains = new LinearGains(graph, budget).find();
        Variable pending = graph.newRegister("Pending", Sort.INT, Interval.ALL);
        Variable register = graph.newRegister(NAME, Sort.INT, Interval.ALL);
        List<FlowGraph.Edge> moves =
                graph.edges().stream().filter(edge -> edge.move != null).toList();
        Set<FlowGraph.Node> useful = FlowGraph.leadingTo(List.of(graph.end(State.Kind.ACCEPTING)));
        Set<FlowGraph.Node> owing = Reachable.from(
                gains.entrySet().stream()
                        .filter(gain -> !gain.getValue().equals(Sum.ZERO) && gain.getKey().move == null)
                        .map(gain -> gain.getKey().to)
                        .toList(),
                node -> node.out.stream()
                        .filter(edge -> !isTerms(edge))
                        .map(edge -> edge.to)
                        .toList());
        // The pending reward is 0 after a move of the context that only the term's moves lead to.
        List<FlowGraph.Edge> clearing = moves.stream()
                .filter(edge -> !isTerms(edge) && !owing.contains(edge.from))
                .toList();
        List<FlowGraph.Edge> rounds = graph.edges().stream()
                .filter(edge -> !depthBounded
                        && edge.step instanceof Step.Loop loop
                        && loop.event() == Step.LoopEvent.ROUND
                        && owing.contains(edge.from)
                        && useful.contains(edge.to))
                .toList();
        Step clear = new Step.Assign(pending, Sum.ZERO, automaton.range());

        gains.forEach((edge, gain) -> {
            if (edge.move == null) {
                edge.step = gain.equals(Sum.ZERO)
                        ? null
                        : new Step.Assign(
                                pending,
                                Sum.of(pending).plus(gain),
                                requireNonNull(edge.step).range());
            }
        });
        for (FlowGraph.Edge edge : moves) {
            Sum last = gains.get(edge);
            if (isTerms(edge) && useful.contains(edge.to) && (last != null || owing.contains(edge.from))) {
                Move move = requireNonNull(edge.move);
                FlowGraph.Node after = graph.cut(edge);
                edge.move = null;
                collect(graph, Sum.of(pending).plus(requireNonNullElse(last, Sum.ZERO)), register, automaton.range());
                graph.step(clear);
                graph.go(after, null, last == null ? move : move.with(new Move.Given(Sum.ZERO, Sort.INT)));
            }
        }
        Sum most = Sum.of(BigInteger.valueOf(budget.thresholds().of(PENDING_REWARD) - 1));
        for (FlowGraph.Edge round : rounds) {
            FlowGraph.Node after = graph.cut(round);
            FlowGraph.Node small = graph.decide(
                    Junction.all(List.of(
                            Comparison.atLeast(most, Sum.of(pending)),
                            Comparison.atLeast(Sum.of(pending), most.negate()))),
                    automaton.range());
            collect(graph, Sum.of(pending), register, automaton.range());
            graph.step(clear);
            graph.join(small, graph.cursor);
            graph.go(after, null, null);
        }
        clearing.forEach(edge -> graph.go(graph.cut(edge), clear, null));

        return new Rewards(
                Passes.contracted(graph, automaton, budget),
                register,
                gains.values().stream().allMatch(gain -> gain.range().isAtLeast(BigInteger.ZERO))
                        ? 1
                        : gains.values().stream()
                                        .allMatch(gain -> gain.negate().range().isAtLeast(BigInteger.ZERO))
                                ? -1
                                : 0);
    }

    private static boolean isTerms(FlowGraph.Edge edge) {
        return edge.move != null && edge.move.player() == Move.Player.P;
    }

    private static void collect(FlowGraph graph, Sum amount, Variable register, SourceRange range) {
        FlowGraph.Node nothing = graph.decide(Comparison.equal(amount, Sum.ZERO), range);
        Input input = new Input(new Binder(NAME, SourceRange.NOWHERE), NAME, Sort.INT, null, Profile.UNIFORM);
        graph.move(null, new Move(Move.Player.P, Move.Kind.QUESTION, NAME, null, null, range));
        graph.move(
                null,
                new Move(
                        Move.Player.O,
                        Move.Kind.ANSWER,
                        NAME,
                        null,
                        new Move.Drawn(register, input, new DrawDistribution.Uniform(amount, amount), null),
                        range));
        graph.join(nothing, graph.cursor);
    }
}
