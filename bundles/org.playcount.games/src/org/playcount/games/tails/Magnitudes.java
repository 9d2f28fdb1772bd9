package org.playcount.games.tails;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Budget;
import org.playcount.base.graphs.StrongComponents;
import org.playcount.games.automaton.DrawDistribution;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.flow.Definitions;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.symbolic.Atom;
import org.playcount.games.symbolic.Cells;
import org.playcount.games.symbolic.Choice;
import org.playcount.games.symbolic.Expression;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Lookup;
import org.playcount.games.symbolic.Operation;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Operator;

/**
 * Bounds the absolute value of what each edge writes, given that no loop exceeds its {@link RoundBound}. Definitions that
 * feed each other must only add to one of their own values, so that they grow by at most their increments in each round.
 */
final class Magnitudes {
    /** At most so many times the greatest value of a cycle of definitions, plus the rest. */
    private record Size(BigInteger carried, Growth rest) {
        static Size of(Growth growth) {
            return new Size(BigInteger.ZERO, growth);
        }
    }

    private record Use(FlowGraph.Node node, Variable register) {}

    private final FlowGraph graph;
    private final Budget budget;
    private final Map<Use, List<FlowGraph.Edge>> definitions = new HashMap<>();
    private final Map<FlowGraph.Edge, Set<FlowGraph.Edge>> cycles = new HashMap<>();
    private final Map<FlowGraph.Node, List<Integer>> loopsAround = new HashMap<>();

    // An entry is empty while it is being worked out.
    private final Map<FlowGraph.Edge, Optional<Growth>> written = new HashMap<>();
    private final Map<Integer, Optional<Growth>> rounds = new HashMap<>();

    private Growth loopsRun = Growth.ZERO;
    private @Nullable AbstractProcess process;

    Magnitudes(FlowGraph graph, Budget budget) {
        this.graph = graph;
        this.budget = budget;
        graph.sort();
        loopsAround.put(graph.initial, List.of());
        for (FlowGraph.Edge edge : graph.edges()) {
            List<Integer> loops = new ArrayList<>(requireNonNull(loopsAround.get(edge.from)));
            if (edge.step instanceof Step.Loop loop && loop.event() == Step.LoopEvent.ENTER) {
                loops.add(loop.number());
            } else if (edge.step instanceof Step.Loop loop && loop.event() == Step.LoopEvent.EXIT) {
                loops.remove((Integer) loop.number());
            }
            loopsAround.putIfAbsent(edge.to, loops);
        }
    }

    ResultTail ofResult() {
        Growth size = Growth.ZERO;
        for (FlowGraph.Edge edge : graph.edges()) {
            size = size.max(edge.answer().map(answer -> at(edge.from, answer)).orElse(Growth.ZERO));
        }
        return new ResultTail(size, loopsRun);
    }

    private Growth at(FlowGraph.Node node, Expression value) {
        return new Reading(node, Set.of()).of(value).rest;
    }

    private List<FlowGraph.Edge> definitionsOf(FlowGraph.Node node, Variable register) {
        return definitions.computeIfAbsent(
                new Use(node, register), absent -> Definitions.reaching(node, register, budget));
    }

    private Growth writtenBy(FlowGraph.Edge definition) {
        if (!cycles.containsKey(definition)) {
            for (List<FlowGraph.Edge> component : StrongComponents.of(List.of(definition), this::feeding)) {
                Set<FlowGraph.Edge> cycle = new LinkedHashSet<>(component);
                component.forEach(member -> cycles.putIfAbsent(member, cycle));
            }
        }
        Set<FlowGraph.Edge> cycle = requireNonNull(cycles.get(definition));
        return memoised(written, cycle.iterator().next(), () -> writtenBy(cycle));
    }

    /** The definitions that a definition reads, unless their cycles are known or its value has a finite range anyway. */
    private List<FlowGraph.Edge> feeding(FlowGraph.Edge definition) {
        return cycles.containsKey(definition)
                ? List.of()
                : definition.operands().stream()
                        .filter(operand -> finite(operand).isEmpty())
                        .flatMap(operand -> operand.variables().stream())
                        .flatMap(register -> definitionsOf(definition.from, register).stream())
                        .toList();
    }

    private Growth writtenBy(Set<FlowGraph.Edge> cycle) {
        Growth start = Growth.ZERO;
        Growth gained = Growth.ZERO;
        for (FlowGraph.Edge definition : cycle) {
            Reading reading = new Reading(definition.from, cycle);
            Size size = reading.writtenBy(definition);
            if (size.carried.compareTo(BigInteger.ONE) > 0) {
                throw new NoBound();
            } else if (size.carried.signum() == 0) {
                start = start.max(size.rest);
            } else if (!size.rest.equals(Growth.ZERO)) {
                gained = gained.plus(size.rest.times(visitsOf(definition.from)));
            }
            start = start.max(reading.entering);
        }
        return start.plus(gained);
    }

    private Growth visitsOf(FlowGraph.Node node) {
        return requireNonNull(loopsAround.get(node)).stream()
                .map(loop -> memoised(rounds, loop, () -> roundsOf(loop)).plus(Growth.ONE))
                .reduce(Growth.ONE, Growth::times);
    }

    private Growth roundsOf(int number) {
        if (process == null) {
            process = AbstractProcess.of(graph, budget);
        }
        RoundBound bound = RoundBound.of(number, process, graph, budget);
        Growth distance = Growth.ZERO;
        for (FlowGraph.Edge edge : graph.edges()) {
            if (edge.step instanceof Step.Loop loop
                    && loop.number() == number
                    && loop.event() == Step.LoopEvent.ENTER) {
                distance = distance.max(at(edge.from, bound.distance()));
                Growth entries = visitsOf(edge.from);
                loopsRun = loopsRun.plus(entries);
            }
        }
        return bound.rounds(distance);
    }

    /** A bound that depends on itself is none. */
    private static <K> Growth memoised(Map<K, Optional<Growth>> known, K key, Supplier<Growth> work) {
        if (known.putIfAbsent(key, Optional.empty()) == null) {
            known.put(key, Optional.of(work.get()));
        }
        return requireNonNull(known.get(key)).orElseThrow(NoBound::new);
    }

    private static Optional<Growth> finite(Expression value) {
        Interval range =
                value instanceof Sum sum ? sum.range() : value instanceof Atom atom ? atom.range() : Interval.ALL;
        return finite(range);
    }

    private static Optional<Growth> finite(Interval range) {
        return range.least() == null || range.greatest() == null
                ? Optional.empty()
                : Optional.of(Growth.of(range.least()).max(Growth.of(range.greatest())));
    }

    /** Bounds the expressions at one node. */
    private final class Reading {
        private final FlowGraph.Node node;
        private final Set<FlowGraph.Edge> cycle;
        private final Map<Expression, Size> known = new HashMap<>();

        // The greatest value with which a register that was read can enter the cycle.
        private Growth entering = Growth.ZERO;

        Reading(FlowGraph.Node node, Set<FlowGraph.Edge> cycle) {
            this.node = node;
            this.cycle = cycle;
        }

        Size writtenBy(FlowGraph.Edge definition) {
            Move.Drawn drawn = definition.drawn().orElse(null);
            if (drawn == null) {
                return greatestOf(definition.operands());
            } else if (drawn.distribution() instanceof DrawDistribution.Uniform ends) {
                return greatestOf(ends.operands());
            } else if (drawn.distribution() instanceof DrawDistribution.Convolution sum) {
                return of(sum.greatest());
            }
            return Size.of(finite(drawn.input().draw(0)).orElseThrow(NoBound::new));
        }

        Size of(Expression value) {
            Size size = known.get(value);
            if (size == null) {
                budget.check();
                size = finite(value).map(Size::of).orElseGet(() -> ofUnbounded(value));
                known.put(value, size);
            }
            return size;
        }

        private Size ofUnbounded(Expression value) {
            if (value instanceof Sum sum) {
                Size total = Size.of(Growth.of(sum.constant()));
                for (int i = 0; i < sum.atoms().size(); i++) {
                    Size atom = of(sum.atoms().get(i));
                    BigInteger factor = sum.coefficientAt(i).abs();
                    total = new Size(
                            total.carried.add(atom.carried.multiply(factor)),
                            total.rest.plus(atom.rest.times(Growth.of(factor))));
                }
                return total;
            } else if (value instanceof Variable register) {
                return ofRegister(register);
            } else if (value instanceof Choice choice) {
                return greatestOf(List.of(choice.whenTrue(), choice.whenFalse()));
            } else if (value instanceof Lookup lookup) {
                return of(lookup.array());
            } else if (value instanceof Cells cells) {
                return greatestOf(Stream.concat(
                                Stream.of(cells.base()), cells.writes().stream().map(Cells.Write::value))
                        .toList());
            }
            Operation operation = (Operation) value;
            Size left = of(operation.left());
            if (operation.operator().divides()) {
                return left;
            }
            Size right = of(operation.right());
            if (operation.operator() != Operator.TIMES || left.carried.signum() + right.carried.signum() > 0) {
                throw new NoBound();
            }
            return Size.of(left.rest.times(right.rest));
        }

        private Size ofRegister(Variable register) {
            List<FlowGraph.Edge> sources = definitionsOf(node, register);
            Growth outside = sources.stream()
                    .filter(source -> !cycle.contains(source))
                    .map(Magnitudes.this::writtenBy)
                    .reduce(Growth.ZERO, Growth::max);
            if (sources.stream().noneMatch(cycle::contains)) {
                return Size.of(outside);
            }
            entering = entering.max(outside);
            return new Size(BigInteger.ONE, Growth.ZERO);
        }

        private Size greatestOf(List<? extends Expression> values) {
            return values.stream()
                    .map(this::of)
                    .reduce((one, other) -> new Size(one.carried.max(other.carried), one.rest.max(other.rest)))
                    .orElseThrow();
        }
    }
}
