package org.playcount.analysis.factors;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.playcount.games.symbolic.Variable;

/** The quantities that registers hold on one branch of a term, kept as changes to the store of the enclosing branch. */
final class Store {
    /** Each declaration that is run makes a new array, so that the cells of an old one need no clearing. */
    private static final class Array {
        final Quantity fill;

        Array(Quantity fill) {
            this.fill = fill;
        }
    }

    private sealed interface Place {}

    private record Register(Variable variable) implements Place {}

    private record Cell(Array array, BigInteger index) implements Place {}

    private final Map<Place, Quantity> changes = new LinkedHashMap<>();
    private final Map<Variable, Array> declared = new HashMap<>();
    private final @Nullable Store outer;
    private final NetworkBuilder builder;

    Store(@Nullable Store outer, NetworkBuilder builder) {
        this.outer = outer;
        this.builder = builder;
    }

    Store inner() {
        return new Store(this, builder);
    }

    Quantity get(Variable register) {
        return requireNonNull(find(new Register(register)));
    }

    void set(Variable register, Quantity value) {
        changes.put(new Register(register), value);
    }

    void declare(Variable array, Quantity fill) {
        declared.put(array, new Array(fill));
    }

    Quantity get(Variable array, Quantity index) {
        Quantity value = null;
        for (BigInteger position : new LinkedHashSet<>(index.values())) {
            Quantity held = requireNonNull(find(new Cell(arrayIn(array), position)));
            value = value == null ? held : builder.choose(index.is(position), held, value);
        }
        return requireNonNull(value);
    }

    void set(Variable array, Quantity index, Quantity value) {
        for (BigInteger position : new LinkedHashSet<>(index.values())) {
            Cell cell = new Cell(arrayIn(array), position);
            changes.put(cell, builder.choose(index.is(position), value, requireNonNull(find(cell))));
        }
    }

    /** Takes over the changes of an inner store. */
    void adopt(Store way) {
        changes.putAll(way.changes);
        declared.putAll(way.declared);
    }

    /** Merges two branches by φ-functions. Each is this store or an inner one; their arrays are out of scope. */
    void join(Quantity condition, Store whenTrue, Store whenFalse) {
        Set<Place> changed = new LinkedHashSet<>(whenTrue.changes.keySet());
        changed.addAll(whenFalse.changes.keySet());
        for (Place place : changed) {
            Quantity first = whenTrue.find(place);
            Quantity second = whenFalse.find(place);
            // A register that only one way has given a value is not read before it gets another.
            changes.put(
                    place,
                    first == null
                            ? requireNonNull(second)
                            : second == null ? first : builder.choose(condition, first, second));
        }
    }

    /**
     * Adds the runs that now leave a loop to this store of those that have left. The runs that stay get constants here,
     * since their old values would make each round depend on the round before.
     */
    void collect(Quantity hadStayed, Quantity leaving, Store going) {
        going.changes.forEach((place, value) -> {
            Quantity kept = changes.get(place);
            if (kept == null) {
                Quantity blank = Quantity.of(value.values().get(0));
                kept = builder.choose(hadStayed, blank, requireNonNullElse(find(place), blank));
            }
            changes.put(place, builder.choose(leaving, value, kept));
        });
    }

    /** The number of changes, which is the cost of a join. */
    int size() {
        return changes.size();
    }

    private Array arrayIn(Variable register) {
        Array array = declared.get(register);
        return array != null ? array : requireNonNull(outer).arrayIn(register);
    }

    private @Nullable Quantity find(Place place) {
        for (Store store = this; store != null; store = store.outer) {
            Quantity value = store.changes.get(place);
            if (value != null) {
                return value;
            }
        }
        return place instanceof Cell cell ? cell.array.fill : null;
    }
}
