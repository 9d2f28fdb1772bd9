package org.playcount.base.graphs;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Function;
import org.playcount.base.Budget;

/** Finds the nodes of a graph that some roots reach, by depth-first search. */
public final class Reachable {
    private Reachable() {}

    /** The result includes the roots, and has each other node after one of its predecessors. */
    public static <T> Set<T> from(Collection<T> roots, Function<T, ? extends Collection<T>> successors) {
        Set<T> found = new LinkedHashSet<>(roots);
        Deque<T> open = new ArrayDeque<>(found);
        while (!open.isEmpty()) {
            Budget.pollGoverning();
            for (T next : successors.apply(open.pop())) {
                if (found.add(next)) {
                    open.push(next);
                }
            }
        }
        return found;
    }
}
