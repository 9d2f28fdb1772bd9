package org.playcount.analysis.tables;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.playcount.analysis.chains.Condensation;
import org.playcount.analysis.chains.Expectations;
import org.playcount.analysis.chains.MarkovChain;
import org.playcount.analysis.machine.StateTable;
import org.playcount.analysis.machine.Watch;
import org.playcount.analysis.results.Outcome;
import org.playcount.base.SelfCheck;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Variable;

/**
 * What runs do until a counter next changes. It is found for one value of the counter, the base, and holds for each
 * shift of that which alters no decision. All its states have the counter at the base.
 */
final class Level {
    /**
     * Where a run gets to.
     *
     * @param step how the counter has changed; 0 for an ending, or a state in which the counter no longer matters
     */
    record Exit(long target, BigInteger step) {}

    private final TableContext context;
    private final Variable counter;
    private final int slot;
    private final BigInteger base;
    private final StateTable states = new StateTable();
    private final MarkovChain chain = new MarkovChain();
    private final Map<Exit, Integer> exits = new LinkedHashMap<>();
    private final Map<Long, Map<Exit, Rational>> rows = new LinkedHashMap<>();
    private Interval shifts = Interval.ALL;

    private Level(TableContext context, Variable counter, long state) {
        this.context = context;
        this.counter = counter;
        this.slot = context.machine.slotOf(counter);
        this.base = valueIn(state);
        states.numberOf(state);
    }

    /** Nothing if it has more states, or too many exits, or holds for too few values to be of use. */
    static Optional<Level> around(long state, Variable counter, long mostStates, TableContext context) {
        Level level = new Level(context, counter, state);
        return context.machine.watching(counter, watch -> level.explore(watch, mostStates)) && level.solve()
                ? Optional.of(level)
                : Optional.empty();
    }

    private boolean explore(Watch watch, long mostStates) {
        List<Long> targets = new ArrayList<>();
        NodeWriter writer = new NodeWriter(context, chain, (target, chanceId) -> {
            chain.addEdge(chanceId);
            targets.add(target);
        });
        BigInteger few = BigInteger.valueOf(context.threshold(Threshold.ROUNDS_STEPPED));
        while (chain.nodes() < states.size()) {
            writer.write(states.get(chain.nodes()));
            shifts = watch.shifts();
            if (shifts.isAtMost(few) && shifts.isAtLeast(few.negate())) {
                return false;
            }
            for (long target : targets) {
                context.progress.check();
                chain.addTarget(numberOf(target));
                if (states.size() > mostStates || exits.size() > context.threshold(Threshold.LEVEL_EXITS)) {
                    return false;
                }
            }
            targets.clear();
        }
        return true;
    }

    private int numberOf(long target) {
        Exit exit = new Exit(target, BigInteger.ZERO);
        if (hasCounter(target)) {
            exit = new Exit(shifted(target, base), valueIn(target).subtract(base));
            int node = states.numberOf(exit.target);
            if (exit.step.signum() == 0) {
                return node;
            }
        }
        return exits.computeIfAbsent(exit, absent -> ~exits.size());
    }

    private boolean solve() {
        Condensation order = new Condensation(chain, chain.nodes(), context.progress);
        IntStream.range(0, states.size()).forEach(node -> rows.put(states.get(node), new LinkedHashMap<>()));
        for (Map.Entry<Exit, Integer> exit : exits.entrySet()) {
            Optional<IntFunction<Weight>> chances =
                    Expectations.of(order, ending -> ending == exit.getValue(), context.progress);
            if (chances.isEmpty()) {
                return false;
            }
            for (int node = 0; node < states.size(); node++) {
                Weight chance = chances.get().apply(node);
                if (!chance.isZero()) {
                    rowOf(states.get(node)).put(exit.getKey(), chance.reduced());
                }
            }
        }
        if (!context.weighted) {
            rows.values().forEach(this::addDivergence);
        }
        return true;
    }

    private void addDivergence(Map<Exit, Rational> row) {
        Rational trapped = row.values().stream().reduce(Rational.ONE, Rational::minus);
        SelfCheck.require(trapped.signum() >= 0, "a round of a loop gains probability");
        if (trapped.signum() > 0) {
            row.merge(new Exit(context.ending(Outcome.DIVERGENT), BigInteger.ZERO), trapped, Rational::plus);
        }
    }

    Set<Long> states() {
        return rows.keySet();
    }

    Map<Exit, Rational> rowOf(long state) {
        return requireNonNull(rows.get(state));
    }

    /** Those that some row has. */
    List<Exit> exits() {
        return rows.values().stream()
                .flatMap(row -> row.keySet().stream())
                .distinct()
                .toList();
    }

    Interval shifts() {
        return shifts;
    }

    /** If a state is one of this level's but for a shift that it holds for: that one, and the shift as the step. */
    Optional<Exit> place(long state) {
        if (!hasCounter(state)) {
            return Optional.empty();
        }
        BigInteger shift = valueIn(state).subtract(base);
        return Optional.of(shift)
                .filter(shifts::contains)
                .map(known -> new Exit(shifted(state, base), shift))
                .filter(place -> rows.containsKey(place.target));
    }

    /** One of its states, with the counter shifted. */
    long at(long state, BigInteger shift) {
        return shifted(state, base.add(shift));
    }

    private boolean hasCounter(long state) {
        int halt = context.packings.haltOf(state);
        return halt >= 0 && context.machine.sites().get(halt).live().contains(counter);
    }

    private BigInteger valueIn(long state) {
        context.packings.unpack(state);
        return context.machine.words().valueOf(context.machine.slots()[slot]);
    }

    private long shifted(long state, BigInteger value) {
        int site = context.packings.unpack(state);
        context.machine.slots()[slot] = context.machine.words().of(value);
        return context.packings.pack(site);
    }
}
