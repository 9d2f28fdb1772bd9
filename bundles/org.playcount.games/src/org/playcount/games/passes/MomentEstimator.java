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

/**
 * Emits an unbiased estimator of a {@link MomentRecurrence}, as in the von Neumann–Ulam method. In place of the
 * accumulators, a run holds the number of one monomial, the marker, and a weight. Where that monomial contributes to
 * several later ones, the run picks one at random, and multiplies the weight by the coefficient and by the number of
 * choices.
 */
final class MomentEstimator {
    final Variable weight;
    final Variable choice;

    private final FlowGraph graph;
    private final MomentRecurrence recurrence;
    private final SourceRange range;
    private final Variable marker;

    private final int part;
    // The sign of the weight so far, times the part.
    private final Variable sign;

    /** @param part 1 or −1 to count only the runs whose weight has that sign, by its size; 0 to count all with their signs */
    MomentEstimator(FlowGraph graph, MomentRecurrence recurrence, int part, SourceRange range) {
        this.part = part;
        this.sign = graph.newRegister("Sign", Sort.INT, Interval.ALL);
        this.graph = graph;
        this.recurrence = recurrence;
        this.range = range;
        this.weight = graph.newRegister("Weight", Sort.INT, Interval.ALL);
        this.marker = graph.newRegister("Marker", Sort.INT, Interval.ALL);
        this.choice = graph.newRegister("Choice", Sort.INT, Interval.ALL);
        FlowGraph.Node after = graph.cut(graph.initial.out.get(0));
        graph.step(new Step.Assign(weight, Sum.ONE, range));
        graph.step(new Step.Assign(sign, Sum.of(BigInteger.valueOf(part)), range));
        graph.go(after, new Step.Assign(marker, Sum.ZERO, range), null);
    }

    /**
     * Emits the updates of marker and weight at an edge. Coefficients read the registers before an assignment, or after
     * a draw.
     */
    void follow(FlowGraph.Edge edge, List<MomentRecurrence.Contribution> contributions) {
        Step step = edge.step;
        Move answer = edge.answer().isPresent() ? edge.move : null;
        edge.step = null;
        edge.move = answer == null ? edge.move : null;
        FlowGraph.Node after = graph.cut(edge);
        Map<RegisterPolynomial.Monomial, List<MomentRecurrence.Contribution>> options = contributions.stream()
                .collect(Collectors.groupingBy(
                        MomentRecurrence.Contribution::before, LinkedHashMap::new, Collectors.toList()));
        int choices = options.values().stream().mapToInt(List::size).max().orElse(1);
        Sum chosen = choices == 1 ? Sum.ZERO : draw(choices);
        Sum factor = Sum.ZERO;
        Sum next = Sum.ZERO;
        for (List<MomentRecurrence.Contribution> same : options.values()) {
            for (int i = 0; i < same.size(); i++) {
                MomentRecurrence.Contribution contribution = same.get(i);
                Formula picked = Junction.all(List.of(
                        Comparison.equal(Sum.of(marker), numberOf(contribution.before())),
                        Comparison.equal(chosen, Sum.of(BigInteger.valueOf(i)))));
                factor = Choice.of(picked, contribution.coefficient().times(BigInteger.valueOf(choices)), factor);
                next = Choice.of(picked, numberOf(contribution.after()), next);
            }
        }
        if (part != 0) {
            graph.step(new Step.Assign(
                    sign,
                    Choice.of(
                            Comparison.atLeast(factor, Sum.ZERO),
                            Sum.of(sign),
                            Sum.of(sign).negate()),
                    range));
            factor = answer == null
                    ? Operation.absolute(factor)
                    : Choice.of(Comparison.atLeast(Sum.of(sign), Sum.ONE), Operation.absolute(factor), Sum.ZERO);
        }
        graph.step(new Step.Assign(weight, Operation.apply(Operator.TIMES, Sum.of(weight), factor), range));
        graph.step(new Step.Assign(marker, next, range));
        graph.go(after, step, answer == null ? null : answer.with(new Move.Given(Sum.of(weight), Sort.INT)));
    }

    private Sum numberOf(RegisterPolynomial.Monomial monomial) {
        return Sum.of(BigInteger.valueOf(recurrence.numberOf(monomial)));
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
