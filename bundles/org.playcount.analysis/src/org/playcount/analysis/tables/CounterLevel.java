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
import org.playcount.analysis.chains.ExpectedRewards;
import org.playcount.analysis.chains.MarkovChain;
import org.playcount.analysis.machine.ShiftAnalysis;
import org.playcount.analysis.machine.StateTable;
import org.playcount.analysis.results.Outcome;
import org.playcount.base.Numbering;
import org.playcount.base.SelfCheck;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Variable;

/**
 * One level of a loop, as in a quasi-birth-death process: where runs get to until a counter next changes. The level is
 * explored with the counter at one value, the base, and holds for each shift of the base that alters no branch.
 */
final class CounterLevel {
    /**
     * Where a run leaves the level, with the counter set back to the base.
     *
     * @param step how the counter has changed; 0 for an ending, or a state in which the counter no longer matters
     */
    record Exit(long target, BigInteger step) {}

    /** A loop of this many rounds is not accelerated, nor a longer one whose rounds have several states. */
    static final Threshold ROUNDS_STEPPED = new Threshold("ROUNDS_STEPPED", 0, 256);
    /** A level with more exits is not accelerated. */
    private static final Threshold LEVEL_EXITS = new Threshold("LEVEL_EXITS", 0, 128);

    private final TableContext context;
    private final Variable counter;
    private final int slot;
    private final BigInteger base;
    private final StateTable states = new StateTable();
    private final MarkovChain chain = new MarkovChain();
    private final Numbering<Exit> exits = new Numbering<>();
    private final Map<Long, Map<Exit, Rational>> rows = new LinkedHashMap<>();
    private Interval shifts = Interval.ALL;

    private CounterLevel(TableContext context, Variable counter, long state) {
        this.context = context;
        this.counter = counter;
        this.slot = context.machine.slotOf(counter);
        this.base = valueIn(state);
        states.numberOf(state);
    }

    /** Nothing if the level has too many states or exits, or holds for too few values of the counter. */
    static Optional<CounterLevel> around(long state, Variable counter, long mostStates, TableContext context) {
        CounterLevel level = new CounterLevel(context, counter, state);
        return context.machine.analysingShifts(counter, analysis -> level.explore(analysis, mostStates))
                        && level.solve()
                ? Optional.of(level)
                : Optional.empty();
    }

    private boolean explore(ShiftAnalysis analysis, long mostStates) {
        List<Long> targets = new ArrayList<>();
        NodeWriter writer = new NodeWriter(context, chain, (target, chanceId) -> {
            chain.addEdge(chanceId);
            targets.add(target);
        });
        BigInteger few = BigInteger.valueOf(context.threshold(ROUNDS_STEPPED));
        while (chain.nodes() < states.size()) {
            writer.write(states.get(chain.nodes()));
            shifts = analysis.shifts();
            if (shifts.isAtMost(few) && shifts.isAtLeast(few.negate())) {
                return false;
            }
            for (long target : targets) {
                context.budget.check();
                chain.addTarget(numberOf(target));
                if (states.size() > mostStates || exits.values().size() > context.threshold(LEVEL_EXITS)) {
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
        return ~exits.numberOf(exit);
    }

    private boolean solve() {
        Condensation order = new Condensation(chain, chain.nodes(), context.budget);
        IntStream.range(0, states.size()).forEach(node -> rows.put(states.get(node), new LinkedHashMap<>()));
        for (Exit exit : exits.values()) {
            int wanted = ~exits.numberOf(exit);
            Optional<IntFunction<Weight>> chances =
                    ExpectedRewards.of(order, ending -> ending == wanted, context.budget);
            if (chances.isEmpty()) {
                return false;
            }
            for (int node = 0; node < states.size(); node++) {
                Weight chance = chances.get().apply(node);
                if (!chance.isZero()) {
                    rowOf(states.get(node)).put(exit, chance.reduced());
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

    /** The exits that have a positive chance from some state. */
    List<Exit> exits() {
        return rows.values().stream()
                .flatMap(row -> row.keySet().stream())
                .distinct()
                .toList();
    }

    Interval shifts() {
        return shifts;
    }

    /** Splits a state into a state of this level and a shift of the counter; nothing if the level does not hold there. */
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

    /** The given state of this level, with the counter shifted from the base. */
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
