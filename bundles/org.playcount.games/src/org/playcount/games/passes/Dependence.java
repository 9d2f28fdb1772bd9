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
import org.playcount.base.Progress;
import org.playcount.base.Threshold;
import org.playcount.base.graphs.StrongComponents;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.flow.FlowGraph;
import org.playcount.games.flow.Liveness;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Sort;

/**
 * How a power of a term's result is made of its accumulators: registers that can grow without end, where no decision
 * reads them. At each node, the mean of that power is a sum over some products of them.
 */
final class Dependence {
    /** A product, before an edge, is part of another after it with this coefficient. */
    record Share(Monomials.Product before, Monomials.Product after, Sum coefficient) {}

    private record Place(FlowGraph.Node node, Monomials.Product product) {}

    private record Link(Place to, Sum coefficient) {}

    private final Set<Variable> growing;
    private final Liveness deciding;
    private final Map<FlowGraph.Edge, List<Share>> shares = new LinkedHashMap<>();
    private final Map<Monomials.Product, Integer> numbers = new HashMap<>(Map.of(Monomials.Product.EMPTY, 0));
    private final Map<Place, List<Link>> links = new LinkedHashMap<>();
    private final Deque<Place> open = new ArrayDeque<>();

    private Dependence(FlowGraph graph, Progress progress) {
        this.growing = growing(graph);
        Map<FlowGraph.Edge, Move> answers = Accumulators.dropAnswers(graph);
        this.deciding = new Liveness(graph, branch -> true, Set.of(), progress);
        answers.forEach((edge, move) -> edge.move = move);
    }

    /** Nothing if there is no accumulator, or the power is no small polynomial of them, or one is multiplied in a loop. */
    static Optional<Dependence> of(FlowGraph graph, int power, Progress progress) {
        Dependence dependence = new Dependence(graph, progress);
        try {
            dependence.trace(graph, power, progress);
        } catch (Monomials.Unfit unfit) {
            return Optional.empty();
        }
        return Optional.of(dependence).filter(found -> found.numbers.size() > 1 && found.onlyAdds());
    }

    /** Those that depend on themselves, and those that depend on such. */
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
        // A truth value is no burden on the state.
        growing.removeIf(register -> register.sort() == Sort.BOOL);
        return growing;
    }

    private void trace(FlowGraph graph, int power, Progress progress) {
        for (FlowGraph.Edge edge : graph.edges()) {
            edge.answer()
                    .ifPresent(answer -> share(
                            edge,
                            Monomials.Product.EMPTY,
                            Collections.nCopies(power, read(answer, edge)).stream()
                                    .reduce(Monomials::times)
                                    .orElseThrow()));
        }
        while (!open.isEmpty()) {
            progress.check();
            if (numbers.size() > progress.thresholds().of(Threshold.MOMENTS_TRACKED)) {
                throw new Monomials.Unfit();
            }
            Place place = open.remove();
            for (FlowGraph.Edge edge : place.node.in) {
                Optional<Variable> written = edge.written().filter(place.product.factors()::contains);
                share(
                        edge,
                        place.product,
                        written.map(register -> Monomials.of(place.product, register, valueOf(register, edge)))
                                .orElse(Monomials.of(place.product)));
            }
        }
    }

    /** A drawn value is known just after its edge. */
    private Monomials valueOf(Variable register, FlowGraph.Edge edge) {
        if (!(edge.step instanceof Step.Assign assign)) {
            return Monomials.constant(Sum.of(register));
        } else if (assign.value() instanceof Sum value) {
            return read(value, edge);
        }
        throw new Monomials.Unfit();
    }

    private Monomials read(Sum value, FlowGraph.Edge edge) {
        return Monomials.of(value, register -> growing.contains(register) && !deciding.isLive(register, edge.from));
    }

    private void share(FlowGraph.Edge edge, Monomials.Product after, Monomials value) {
        List<Share> known = shares.computeIfAbsent(edge, absent -> new ArrayList<>());
        value.terms().forEach((before, coefficient) -> {
            known.add(new Share(before, after, coefficient));
            numbers.putIfAbsent(before, numbers.size());
            Place place = new Place(edge.from, before);
            if (!links.containsKey(place)) {
                open.add(place);
            }
            links.computeIfAbsent(place, absent -> new ArrayList<>())
                    .add(new Link(new Place(edge.to, after), coefficient));
        });
    }

    /** If a product comes back to itself only as it is, and once, it grows like a polynomial, and has a mean. */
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
    Map<FlowGraph.Edge, List<Share>> changes() {
        Map<FlowGraph.Edge, List<Share>> changes = new LinkedHashMap<>(shares);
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
                .anyMatch(
                        product -> product.factors().contains(register) && links.containsKey(new Place(node, product)));
    }

    /** That of the empty product is 0. */
    int numberOf(Monomials.Product product) {
        return requireNonNull(numbers.get(product));
    }
}
