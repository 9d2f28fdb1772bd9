package org.playcount.games.passes;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.playcount.base.numbers.Range;
import org.playcount.games.automaton.Input;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.symbolic.Choice;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Junction;
import org.playcount.games.symbolic.Operation;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Binder;
import org.playcount.games.term.Operator;
import org.playcount.games.term.Profile;
import org.playcount.games.term.Sort;
import org.playcount.games.term.SourceRange;

/** Writes the steps by which a run follows one product of accumulators; see {@link Accumulators#moment}. */
final class Marker {
    final Variable weight;

    private final FlowGraph graph;
    private final Dependence dependence;
    private final SourceRange range;
    private final Variable marker;
    private final Variable choice;

    Marker(FlowGraph graph, Dependence dependence, SourceRange range) {
        this.graph = graph;
        this.dependence = dependence;
        this.range = range;
        this.weight = graph.newRegister("Weight", Sort.INT, Interval.ALL);
        this.marker = graph.newRegister("Marker", Sort.INT, Interval.ALL);
        this.choice = graph.newRegister("Choice", Sort.INT, Interval.ALL);
        FlowGraph.Node after = graph.cut(graph.initial.out.get(0));
        graph.step(new Step.Assign(weight, Sum.ONE, range));
        graph.go(after, new Step.Assign(marker, Sum.ZERO, range), null);
    }

    /** The coefficients read the registers as they are before an assignment, or after a draw. */
    void follow(FlowGraph.Edge edge, List<Dependence.Share> shares) {
        Step step = edge.step;
        Move answer = edge.answer().isPresent() ? edge.move : null;
        edge.step = null;
        edge.move = answer == null ? edge.move : null;
        FlowGraph.Node after = graph.cut(edge);
        Map<Monomials.Product, List<Dependence.Share>> options = shares.stream()
                .collect(Collectors.groupingBy(Dependence.Share::before, LinkedHashMap::new, Collectors.toList()));
        int choices = options.values().stream().mapToInt(List::size).max().orElse(1);
        Sum chosen = choices == 1 ? Sum.ZERO : draw(choices);
        Sum factor = Sum.ZERO;
        Sum next = Sum.ZERO;
        for (List<Dependence.Share> same : options.values()) {
            for (int i = 0; i < same.size(); i++) {
                Dependence.Share share = same.get(i);
                Formula picked = Junction.all(List.of(
                        Comparison.equal(Sum.of(marker), numberOf(share.before())),
                        Comparison.equal(chosen, Sum.of(BigInteger.valueOf(i)))));
                factor = Choice.of(picked, share.coefficient().times(BigInteger.valueOf(choices)), factor);
                next = Choice.of(picked, numberOf(share.after()), next);
            }
        }
        graph.step(new Step.Assign(weight, Operation.apply(Operator.TIMES, Sum.of(weight), factor), range));
        graph.step(new Step.Assign(marker, next, range));
        graph.go(after, step, answer == null ? null : answer.with(new Move.Given(Sum.of(weight), Sort.INT)));
    }

    private Sum numberOf(Monomials.Product product) {
        return Sum.of(BigInteger.valueOf(dependence.numberOf(product)));
    }

    private Sum draw(int choices) {
        Input input = new Input(
                new Binder(choice.name(), range), choice.name(), Sort.INT, Range.of(0, choices - 1L), Profile.UNIFORM);
        graph.move(
                null,
                new Move(Move.Player.O, Move.Kind.ANSWER, choice.name(), null, new Move.Drawn(choice, input), range));
        return Sum.of(choice);
    }
}
