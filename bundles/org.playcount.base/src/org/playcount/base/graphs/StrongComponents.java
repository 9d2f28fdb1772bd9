package org.playcount.base.graphs;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Tarjan's algorithm, with a stack of its own. */
public final class StrongComponents<T> {
    private final class Visit {
        final T node;
        final int index = visits.size();
        final Iterator<T> next;
        int lowest = index;
        boolean finished;

        Visit(T node) {
            this.node = node;
            this.next = successors.apply(node).iterator();
        }
    }

    private final Function<T, ? extends Iterable<T>> successors;
    private final Map<T, Visit> visits = new HashMap<>();
    private final Deque<Visit> path = new ArrayDeque<>();
    private final Deque<Visit> unassigned = new ArrayDeque<>();
    private final Deque<List<T>> components = new ArrayDeque<>();

    private StrongComponents(Function<T, ? extends Iterable<T>> successors) {
        this.successors = successors;
    }

    /** The components that the roots reach, each before those that it leads to. The first node of each was entered first. */
    public static <T> List<List<T>> of(Iterable<T> roots, Function<T, ? extends Iterable<T>> successors) {
        StrongComponents<T> search = new StrongComponents<>(successors);
        roots.forEach(search::explore);
        return List.copyOf(search.components);
    }

    private void explore(T root) {
        if (!visits.containsKey(root)) {
            enter(root);
        }
        while (!path.isEmpty()) {
            Visit visit = path.element();
            if (!visit.next.hasNext()) {
                leave(path.pop());
                continue;
            }
            T successor = visit.next.next();
            Visit seen = visits.get(successor);
            if (seen == null) {
                enter(successor);
            } else if (!seen.finished) {
                visit.lowest = Math.min(visit.lowest, seen.index);
            }
        }
    }

    private void enter(T node) {
        Visit visit = new Visit(node);
        visits.put(node, visit);
        path.push(visit);
        unassigned.push(visit);
    }

    private void leave(Visit visit) {
        if (visit.lowest < visit.index) {
            path.element().lowest = Math.min(path.element().lowest, visit.lowest);
            return;
        }
        Deque<T> component = new ArrayDeque<>();
        while (!visit.finished) {
            Visit member = unassigned.pop();
            member.finished = true;
            component.addFirst(member.node);
        }
        components.addFirst(List.copyOf(component));
    }
}
