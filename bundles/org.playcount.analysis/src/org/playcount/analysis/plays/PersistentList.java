package org.playcount.analysis.plays;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable linked list that grows at the end, and shares its beginning with other lists. */
final class PersistentList<T> {
    private final @Nullable PersistentList<T> before;
    private final @Nullable T last;

    private PersistentList(@Nullable PersistentList<T> before, @Nullable T last) {
        this.before = before;
        this.last = last;
    }

    static <T> PersistentList<T> empty() {
        return new PersistentList<>(null, null);
    }

    PersistentList<T> plus(T item) {
        return new PersistentList<>(this, item);
    }

    List<T> toList() {
        Deque<T> items = new ArrayDeque<>();
        for (PersistentList<T> link = this; link.before != null; link = link.before) {
            items.addFirst(requireNonNull(link.last));
        }
        return List.copyOf(items);
    }
}
