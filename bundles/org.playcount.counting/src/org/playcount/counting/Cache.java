package org.playcount.counting;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Remembers the results used most recently. Not thread-safe. */
public final class Cache<K, V> {
    private final Map<K, V> entries = new LinkedHashMap<>(16, 0.75f, true);
    private final int capacity;

    public Cache(int capacity) {
        this.capacity = capacity;
    }

    /** The computation may itself use this cache. */
    public V get(K key, Supplier<V> computation) {
        V value = entries.get(key);
        if (value == null) {
            value = computation.get();
            entries.put(key, value);
            if (entries.size() > capacity) {
                entries.remove(entries.keySet().iterator().next());
            }
        }
        return value;
    }
}
