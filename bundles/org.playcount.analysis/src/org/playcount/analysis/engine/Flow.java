package org.playcount.analysis.engine;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.playcount.analysis.Ledger;
import org.playcount.analysis.Reach;
import org.playcount.counting.Checksum;
import org.playcount.counting.Mass;

/** Probability on its way: what waits at each state, and a ledger of what has been accounted for. */
final class Flow {
    private final Map<Integer, Map<Configuration, Map<Shape, Mass>>> waiting = new HashMap<>();
    private final Ledger ledger;
    // How often each way out of a decision has been taken, on average. It is no share of the probability.
    private final Map<Reach.Way, Mass> ways = new HashMap<>();

    Flow(Ledger ledger) {
        this.ledger = ledger;
    }

    Flow() {
        this(new Ledger());
    }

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

    Ledger ledger() {
        return ledger;
    }

    void count(Reach.Way way, Mass mass) {
        ways.merge(way, mass, Mass::plus);
    }

    Mass timesTaken(Reach.Way way) {
        return ways.getOrDefault(way, Mass.ZERO);
    }

    /** Of all its probability. Answers, which wait at negative states, are in the ledger already. */
    Checksum checksum(Shapes shapes) {
        return waiting.entrySet().stream()
                .filter(state -> state.getKey() >= 0)
                .flatMap(state -> state.getValue().values().stream())
                .flatMap(multiples -> multiples.entrySet().stream())
                .map(multiple -> Checksum.of(multiple.getValue()).times(Checksum.of(shapes.total(multiple.getKey()))))
                .reduce(ledger.checksum(), Checksum::plus);
    }

    void addAll(Flow other, Mass factor) {
        ledger.addAll(other.ledger, factor);
        other.ways.forEach((way, mass) -> count(way, mass.times(factor)));
        other.waiting
                .values()
                .forEach(configurations -> configurations.forEach((configuration, shapes) ->
                        shapes.forEach((shape, mass) -> add(configuration, shape, mass.times(factor)))));
    }
}
