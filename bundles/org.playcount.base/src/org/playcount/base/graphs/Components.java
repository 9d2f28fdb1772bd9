package org.playcount.base.graphs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Groups items that share variables, directly or through other items. */
public final class Components {
    private Components() {}

    /** The groups, and the items in each, keep the order in which they first occur. */
    public static <T, V> List<List<T>> of(Collection<T> items, Function<T, ? extends Collection<V>> variablesOf) {
        List<T> list = List.copyOf(items);
        int[] parent = IntStream.range(0, list.size()).toArray();
        Map<V, Integer> firstUser = new HashMap<>();
        for (int i = 0; i < list.size(); i++) {
            for (V variable : variablesOf.apply(list.get(i))) {
                Integer earlier = firstUser.putIfAbsent(variable, i);
                if (earlier != null) {
                    parent[root(parent, i)] = root(parent, earlier);
                }
            }
        }
        Map<Integer, List<T>> groups = new LinkedHashMap<>();
        for (int i = 0; i < list.size(); i++) {
            groups.computeIfAbsent(root(parent, i), key -> new ArrayList<>()).add(list.get(i));
        }
        return List.copyOf(groups.values());
    }

    private static int root(int[] parent, int item) {
        int current = item;
        while (parent[current] != current) {
            parent[current] = parent[parent[current]];
            current = parent[current];
        }
        return current;
    }
}
