package org.playcount.games.passes;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Range;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.flow.Definitions;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.symbolic.Atom;
import org.playcount.games.symbolic.Bits;
import org.playcount.games.symbolic.Expression;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Operation;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Profile;
import org.playcount.games.term.Sort;

/**
 * Splits a uniform draw of a word into independent draws of its bit fields, where masks and shifts cut it. Each mask and
 * shift is then a sum of fields. Left whole, the word would need a quotient for each cut, and all of those depend on each other.
 */
final class BitFields {
    /** A word that is cut in fewer places stays whole. */
    private static final Threshold WORD_CUTS = new Threshold("WORD_CUTS", 1, 4);

    /** A narrower word stays whole. */
    private static final Threshold SPLIT_WORD_BITS = new Threshold("SPLIT_WORD_BITS", 2, 12);

    private final FlowGraph graph;
    private final Budget budget;
    private final Set<FlowGraph.Edge> fields = new HashSet<>();

    BitFields(FlowGraph graph, Budget budget) {
        this.graph = graph;
        this.budget = budget;
    }

    /** Tells whether a word was split. A mask of a shifted word shows its cuts only once the shift is a sum, so this goes in rounds. */
    boolean run() {
        while (splitAll()) {
            graph.dropUnreachable();
        }
        return !fields.isEmpty();
    }

    private boolean splitAll() {
        if (graph.edges().stream().noneMatch(this::drawsWord)) {
            return false;
        }
        Map<FlowGraph.Edge, NavigableSet<Integer>> cuts = new LinkedHashMap<>();
        for (FlowGraph.Edge edge : graph.edges()) {
            budget.check();
            edge.operands().stream()
                    .flatMap(operand -> operand.subexpressions().stream())
                    .forEach(part -> addCuts(edge, part, cuts));
        }
        cuts.entrySet()
                .removeIf(word -> !fields.contains(word.getKey())
                        && word.getValue().size() < budget.thresholds().of(WORD_CUTS));
        if (cuts.isEmpty()) {
            return false;
        }

        Map<FlowGraph.Edge, Map<Atom, FlowGraph.Edge>> reads = new LinkedHashMap<>();
        for (FlowGraph.Edge edge : graph.edges()) {
            for (Variable register : Expression.variablesOf(edge.operands())) {
                drawHeldBy(register, edge.from)
                        .filter(cuts::containsKey)
                        .ifPresent(draw -> reads.computeIfAbsent(edge, absent -> new HashMap<>())
                                .put(register, draw));
            }
        }
        Map<FlowGraph.Edge, Sum> words = new HashMap<>();
        cuts.forEach((draw, positions) -> words.put(draw, split(draw, positions)));
        reads.forEach((edge, held) -> {
            Substitution substitution = inFields(atom -> held.containsKey(atom) ? words.get(held.get(atom)) : null);
            edge.step = edge.step == null ? null : edge.step.substitute(substitution);
            edge.move = edge.move == null ? null : edge.move.substitute(substitution);
        });
        return true;
    }

    /** A residue of a word that may be negative is a choice, whose halves do not simplify apart. */
    private static Substitution inFields(Function<Atom, @Nullable Sum> words) {
        List<Substitution> self = new ArrayList<>(1);
        self.add(new Substitution(
                        atom -> Bits.withOperand(atom, self.get(0)::apply).orElseGet(() -> words.apply(atom)))
                .deferring());
        return self.get(0);
    }

    private void addCuts(FlowGraph.Edge edge, Expression part, Map<FlowGraph.Edge, NavigableSet<Integer>> cuts) {
        if (part instanceof Operation division
                && division.operator().divides()
                && division.right().isConstant()
                && division.right().constant().bitCount() == 1) {
            Sum dividend = division.left();
            for (int i = 0; i < dividend.atoms().size(); i++) {
                BigInteger scale = dividend.coefficientAt(i).abs();
                int position = division.right().constant().getLowestSetBit() - scale.getLowestSetBit();
                if (dividend.atoms().get(i) instanceof Variable register && scale.bitCount() == 1 && position > 0) {
                    drawHeldBy(register, edge.from)
                            .filter(draw -> position < widthOf(draw))
                            .ifPresent(draw -> cuts.computeIfAbsent(draw, absent -> new TreeSet<>())
                                    .add(position));
                }
            }
        }
    }

    /** The word whose latest value the register has at the node: as the draw's own register, or as a copy that is made at once. */
    private Optional<FlowGraph.Edge> drawHeldBy(Variable register, FlowGraph.Node node) {
        Collection<FlowGraph.Edge> writers = Definitions.reaching(node, register, budget);
        if (writers.size() != 1) {
            return Optional.empty();
        }
        FlowGraph.Edge writer = writers.iterator().next();
        if (writer.step instanceof Step.Assign copy
                && copy.value() instanceof Sum value
                && writer.from.in.size() == 1) {
            FlowGraph.Edge before = writer.from.in.get(0);
            return Optional.of(before)
                    .filter(draw -> drawsWord(draw)
                            && Sum.of(draw.written().orElseThrow()).equals(value));
        }
        return Optional.of(writer).filter(this::drawsWord);
    }

    private boolean drawsWord(FlowGraph.Edge edge) {
        return edge.drawn()
                        .filter(drawn -> drawn.distribution() == null)
                        .map(Move.Drawn::input)
                        .filter(input -> input.sort() == Sort.INT
                                && input.domain() != null
                                && !input.profile().chosen()
                                && input.bands().size() == 1
                                && input.values().bitCount() == 1)
                        .isPresent()
                && requireNonNull(edge.move).kind() == Move.Kind.ANSWER
                && (fields.contains(edge)
                        || widthOf(edge) >= budget.thresholds().of(SPLIT_WORD_BITS));
    }

    private static int widthOf(FlowGraph.Edge draw) {
        return draw.drawn().orElseThrow().input().values().getLowestSetBit();
    }

    /** Draws the fields in the word's place, and gives the word as their sum. */
    private Sum split(FlowGraph.Edge draw, NavigableSet<Integer> positions) {
        Move answer = requireNonNull(draw.move);
        Move.Drawn word = draw.drawn().orElseThrow();
        int width = widthOf(draw);
        Sum value = Sum.of(word.input().bands().get(0).values().first());
        FlowGraph.Node after = graph.cut(draw);
        for (int low = 0, high; low < width; low = high) {
            high = requireNonNullElse(positions.higher(low), width);
            Range values = new Range(
                    BigInteger.ZERO, BigInteger.ONE.shiftLeft(high - low).subtract(BigInteger.ONE));
            Variable field =
                    graph.newRegister(word.register().name() + " from bit " + low, Sort.INT, Interval.of(values));
            Move drawing = answer.with(new Move.Drawn(field, word.input().over(values, Profile.UNIFORM)));
            if (low == 0) {
                draw.move = drawing;
                fields.add(draw);
            } else {
                graph.move(null, new Move(Move.Player.P, Move.Kind.QUESTION, answer.tag(), null, null, answer.range()));
                fields.add(graph.go(graph.newNode(), null, drawing));
            }
            value = value.plus(Sum.of(field).times(BigInteger.ONE.shiftLeft(low)));
        }
        graph.go(after, new Step.Assign(word.register(), value, answer.range()), null);
        return value;
    }
}
