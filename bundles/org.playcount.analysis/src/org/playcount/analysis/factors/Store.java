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

/** What the registers hold on one way through a term. It keeps only what has changed since that way left its outer one. */
final class Store {
    /** Each declaration that is run makes a new array, so that the cells of an old one need no clearing. */
    private static final class Array {
        final Signal fill;

        Array(Signal fill) {
            this.fill = fill;
        }
    }

    private sealed interface Place {}

    private record Register(Variable variable) implements Place {}

    private record Cell(Array array, BigInteger index) implements Place {}

    private final Map<Place, Signal> changes = new LinkedHashMap<>();
    private final Map<Variable, Array> declared = new HashMap<>();
    private final @Nullable Store outer;
    private final Circuit circuit;

    Store(@Nullable Store outer, Circuit circuit) {
        this.outer = outer;
        this.circuit = circuit;
    }

    Store inner() {
        return new Store(this, circuit);
    }

    Signal get(Variable register) {
        return requireNonNull(find(new Register(register)));
    }

    void set(Variable register, Signal value) {
        changes.put(new Register(register), value);
    }

    void declare(Variable array, Signal fill) {
        declared.put(array, new Array(fill));
    }

    Signal get(Variable array, Signal index) {
        Signal value = null;
        for (BigInteger position : new LinkedHashSet<>(index.values())) {
            Signal held = requireNonNull(find(new Cell(arrayIn(array), position)));
            value = value == null ? held : circuit.choose(index.is(position), held, value);
        }
        return requireNonNull(value);
    }

    void set(Variable array, Signal index, Signal value) {
        for (BigInteger position : new LinkedHashSet<>(index.values())) {
            Cell cell = new Cell(arrayIn(array), position);
            changes.put(cell, circuit.choose(index.is(position), value, requireNonNull(find(cell))));
        }
    }

    /** Goes on as an inner way did. */
    void adopt(Store way) {
        changes.putAll(way.changes);
        declared.putAll(way.declared);
    }

    /** Goes on as one of two ways did, each of which is this or an inner one. Their arrays have gone out of scope. */
    void join(Signal condition, Store whenTrue, Store whenFalse) {
        Set<Place> changed = new LinkedHashSet<>(whenTrue.changes.keySet());
        changed.addAll(whenFalse.changes.keySet());
        for (Place place : changed) {
            Signal first = whenTrue.find(place);
            Signal second = whenFalse.find(place);
            // A register that only one way has given a value is not read before it gets another.
            changes.put(
                    place,
                    first == null
                            ? requireNonNull(second)
                            : second == null ? first : circuit.choose(condition, first, second));
        }
    }

    /**
     * For the runs that have left a loop: adds those that leave now. All others get constants here, since their old values
     * would tie each round to the one before.
     */
    void collect(Signal hadStayed, Signal leaving, Store going) {
        going.changes.forEach((place, value) -> {
            Signal kept = changes.get(place);
            if (kept == null) {
                Signal blank = Signal.of(value.values().get(0));
                kept = circuit.choose(hadStayed, blank, requireNonNullElse(find(place), blank));
            }
            changes.put(place, circuit.choose(leaving, value, kept));
        });
    }

    /** How much joining it takes. */
    int size() {
        return changes.size();
    }

    private Array arrayIn(Variable register) {
        Array array = declared.get(register);
        return array != null ? array : requireNonNull(outer).arrayIn(register);
    }

    private @Nullable Signal find(Place place) {
        for (Store store = this; store != null; store = store.outer) {
            Signal value = store.changes.get(place);
            if (value != null) {
                return value;
            }
        }
        return place instanceof Cell cell ? cell.array.fill : null;
    }
}
