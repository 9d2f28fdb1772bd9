package org.playcount.analysis.engine;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.playcount.analysis.Reach;
import org.playcount.counting.Mass;

/** Probability on its way: what waits at each state, and a ledger of what has been accounted for. */
final class Flow {
    private final Map<Integer, Map<Configuration, Map<Shape, Mass>>> waiting = new HashMap<>();
    // By Outcome other than unsafe, by Step.Fail, and by Reach.Way.
    private final Map<Object, Mass> ledger = new LinkedHashMap<>();
    private double settled;

    void add(Configuration configuration, Shape shape, Mass mass) {
        waiting.computeIfAbsent(configuration.state(), absent -> new LinkedHashMap<>())
                .computeIfAbsent(configuration, absent -> new LinkedHashMap<>(2))
                .merge(shape, mass, Mass::plus);
    }

    boolean isWaitingAt(int state) {
        return waiting.containsKey(state);
    }

    /** Removes what waits at a state. */
    Map<Configuration, Map<Shape, Mass>> take(int state) {
        return requireNonNullElse(waiting.remove(state), Map.of());
    }

    Set<Integer> states() {
        return waiting.keySet();
    }

    void credit(Object entry, Mass mass) {
        ledger.merge(entry, mass, Mass::plus);
        settled += entry instanceof Reach.Way ? 0 : mass.approximate();
    }

    Map<Object, Mass> ledger() {
        return ledger;
    }

    /** About how much has an outcome. */
    double settled() {
        return settled;
    }

    void addAll(Flow other, Mass factor) {
        other.ledger.forEach((entry, mass) -> credit(entry, mass.times(factor)));
        other.waiting
                .values()
                .forEach(configurations -> configurations.forEach((configuration, shapes) ->
                        shapes.forEach((shape, mass) -> add(configuration, shape, mass.times(factor)))));
    }
}
