package org.playcount.base;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers distinct values from 0, in the order in which they first come. */
public final class Numbering<T> {
    private final List<T> values = new ArrayList<>();
    private final Map<T, Integer> numbers = new HashMap<>();

    public int numberOf(T value) {
        return numbers.computeIfAbsent(value, absent -> {
            values.add(value);
            return values.size() - 1;
        });
    }

    /** The values by their numbers. The list grows with the numbering, and must not be changed. */
    public List<T> values() {
        return values;
    }
}
