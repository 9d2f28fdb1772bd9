package org.playcount.games.passes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;
import org.playcount.base.graphs.StrongComponents;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Step;
import org.playcount.games.construction.Intervals;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.flow.Liveness;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Sort;

/**
 * The linear recurrences for a moment of a term's result, found backwards like weakest pre-expectations. At each node,
 * the expected power of the result is a linear combination of monomials in the accumulators: registers that can grow
 * without end, and that no decision reads.
 */
final class MomentRecurrence {
    /** The monomial after an edge contains the monomial before the edge with this coefficient. */
    record Contribution(RegisterPolynomial.Monomial before, RegisterPolynomial.Monomial after, Sum coefficient) {}

    private record Place(FlowGraph.Node node, RegisterPolynomial.Monomial monomial) {}

    private record Link(Place to, Sum coefficient) {}

    /** A moment that depends on more monomials is not found. */
    private static final Threshold MOMENTS_TRACKED = new Threshold("MOMENTS_TRACKED", 1, 64);

    private final Set<Variable> growing;
    private final Liveness deciding;
    private final Map<FlowGraph.Edge, List<Contribution>> contributions = new LinkedHashMap<>();
    private final Map<RegisterPolynomial.Monomial, Integer> numbers =
            new HashMap<>(Map.of(RegisterPolynomial.Monomial.EMPTY, 0));
    private final Map<Place, List<Link>> links = new LinkedHashMap<>();
    private final Deque<Place> open = new ArrayDeque<>();

    private MomentRecurrence(FlowGraph graph, Set<Variable> bounded, Budget budget) {
        this.growing = growing(graph);
        growing.removeAll(bounded);
        this.deciding = Liveness.ofDecisions(graph, budget);
    }

    /**
     * Nothing if there is no accumulator, the power is no small polynomial in them, or a loop multiplies an
     * accumulator.
     */
    static Optional<MomentRecurrence> of(Automaton automaton, FlowGraph graph, int power, Budget budget) {
        // A bounded register is taken out of the state too if it can be, and otherwise stays there.
        return of(graph, Set.of(), power, budget).or(() -> {
            Set<Variable> bounded = Intervals.ofAssignments(automaton, budget).entrySet().stream()
                    .filter(range ->
                            range.getValue().least() != null && range.getValue().greatest() != null)
                    .map(Map.Entry::getKey)
                    .collect(Collectors.toSet());
            return of(graph, bounded, power, budget);
        });
    }

    private static Optional<MomentRecurrence> of(FlowGraph graph, Set<Variable> bounded, int power, Budget budget) {
        MomentRecurrence recurrence = new MomentRecurrence(graph, bounded, budget);
        try {
            recurrence.trace(graph, power, budget);
        } catch (RegisterPolynomial.NotPolynomial notPolynomial) {
            return Optional.empty();
        }
        return Optional.of(recurrence).filter(found -> found.numbers.size() > 1 && found.onlyAdds());
    }

    /** The registers that depend on themselves, and the registers that depend on those. */
    private static Set<Variable> growing(FlowGraph graph) {
        Map<Variable, Set<Variable>> readers = new LinkedHashMap<>();
        for (FlowGraph.Edge edge : graph.edges()) {
            if (edge.step instanceof Step.Assign assign) {
                assign.value()
                        .variables()
                        .forEach(read -> readers.computeIfAbsent(read, absent -> new LinkedHashSet<>())
                                .add(assign.register()));
            }
        }
        Function<Variable, Set<Variable>> readersOf = register -> readers.getOrDefault(register, Set.of());
        Set<Variable> growing = new HashSet<>();
        for (List<Variable> component : StrongComponents.of(readers.keySet(), readersOf)) {
            Variable first = component.get(0);
            if (component.size() > 1 || readersOf.apply(first).contains(first) || growing.contains(first)) {
                component.forEach(register -> growing.addAll(readersOf.apply(register)));
            }
        }
        // A boolean has only two values, so it can stay in the state.
        growing.removeIf(register -> register.sort() == Sort.BOOL);
        return growing;
    }

    private void trace(FlowGraph graph, int power, Budget budget) {
        for (FlowGraph.Edge edge : graph.edges()) {
            edge.answer()
                    .ifPresent(answer -> contribute(
                            edge,
                            RegisterPolynomial.Monomial.EMPTY,
                            Collections.nCopies(power, read(answer, edge)).stream()
                                    .reduce(RegisterPolynomial::times)
                                    .orElseThrow()));
        }
        while (!open.isEmpty()) {
            budget.check();
            if (numbers.size() > budget.thresholds().of(MOMENTS_TRACKED)) {
                throw new RegisterPolynomial.NotPolynomial();
            }
            Place place = open.remove();
            for (FlowGraph.Edge edge : place.node.in) {
                Optional<Variable> written = edge.written().filter(place.monomial.factors()::contains);
                contribute(
                        edge,
                        place.monomial,
                        written.map(register ->
                                        RegisterPolynomial.of(place.monomial, register, valueOf(register, edge)))
                                .orElse(RegisterPolynomial.of(place.monomial)));
            }
        }
    }

    /** The value that the edge writes. A drawn value is a coefficient, which is read just after the edge. */
    private RegisterPolynomial valueOf(Variable register, FlowGraph.Edge edge) {
        if (!(edge.step instanceof Step.Assign assign)) {
            return RegisterPolynomial.constant(Sum.of(register));
        } else if (assign.value() instanceof Sum value) {
            return read(value, edge);
        }
        throw new RegisterPolynomial.NotPolynomial();
    }

    private RegisterPolynomial read(Sum value, FlowGraph.Edge edge) {
        return RegisterPolynomial.of(
                value, register -> growing.contains(register) && !deciding.isLive(register, edge.from));
    }

    private void contribute(FlowGraph.Edge edge, RegisterPolynomial.Monomial after, RegisterPolynomial value) {
        List<Contribution> known = contributions.computeIfAbsent(edge, absent -> new ArrayList<>());
        value.terms().forEach((before, coefficient) -> {
            known.add(new Contribution(before, after, coefficient));
            numbers.putIfAbsent(before, numbers.size());
            Place place = new Place(edge.from, before);
            if (!links.containsKey(place)) {
                open.add(place);
            }
            links.computeIfAbsent(place, absent -> new ArrayList<>())
                    .add(new Link(new Place(edge.to, after), coefficient));
        });
    }

    /**
     * Whether each cycle carries a monomial on only once, with the coefficient 1. Monomials then grow polynomially, and
     * have means.
     */
    private boolean onlyAdds() {
        Function<Place, List<Link>> linksOf = place -> links.getOrDefault(place, List.of());
        return StrongComponents.of(
                        links.keySet(),
                        place -> linksOf.apply(place).stream().map(Link::to).toList())
                .stream()
                .map(Set::copyOf)
                .allMatch(component -> component.stream().allMatch(place -> {
                    List<Link> within = linksOf.apply(place).stream()
                            .filter(link -> component.contains(link.to))
                            .toList();
                    return within.stream().allMatch(link -> link.coefficient.equals(Sum.ONE))
                            && within.stream()
                                            .map(link -> link.to.node)
                                            .distinct()
                                            .count()
                                    == within.size();
                }));
    }

    /** The edges that answer, or write a register that the power depends on. */
    Map<FlowGraph.Edge, List<Contribution>> changes() {
        Map<FlowGraph.Edge, List<Contribution>> changes = new LinkedHashMap<>(contributions);
        changes.entrySet()
                .removeIf(change -> change.getKey().answer().isEmpty()
                        && change.getKey()
                                .written()
                                .filter(register -> isNeeded(register, change.getKey().to))
                                .isEmpty());
        return changes;
    }

    private boolean isNeeded(Variable register, FlowGraph.Node node) {
        return numbers.keySet().stream()
                .anyMatch(monomial ->
                        monomial.factors().contains(register) && links.containsKey(new Place(node, monomial)));
    }

    /** The monomial's number; the constant monomial has 0. */
    int numberOf(RegisterPolynomial.Monomial monomial) {
        return requireNonNull(numbers.get(monomial));
    }
}
