package org.playcount.render.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Transition;

/** What is to be drawn of an automaton. The first node is its initial state. */
public record Diagram(LabelStyle style, List<Part> nodes, List<Edge> edges) {
    /** One transition, or several that all fail or all do not. */
    public record Edge(Part from, Part to, List<Transition> transitions, Caption label) {
        public boolean isOpponent() {
            return transitions.stream().allMatch(Labels::isOpponent);
        }

        public boolean fails() {
            return transitions.get(0).fails();
        }

        public Set<Integer> ids() {
            return transitions.stream().map(Transition::id).collect(Collectors.toUnmodifiableSet());
        }
    }

    private record Ends(Part from, Part to, boolean fails) {}

    public static Diagram full(Automaton automaton) {
        List<Part> nodes = automaton.states().stream().<Part>map(Part.Lone::new).toList();
        return new Diagram(
                LabelStyle.FULL,
                nodes,
                automaton.transitions().stream()
                        .map(transition -> new Edge(
                                nodes.get(transition.from()),
                                nodes.get(transition.to()),
                                List.of(transition),
                                FullLabels.of(transition)))
                        .toList());
    }

    /**
     * With short labels, and one edge for all transitions between the same nodes.
     *
     * @param nodes from {@link Folds#nodes}
     */
    public static Diagram merged(Automaton automaton, List<Part> nodes) {
        Part[] nodeOf = new Part[automaton.states().size()];
        nodes.forEach(node -> node.states().forEach(state -> nodeOf[state] = node));
        Map<Ends, List<Transition>> parallel = new LinkedHashMap<>();
        for (Transition transition : automaton.transitions()) {
            Ends ends = new Ends(nodeOf[transition.from()], nodeOf[transition.to()], transition.fails());
            if (!(ends.from instanceof Fold && ends.from.equals(ends.to))) {
                parallel.computeIfAbsent(ends, absent -> new ArrayList<>()).add(transition);
            }
        }
        Map<Part, List<List<Transition>>> leaving = new HashMap<>();
        parallel.forEach((ends, transitions) ->
                leaving.computeIfAbsent(ends.from, absent -> new ArrayList<>()).add(transitions));
        List<Edge> edges = new ArrayList<>();
        parallel.forEach((ends, transitions) -> edges.add(new Edge(
                ends.from,
                ends.to,
                List.copyOf(transitions),
                ShortLabels.of(transitions, leaving.getOrDefault(ends.from, List.of()), ends.from instanceof Fold))));
        return new Diagram(LabelStyle.SHORT, nodes, List.copyOf(edges));
    }
}
