package org.playcount.base;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Remembers the results used most recently. Not thread-safe. */
public final class Cache<K, V> {
    private final Map<K, V> entries = new LinkedHashMap<>(16, 0.75f, true);
    private final Threshold capacity;

    public Cache(Threshold capacity) {
        this.capacity = capacity;
    }

    /** The computation may itself use this cache. */
    public V get(K key, Budget budget, Supplier<V> computation) {
        V value = entries.get(key);
        if (value == null) {
            value = computation.get();
            entries.put(key, value);
            if (entries.size() > budget.thresholds().of(capacity)) {
                entries.remove(entries.keySet().iterator().next());
            }
        }
        return value;
    }
}
