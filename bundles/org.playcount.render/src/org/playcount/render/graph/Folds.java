package org.playcount.render.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;
import org.playcount.games.automaton.Automaton;

/** The nested folds of an automaton. A choice of open ones decides what is drawn. */
public final class Folds {
    /** The nodes that a graph may have when it is first shown. */
    private static final Threshold NODES_AT_FIRST = new Threshold("NODES_AT_FIRST", 0, 30);

    private final List<Part> top;
    private final long nodesAtFirst;

    private Folds(List<Part> top, long nodesAtFirst) {
        this.top = top;
        this.nodesAtFirst = nodesAtFirst;
    }

    /** Recurses as deeply as loops nest. */
    public static Folds of(Automaton automaton, Budget budget) {
        return new Folds(
                new FoldFinder(automaton, budget).top(), budget.thresholds().of(NODES_AT_FIRST));
    }

    /** Each state is in exactly one of them. In their order, only the edges that close a loop or a call go back. */
    public List<Part> nodes(Set<Fold> open) {
        List<Part> nodes = new ArrayList<>();
        Deque<Part> waiting = new ArrayDeque<>(top);
        while (!waiting.isEmpty()) {
            Part part = waiting.pop();
            if (part instanceof Fold fold && open.contains(fold)) {
                for (int i = fold.parts().size() - 1; i >= 0; i--) {
                    waiting.push(fold.parts().get(i));
                }
            } else {
                nodes.add(part);
            }
        }
        return nodes;
    }

    /** As many levels as can be taken in at a glance. */
    public Set<Fold> openAtFirst() {
        return openWithin(top, nodesAtFirst);
    }

    /** The fold, and as many levels within it as can be taken in at a glance. */
    public Set<Fold> opening(Fold fold) {
        Set<Fold> open = openWithin(fold.parts(), nodesAtFirst / 2);
        open.add(fold);
        return open;
    }

    public Set<Fold> all() {
        return openWithin(top, Long.MAX_VALUE);
    }

    private static Set<Fold> openWithin(List<Part> parts, long mostNodes) {
        Set<Fold> open = new HashSet<>();
        long nodes = parts.size();
        for (List<Fold> level = foldsAmong(parts.stream());
                !level.isEmpty();
                level = foldsAmong(level.stream().flatMap(fold -> fold.parts().stream()))) {
            nodes += level.stream().mapToInt(fold -> fold.parts().size() - 1).sum();
            if (nodes > mostNodes) {
                break;
            }
            open.addAll(level);
        }
        return open;
    }

    /** The folds that hold a state, from the outside in. */
    public List<Fold> around(int state) {
        List<Fold> around = new ArrayList<>();
        for (Optional<Fold> next = holding(top, state);
                next.isPresent();
                next = holding(next.get().parts(), state)) {
            around.add(next.get());
        }
        return around;
    }

    private static Optional<Fold> holding(List<Part> parts, int state) {
        return foldsAmong(parts.stream()).stream()
                .filter(fold -> fold.states().contains(state))
                .findFirst();
    }

    private static List<Fold> foldsAmong(Stream<Part> parts) {
        return parts.filter(Fold.class::isInstance).map(Fold.class::cast).toList();
    }
}
