package org.playcount.games.passes;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Budget;
import org.playcount.base.graphs.Reachable;
import org.playcount.base.numbers.Range;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Input;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Step;
import org.playcount.games.automaton.Transition;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.symbolic.Cells;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Junction;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Binder;
import org.playcount.games.term.Failure;
import org.playcount.games.term.Judgement;
import org.playcount.games.term.Profile;
import org.playcount.games.term.Sort;
import org.playcount.games.term.SourceRange;

/**
 * The product of two terms without hidden draws, which fails just if one has a complete play that the other lacks. Both get the
 * same moves of the context. Once their own moves differ, either goes on alone, and the product fails if that one ends.
 */
public final class Lockstep {
    /** The tag of the draw that says which term goes on alone. No identifier is spelt so. */
    public static final String SIDE = "which term";

    /** A node of each term; null for a term that has dropped out. */
    private record Pair(FlowGraph.@Nullable Node left, FlowGraph.@Nullable Node right) {
        FlowGraph.@Nullable Node of(int side) {
            return side == 0 ? left : right;
        }

        Pair with(int side, FlowGraph.@Nullable Node node) {
            return side == 0 ? new Pair(node, right) : new Pair(left, node);
        }
    }

    /** A move, with the step of a call that goes with it. A failure has no move. */
    private record Turn(@Nullable Step step, @Nullable Move move, FlowGraph.Node to) {
        boolean isLast() {
            return move == null || move.isFinal();
        }
    }

    private enum Kind {
        SILENT,
        ROUND,
        MOVE,
        DEAD
    }

    private final FlowGraph product = new FlowGraph();
    private final Map<Pair, FlowGraph.Node> nodes = new HashMap<>();
    private final Deque<Pair> open = new ArrayDeque<>();
    private final Map<FlowGraph.Node, Boolean> silentRounds = new HashMap<>();
    private final List<Predicate<Step.Loop>> ends;
    private final OptionalInt shorterThan;
    private final SourceRange range;
    // Each term numbers its registers below this.
    private final int registers;
    private final Variable length;

    private Lockstep(List<Predicate<Step.Loop>> ends, OptionalInt shorterThan, int registers, SourceRange range) {
        this.registers = registers;
        this.length = new Variable(2 * registers, "Moves", Sort.INT, Interval.ALL);
        this.ends = ends;
        this.shorterThan = shorterThan;
        this.range = range;
    }

    /** Whether neither term has a hidden draw, and inputs of one name have the same values. */
    public static boolean suits(Automaton left, Automaton right) {
        Map<String, List<Object>> values = new HashMap<>();
        return Stream.of(left, right)
                .flatMap(term -> term.transitions().stream())
                .map(Transition::move)
                .allMatch(move -> move == null
                        || !(move.data() instanceof Move.Drawn drawn)
                        || (!drawn.input().isBuiltin()
                                && values.computeIfAbsent(move.tag(), absent -> valuesOf(drawn.input()))
                                        .equals(valuesOf(drawn.input()))));
    }

    private static List<Object> valuesOf(Input input) {
        return List.of(
                Interval.of(input.profile().hull().orElse(input.domain())),
                input.profile().gaps().stream().filter(gap -> !gap.isEmpty()).toList());
    }

    /**
     * Builds the product of two terms that suit.
     *
     * @param ends for each term, the loops that are taken to end. While only one term is in another loop, it may never come back
     * @param shorterThan if present, only plays with fewer moves count
     */
    public static Automaton of(
            List<Automaton> terms, List<Predicate<Step.Loop>> ends, OptionalInt shorterThan, Budget budget) {
        List<FlowGraph> graphs = terms.stream().map(FlowGraph::of).toList();
        int registers = 1
                + graphs.stream()
                        .flatMap(graph -> graph.edges().stream())
                        .flatMap(edge -> edge.written().stream())
                        .mapToInt(Variable::number)
                        .max()
                        .orElse(0);
        Lockstep lockstep =
                new Lockstep(ends, shorterThan, registers, terms.get(0).range());
        FlowGraph product = lockstep.product;
        Pair start = new Pair(graphs.get(0).initial, lockstep.renamed(graphs.get(1)).initial);
        lockstep.nodes.put(start, product.initial);
        lockstep.open.add(start);
        while (!lockstep.open.isEmpty()) {
            budget.check();
            lockstep.expand(lockstep.open.pop());
        }
        return Passes.contracted(product, terms.get(0), budget);
    }

    private FlowGraph renamed(FlowGraph graph) {
        UnaryOperator<Variable> renamed = register ->
                new Variable(registers + register.number(), register.name() + "₂", register.sort(), register.range());
        Set<Variable> arrays = graph.edges().stream()
                .filter(edge -> edge.step instanceof Step.Assign assign && assign.value() instanceof Cells)
                .flatMap(edge -> edge.written().stream())
                .collect(Collectors.toSet());
        Substitution renaming = new Substitution(atom -> !(atom instanceof Variable register)
                        ? null
                        : arrays.contains(register)
                                ? Cells.in(renamed.apply(register))
                                : Sum.of(renamed.apply(register)))
                .deferring();
        for (FlowGraph.Edge edge : graph.edges()) {
            Step step = edge.step == null ? null : edge.step.substitute(renaming);
            edge.step = step instanceof Step.Assign assign
                    ? new Step.Assign(renamed.apply(assign.register()), assign.value(), assign.range())
                    : step;
            Move move = edge.move == null ? null : edge.move.substitute(renaming);
            edge.move = move != null && move.data() instanceof Move.Drawn drawn
                    ? move.with(new Move.Drawn(renamed.apply(drawn.register()), drawn.input()))
                    : move;
        }
        return graph;
    }

    private FlowGraph.Node nodeOf(Pair pair) {
        return nodes.computeIfAbsent(pair, absent -> {
            open.add(pair);
            return product.newNode();
        });
    }

    private Kind kindOf(FlowGraph.@Nullable Node node) {
        if (node == null || node.out.isEmpty()) {
            return Kind.DEAD;
        }
        FlowGraph.Edge edge = node.out.get(0);
        if (edge.step instanceof Step.Loop loop) {
            return loop.event() == Step.LoopEvent.ROUND && silentRounds.computeIfAbsent(node, Lockstep::hasSilentCycle)
                    ? Kind.ROUND
                    : Kind.SILENT;
        }
        return edge.move != null || edge.step instanceof Step.Nesting || edge.step instanceof Step.Fail
                ? Kind.MOVE
                : Kind.SILENT;
    }

    private static boolean hasSilentCycle(FlowGraph.Node round) {
        return Reachable.from(
                        List.of(round.out.get(0).to),
                        node -> node.out.stream()
                                .filter(edge -> edge.move == null)
                                .map(edge -> edge.to)
                                .toList())
                .contains(round);
    }

    private void expand(Pair pair) {
        FlowGraph.Node from = nodeOf(pair);
        product.cursor = from;
        List<Kind> kinds = List.of(kindOf(pair.left), kindOf(pair.right));
        int side = kinds.indexOf(
                kinds.contains(Kind.SILENT) ? Kind.SILENT : kinds.contains(Kind.ROUND) ? Kind.ROUND : Kind.MOVE);
        if (side < 0) {
            diverge();
            return;
        }
        FlowGraph.Node node = requireNonNull(pair.of(side));
        if (kinds.get(side) == Kind.SILENT) {
            for (FlowGraph.Edge edge : node.out) {
                product.cursor = from;
                product.go(
                        nodeOf(pair.with(side, edge.to)),
                        edge.step instanceof Step.Branch || edge.step instanceof Step.Assign ? edge.step : null,
                        null);
            }
        } else if (kinds.get(side) == Kind.ROUND) {
            round(pair, side, kinds.get(1 - side));
        } else {
            for (Turn turn : turnsAt(node)) {
                product.cursor = from;
                if (kinds.get(1 - side) == Kind.DEAD) {
                    alone(side, turn);
                } else {
                    together(pair, turn);
                }
            }
        }
    }

    /** A round of a silent loop is a cut point of the product, and rounds of both terms go in step. */
    private void round(Pair pair, int side, Kind other) {
        FlowGraph.Edge edge = requireNonNull(pair.of(side)).out.get(0);
        Pair next = pair.with(side, edge.to);
        product.step(new Step.Loop(nodes.size(), Step.LoopEvent.TEST, range));
        if (other == Kind.ROUND) {
            next = next.with(1 - side, requireNonNull(pair.of(1 - side)).out.get(0).to);
        }
        if (other == Kind.MOVE && !ends.get(side).test((Step.Loop) requireNonNull(edge.step))) {
            either(next, pair.with(side, null));
        } else {
            product.go(nodeOf(next), null, null);
        }
    }

    private static List<Turn> turnsAt(FlowGraph.Node node) {
        return node.out.stream()
                .map(edge -> edge.move != null || edge.step instanceof Step.Fail
                        ? new Turn(null, edge.move, edge.to)
                        : new Turn(edge.step, edge.to.out.get(0).move, edge.to.out.get(0).to))
                .toList();
    }

    private void alone(int side, Turn turn) {
        if (turn.isLast() && shorterThan.orElse(3) <= 2) {
            diverge();
        } else if (turn.isLast()) {
            fail();
        } else {
            play(turn);
            product.go(nodeOf(new Pair(null, null).with(side, turn.to)), null, null);
        }
    }

    private void together(Pair pair, Turn left) {
        Optional<Turn> alike = turnsAt(requireNonNull(pair.right)).stream()
                .filter(right -> shapeOf(right).equals(shapeOf(left)))
                .findFirst();
        Move move = left.move;
        if (alike.isPresent()) {
            Turn right = alike.get();
            List<Sum> ours = move == null || move.player() == Move.Player.O ? List.of() : move.operands();
            Formula same = Junction.all(IntStream.range(0, ours.size())
                    .mapToObj(i -> Comparison.equal(
                            ours.get(i), requireNonNull(right.move).operands().get(i)))
                    .toList());
            FlowGraph.Node agreeing = same.isTrue() ? product.cursor : product.decide(same, range);
            FlowGraph.Node differing = product.cursor;
            product.cursor = agreeing;
            if (left.isLast()) {
                diverge();
            } else {
                play(left);
                if (requireNonNull(move).data() instanceof Move.Drawn drawn) {
                    product.step(new Step.Assign(
                            ((Move.Drawn) requireNonNull(
                                            requireNonNull(right.move).data()))
                                    .register(),
                            Sum.of(drawn.register()),
                            range));
                }
                product.go(nodeOf(new Pair(left.to, right.to)), null, null);
            }
            if (same.isTrue()) {
                return;
            }
            product.cursor = differing;
        }
        either(pair.with(1, null), pair.with(0, null));
    }

    private static List<Object> shapeOf(Turn turn) {
        return turn.move == null ? List.of() : List.of(turn.move.kind(), turn.move.tag());
    }

    private void play(Turn turn) {
        if (shorterThan.isPresent() && requireNonNull(turn.move).player() == Move.Player.P) {
            // The context has opened, and will answer this move; and then the last move is still to come.
            product.step(new Step.Assign(length, Sum.of(length).plus(Sum.of(BigInteger.TWO)), range));
            FlowGraph.Node within = product.decide(
                    Comparison.atLeast(Sum.of(BigInteger.valueOf(shorterThan.getAsInt() - 3L)), Sum.of(length)), range);
            diverge();
            product.cursor = within;
        }
        boolean opens = product.cursor.equals(product.initial);
        product.move(turn.step, requireNonNull(turn.move));
        if (opens) {
            product.step(new Step.Assign(length, Sum.ZERO, range));
        }
    }

    private void either(Pair one, Pair other) {
        Variable side = new Variable(2 * registers + 1, "Side", Sort.BOOL, Interval.TRUTH);
        Input input = new Input(new Binder(SIDE, range), "Side", Sort.BOOL, Range.of(0, 1), Profile.UNIFORM);
        product.move(null, new Move(Move.Player.P, Move.Kind.QUESTION, SIDE, null, null, range));
        product.move(null, new Move(Move.Player.O, Move.Kind.ANSWER, SIDE, null, new Move.Drawn(side, input), range));
        FlowGraph.Node first = product.decide(Sum.of(side).isTrue(), range);
        product.go(nodeOf(other), null, null);
        product.cursor = first;
        product.go(nodeOf(one), null, null);
    }

    private void diverge() {
        product.go(product.end(State.Kind.DIVERGENT), new Step.Diverge(range), null);
    }

    private void fail() {
        product.move(
                new Step.Fail(Failure.ABORT, range),
                new Move(Move.Player.P, Move.Kind.RUN, Judgement.ABORT, null, null, range));
        product.go(
                product.end(State.Kind.FAILED),
                null,
                new Move(Move.Player.O, Move.Kind.DONE, Judgement.ABORT, null, null, range));
    }
}
