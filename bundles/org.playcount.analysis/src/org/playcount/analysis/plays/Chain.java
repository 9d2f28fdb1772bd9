package org.playcount.analysis.plays;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable list that grows at the end and shares its beginning. */
final class Chain<T> {
    private final @Nullable Chain<T> before;
    private final @Nullable T last;
    private final int size;

    private Chain(@Nullable Chain<T> before, @Nullable T last, int size) {
        this.before = before;
        this.last = last;
        this.size = size;
    }

    static <T> Chain<T> empty() {
        return new Chain<>(null, null, 0);
    }

    Chain<T> plus(T item) {
        return new Chain<>(this, item, size + 1);
    }

    List<T> toList() {
        Deque<T> items = new ArrayDeque<>(size);
        for (Chain<T> link = this; link.before != null; link = link.before) {
            items.addFirst(requireNonNull(link.last));
        }
        return List.copyOf(items);
    }
}
