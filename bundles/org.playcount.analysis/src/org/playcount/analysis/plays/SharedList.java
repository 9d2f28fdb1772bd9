package org.playcount.analysis.plays;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable list that grows at the end and shares its beginning. */
final class SharedList<T> {
    private final @Nullable SharedList<T> before;
    private final @Nullable T last;
    private final int size;

    private SharedList(@Nullable SharedList<T> before, @Nullable T last, int size) {
        this.before = before;
        this.last = last;
        this.size = size;
    }

    static <T> SharedList<T> empty() {
        return new SharedList<>(null, null, 0);
    }

    SharedList<T> plus(T item) {
        return new SharedList<>(this, item, size + 1);
    }

    List<T> toList() {
        Deque<T> items = new ArrayDeque<>(size);
        for (SharedList<T> link = this; link.before != null; link = link.before) {
            items.addFirst(requireNonNull(link.last));
        }
        return List.copyOf(items);
    }
}
