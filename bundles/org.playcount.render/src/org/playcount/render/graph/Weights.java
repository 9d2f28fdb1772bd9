package org.playcount.render.graph;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.playcount.analysis.results.Enclosure;
import org.playcount.analysis.results.Mean;

/**
 * Where the weight of a run goes, as far as that is known.
 *
 * @param chances of ever taking an edge
 * @param visits how often a run takes an edge on average; present if the widths are to show that
 */
public record Weights(Map<Set<Integer>, Enclosure> chances, Optional<Map<Set<Integer>, Mean>> visits) {
    public static final Weights NONE = new Weights(Map.of(), Optional.empty());

    public Optional<Mean> visitsOf(Set<Integer> transitions) {
        return visits.map(known -> known.get(transitions));
    }

    public Optional<Enclosure> of(Set<Integer> transitions) {
        return Optional.ofNullable(chances.get(transitions));
    }

    /** Whether no input at all leads along the edge. */
    public boolean isNever(Diagram.Edge edge) {
        return of(edge.ids()).filter(chance -> chance.high().isZero()).isPresent();
    }

    /** The nodes to which no edge is ever taken. */
    public Set<Part> neverReached(Diagram diagram) {
        Set<Part> nodes =
                new HashSet<>(diagram.nodes().subList(1, diagram.nodes().size()));
        diagram.edges().stream().filter(edge -> !isNever(edge)).forEach(edge -> nodes.remove(edge.to()));
        return nodes;
    }

    /** The edges that some run takes, and that run {@code abort} or leave it no other way to go on. */
    public Set<Set<Integer>> waysToAbort(Diagram diagram) {
        List<Diagram.Edge> possible =
                diagram.edges().stream().filter(edge -> !isNever(edge)).toList();
        Map<Part, List<Diagram.Edge>> leaving = possible.stream().collect(Collectors.groupingBy(Diagram.Edge::from));
        Map<Part, List<Diagram.Edge>> entering = possible.stream().collect(Collectors.groupingBy(Diagram.Edge::to));
        Set<Set<Integer>> ways = new HashSet<>();
        Deque<Diagram.Edge> open =
                possible.stream().filter(Diagram.Edge::fails).collect(Collectors.toCollection(ArrayDeque::new));
        while (!open.isEmpty()) {
            Diagram.Edge edge = open.pop();
            // A run could stay in a fold for ever.
            if (ways.add(edge.ids())
                    && edge.from() instanceof Part.Lone
                    && leaving.getOrDefault(edge.from(), List.of()).stream()
                            .allMatch(way -> ways.contains(way.ids()))) {
                open.addAll(entering.getOrDefault(edge.from(), List.of()));
            }
        }
        ways.removeIf(way -> of(way).filter(chance -> chance.low().signum() > 0).isEmpty());
        return ways;
    }
}
