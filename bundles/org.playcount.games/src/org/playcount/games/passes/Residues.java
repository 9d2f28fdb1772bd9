package org.playcount.games.passes;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Integers;
import org.playcount.games.automaton.Step;
import org.playcount.games.construction.Intervals;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.symbolic.Atom;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Operation;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Operator;
import org.playcount.games.term.Sort;
import org.playcount.games.term.SourceRange;

/**
 * Gives a counter whose remainder is read a second register, which counts modulo the divisor. The counter itself is then often
 * dead, an accumulator, or only compared with a loop's bound.
 */
final class Residues {
    /** A counter whose divisors have a greater common multiple is left as it is. */
    private static final Threshold LARGEST_MODULUS = new Threshold("LARGEST_MODULUS", 2, 256);

    private final Map<Variable, BigInteger> moduli = new LinkedHashMap<>();
    private final Map<Variable, Variable> residues = new HashMap<>();

    private Residues() {}

    static void run(FlowGraph graph, Budget budget) {
        new Residues().rewrite(graph, budget);
    }

    private void rewrite(FlowGraph graph, Budget budget) {
        Set<Variable> counters = graph.edges().stream()
                .filter(edge -> edge.increment().isPresent())
                .map(edge -> edge.written().orElseThrow())
                .collect(Collectors.toSet());
        graph.edges().forEach(edge -> edge.drawn().ifPresent(drawn -> counters.remove(drawn.register())));
        Map<FlowGraph.Edge, List<Operation>> reading = new LinkedHashMap<>();
        for (FlowGraph.Edge edge : counters.isEmpty() ? List.<FlowGraph.Edge>of() : graph.edges()) {
            for (Operation remainder : remaindersOn(edge)) {
                for (Atom atom : remainder.left().atoms()) {
                    if (atom instanceof Variable counter && counters.contains(counter)) {
                        moduli.merge(counter, remainder.right().constant(), Integers::lcm);
                        reading.computeIfAbsent(edge, absent -> new ArrayList<>())
                                .add(remainder);
                    }
                }
            }
        }
        moduli.values().removeIf(modulus -> !budget.thresholds().admit(modulus, LARGEST_MODULUS));
        if (moduli.isEmpty()) {
            return;
        }
        reading.values()
                .forEach(remainders -> remainders.removeIf(
                        remainder -> Collections.disjoint(remainder.left().atoms(), moduli.keySet())));
        moduli.forEach((counter, modulus) -> {
            Variable residue = graph.newRegister(
                    counter.name() + " % " + modulus,
                    Sort.INT,
                    new Interval(BigInteger.ZERO, modulus.subtract(BigInteger.ONE)));
            residues.put(counter, counter.identifier().map(residue::holding).orElse(residue));
        });
        Set<Intervals.Claim> proved = Intervals.proved(
                graph,
                reading.entrySet().stream()
                        .flatMap(read ->
                                read.getValue().stream().map(remainder -> isNotNegative(read.getKey(), remainder)))
                        .toList(),
                SourceRange.NOWHERE,
                budget);
        reading.forEach((edge, remainders) ->
                read(edge, remainders, remainder -> proved.contains(isNotNegative(edge, remainder))));
        for (FlowGraph.Edge edge : graph.edges()) {
            if (edge.step instanceof Step.Assign assign && moduli.containsKey(assign.register())) {
                // The counter's new value may read the old residue, and the new residue may read the old counter.
                Variable residue = requireNonNull(residues.get(assign.register()));
                Variable next = graph.newRegister(residue.name(), Sort.INT, residue.range());
                edge.step = new Step.Assign(
                        next, modulo((Sum) assign.value(), moduli.get(assign.register())), assign.range());
                FlowGraph.Node after = graph.cut(edge);
                graph.step(assign);
                graph.go(after, new Step.Assign(residue, Sum.of(next), assign.range()), null);
            }
        }
    }

    private static List<Operation> remaindersOn(FlowGraph.Edge edge) {
        return edge.operands().stream()
                .flatMap(operand -> operand.subexpressions().stream())
                .flatMap(part -> part instanceof Operation operation
                                && operation.operator() == Operator.REMAINDER
                                && operation.right().isConstant()
                        ? Stream.of(operation)
                        : Stream.empty())
                .toList();
    }

    private static Intervals.Claim isNotNegative(FlowGraph.Edge edge, Operation remainder) {
        return new Intervals.Claim(edge.from, Comparison.atLeast(remainder.left(), Sum.ZERO));
    }

    /** A remainder has the sign of its dividend, which a residue has lost. Only a test for 0 can do without the sign. */
    private void read(FlowGraph.Edge edge, List<Operation> remainders, Predicate<Operation> isNotNegative) {
        Map<Atom, Sum> rewritten = new HashMap<>();
        remainders.forEach(remainder -> rewritten.put(
                remainder, modulo(remainder.left(), remainder.right().constant())));
        if (edge.step instanceof Step.Branch branch) {
            Formula condition = branch.condition().map(test -> {
                Sum residue = rewritten.get(test.form().asAtom());
                return residue != null
                                && test.bound().signum() == 0
                                && (test.relation() == Comparison.Relation.EQUAL
                                        || test.relation() == Comparison.Relation.UNEQUAL)
                        ? Comparison.of(residue, test.relation(), test.bound())
                        : test;
            });
            edge.step = new Step.Branch(condition, branch.decision(), branch.taken(), branch.range());
        }
        remainders.stream().filter(isNotNegative.negate()).forEach(rewritten::remove);
        Substitution substitution = Substitution.of(rewritten).deferring();
        edge.step = edge.step == null ? null : edge.step.substitute(substitution);
        edge.move = edge.move == null ? null : edge.move.substitute(substitution);
    }

    /** The value's residue from 0 to modulus − 1, computed from the residues of its counters where they tell it. */
    private Sum modulo(Sum value, BigInteger modulus) {
        Sum congruent = Sum.of(value.constant().mod(modulus));
        for (int i = 0; i < value.atoms().size(); i++) {
            Atom atom = value.atoms().get(i);
            BigInteger own = moduli.get(atom);
            Atom read = own != null && Integers.divides(modulus, own) ? requireNonNull(residues.get(atom)) : atom;
            congruent = congruent.plus(Sum.of(read).times(value.coefficientAt(i).mod(modulus)));
        }
        Sum divisor = Sum.of(modulus);
        Sum remainder = Operation.apply(Operator.REMAINDER, congruent, divisor);
        return remainder.range().isAtLeast(BigInteger.ZERO)
                ? remainder
                : Operation.apply(Operator.REMAINDER, remainder.plus(divisor), divisor);
    }
}
