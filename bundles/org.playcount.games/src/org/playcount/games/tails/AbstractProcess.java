package org.playcount.games.tails;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Budget;
import org.playcount.base.Numbering;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Weight;
import org.playcount.games.automaton.DrawDistribution;
import org.playcount.games.automaton.Input;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.flow.Liveness;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Profile;

/**
 * A small Markov decision process that can imitate every run of a term. It keeps the values of as many deciding registers as
 * fit, and forgets the others. What a forgotten value would decide is left to an adversary.
 */
final class AbstractProcess {
    /** A node of the flow graph, with the values that are known there. */
    record Place(FlowGraph.Node node, Map<Variable, Sum> known) {}

    /** @param chance at least the true one; nothing if the adversary picks among the arcs */
    record Arc(int from, FlowGraph.Edge edge, OptionalDouble chance, int to) {}

    /** With more places, beyond one for each node, a register is forgotten. */
    private static final Threshold ABSTRACT_PLACES = new Threshold("ABSTRACT_PLACES", 64, 4096);

    // A draw with more values is left to the adversary.
    private static final BigInteger WIDEST_DRAW = BigInteger.valueOf(256);
    private static final double ABOVE = 1 + 0x1p-40;

    private final Numbering<Place> places = new Numbering<>();
    private final List<List<Arc>> arcs = new ArrayList<>();
    private final Liveness deciding;
    private final Set<Variable> forgotten;

    private AbstractProcess(Liveness deciding, Set<Variable> forgotten) {
        this.deciding = deciding;
        this.forgotten = forgotten;
    }

    static AbstractProcess of(FlowGraph graph, Budget budget) {
        Liveness deciding = Liveness.ofDecisions(graph, budget);
        Set<Variable> drawn = graph.edges().stream()
                .flatMap(edge -> edge.drawn().stream())
                .map(Move.Drawn::register)
                .collect(Collectors.toSet());
        long mostPlaces = graph.nodes().size() + budget.thresholds().of(ABSTRACT_PLACES);
        Set<Variable> forgotten = new HashSet<>();
        while (true) {
            AbstractProcess process = new AbstractProcess(deciding, forgotten);
            process.places.numberOf(new Place(graph.initial, Map.of()));
            while (process.arcs.size() < process.size() && process.size() <= mostPlaces) {
                budget.spend(4);
                process.arcs.add(process.leave(process.arcs.size()));
            }
            if (process.arcs.size() == process.size()) {
                return process;
            }
            forgotten.add(process.mostVaried(drawn));
        }
    }

    int size() {
        return places.values().size();
    }

    Place place(int number) {
        return places.values().get(number);
    }

    List<Arc> from(int place) {
        return arcs.get(place);
    }

    Stream<Arc> arcs() {
        return arcs.stream().flatMap(List::stream);
    }

    private List<Arc> leave(int number) {
        Place place = place(number);
        Substitution known = Substitution.of(place.known).deferring();
        List<Arc> leaving = new ArrayList<>();
        for (FlowGraph.Edge edge : place.node.out) {
            Input input = edge.drawn().flatMap(drawn -> inputOf(drawn, known)).orElse(null);
            if (input != null && !forgotten.contains(edge.written().orElseThrow())) {
                for (Profile.Band band : input.bands()) {
                    double chance = new Weight(band.weight(), input.total()).approximate() * ABOVE + Double.MIN_NORMAL;
                    band.values()
                            .forEach(value -> leaving.add(new Arc(
                                    number, edge, OptionalDouble.of(chance), after(place, edge, Sum.of(value)))));
                }
            } else if (!(edge.step instanceof Step.Branch branch
                    && known.apply(branch.condition()).isFalse())) {
                Sum value = edge.step instanceof Step.Assign assign && assign.value() instanceof Sum sum
                        ? known.apply(sum)
                        : null;
                leaving.add(new Arc(number, edge, OptionalDouble.empty(), after(place, edge, value)));
            }
        }
        return leaving;
    }

    private static Optional<Input> inputOf(Move.Drawn drawn, Substitution known) {
        DrawDistribution computed = drawn.distribution();
        Optional<Input> input = Optional.of(drawn.input());
        if (computed != null) {
            List<Sum> operands = computed.substitute(known).operands();
            List<BigInteger> values = operands.stream().map(Sum::constant).toList();
            // The adversary may have led a run past the draw's check with values that no true run has.
            boolean usable = operands.stream().allMatch(Sum::isConstant)
                    && computed.isValidAt(values)
                    && !(computed instanceof DrawDistribution.Convolution
                            && values.get(0).compareTo(WIDEST_DRAW) > 0);
            input = usable ? Optional.of(computed.fix(drawn.input(), values)) : Optional.empty();
        }
        return input.filter(fixed -> fixed.values().compareTo(WIDEST_DRAW) <= 0);
    }

    /** @param value what the edge writes, as far as it is known */
    private int after(Place place, FlowGraph.Edge edge, @Nullable Sum value) {
        Map<Variable, Sum> known = new HashMap<>(place.known);
        edge.written().ifPresent(register -> {
            known.remove(register);
            if (value != null && value.isConstant() && !forgotten.contains(register)) {
                known.put(register, value);
            }
        });
        known.keySet().removeIf(register -> !deciding.isLive(register, edge.to));
        return places.numberOf(new Place(edge.to, known));
    }

    /** Draws are forgotten last, since they carry the chances. */
    private Variable mostVaried(Set<Variable> drawn) {
        Map<Variable, Set<Sum>> values = new HashMap<>();
        places.values()
                .forEach(place -> place.known.forEach(
                        (register, value) -> values.computeIfAbsent(register, absent -> new HashSet<>())
                                .add(value)));
        return values.keySet().stream()
                .max(Comparator.comparing((Variable register) -> !drawn.contains(register))
                        .thenComparing(
                                register -> requireNonNull(values.get(register)).size())
                        .thenComparing(Variable::number))
                .orElseThrow(NoBound::new);
    }
}
