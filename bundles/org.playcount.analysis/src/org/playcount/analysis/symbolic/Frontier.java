package org.playcount.analysis.symbolic;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.playcount.analysis.engine.Ledger;
import org.playcount.analysis.results.Reach;
import org.playcount.base.numbers.Checksum;
import org.playcount.base.numbers.Weight;

/** Probability on its way: what waits at each state, and a ledger of what has been accounted for. */
final class Frontier {
    private final Map<Integer, Map<Configuration, Map<Density, Weight>>> waiting = new HashMap<>();
    private final Ledger ledger = new Ledger();
    // How often each way out of a decision has been taken, on average. It is no share of the probability.
    private final Map<Reach.Way, Weight> ways = new HashMap<>();

    void add(Configuration configuration, Density density, Weight weight) {
        waiting.computeIfAbsent(configuration.state(), absent -> new LinkedHashMap<>())
                .computeIfAbsent(configuration, absent -> new LinkedHashMap<>(2))
                .merge(density, weight, Weight::plus);
    }

    boolean isWaitingAt(int state) {
        return waiting.containsKey(state);
    }

    /** Removes what waits at a state. */
    Map<Configuration, Map<Density, Weight>> take(int state) {
        return requireNonNullElse(waiting.remove(state), Map.of());
    }

    Set<Integer> states() {
        return waiting.keySet();
    }

    Ledger ledger() {
        return ledger;
    }

    void count(Reach.Way way, Weight weight) {
        ways.merge(way, weight, Weight::plus);
    }

    Weight timesTaken(Reach.Way way) {
        return ways.getOrDefault(way, Weight.ZERO);
    }

    /** Of all its probability. Answers, which wait at negative states, are in the ledger already. */
    Checksum checksum(Densities densities) {
        return waiting.entrySet().stream()
                .filter(state -> state.getKey() >= 0)
                .flatMap(state -> state.getValue().values().stream())
                .flatMap(multiples -> multiples.entrySet().stream())
                .map(multiple ->
                        Checksum.of(multiple.getValue()).times(Checksum.of(densities.total(multiple.getKey()))))
                .reduce(ledger.checksum(), Checksum::plus);
    }

    void addAll(Frontier other, Weight factor) {
        ledger.addAll(other.ledger, factor);
        other.ways.forEach((way, weight) -> count(way, weight.times(factor)));
        other.waiting
                .values()
                .forEach(configurations -> configurations.forEach((configuration, densities) ->
                        densities.forEach((density, weight) -> add(configuration, density, weight.times(factor)))));
    }
}
