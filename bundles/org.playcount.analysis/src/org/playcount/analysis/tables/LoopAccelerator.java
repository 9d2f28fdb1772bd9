package org.playcount.analysis.tables;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.playcount.analysis.chains.MarkovChain;
import org.playcount.analysis.machine.Machine;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Weight;
import org.playcount.games.symbolic.Variable;

/** Searches for an {@link Acceleration} of each counter while a table is explored, with exponential back-off. */
final class LoopAccelerator {
    /** The search starts when the table has this many states, and a counter has reached this size. */
    private static final Threshold FIRST_ACCELERATION = new Threshold("FIRST_ACCELERATION", 0, 64);

    private static final class Search {
        final Variable counter;
        long wait;
        long due;
        final Deque<Acceleration> found = new ArrayDeque<>();

        Search(Variable counter, long wait) {
            this.counter = counter;
            this.wait = wait;
            this.due = wait;
        }

        Optional<Map<Long, Weight>> from(long state) {
            return found.stream()
                    .flatMap(acceleration -> acceleration.from(state).stream())
                    .findFirst();
        }
    }

    /** A level with more states is not accelerated. */
    private static final Threshold STATES_PER_ROUND = new Threshold("STATES_PER_ROUND", 1, 4096);

    private static final Threshold ACCELERATIONS_KEPT = new Threshold("ACCELERATIONS_KEPT", 1, 32);
    // One search may take the work so far divided by the share, plus a fixed amount.
    private static final Threshold ACCELERATION_SHARE = new Threshold("ACCELERATION_SHARE", 1, 16);
    private static final Threshold ACCELERATION_WORK = new Threshold("ACCELERATION_WORK", 50, 2000);

    private final TableContext context;
    private final MarkovChain chain;
    private final Successors successors;
    private final List<Search> searches;
    private final long start;
    // No search is due, and no acceleration is known, until the chain has this many nodes.
    private long idleUntil;

    LoopAccelerator(TableContext context, MarkovChain chain, Successors successors) {
        this.context = context;
        this.chain = chain;
        this.successors = successors;
        this.start = context.budget.spent();
        this.searches = context.machine.counters().stream()
                .map(counter -> new Search(counter, context.threshold(FIRST_ACCELERATION)))
                .toList();
    }

    /** Writes the edges out of the state if an acceleration applies, and tells whether one did. */
    boolean take(long state) {
        if (chain.nodes() < idleUntil) {
            return false;
        }
        searches.stream().filter(search -> search.due <= chain.nodes()).forEach(search -> look(search, state));
        idleUntil = searches.stream()
                .mapToLong(search -> search.found.isEmpty() ? search.due : 0)
                .min()
                .orElse(Long.MAX_VALUE);
        for (Search search : searches) {
            Optional<Map<Long, Weight>> edges = search.from(state);
            if (edges.isPresent()) {
                edges.get().forEach((target, chance) -> successors.add(target, chain.idOf(chance)));
                context.accelerated = true;
                return true;
            }
        }
        return false;
    }

    private void look(Search search, long state) {
        if (search.from(state).isPresent()) {
            return;
        }
        search.wait = 2 * search.wait + 1;
        if (isFarOut(search.counter, state)) {
            long share = (context.budget.spent() - start) / context.threshold(ACCELERATION_SHARE);
            boolean unused = context.budget.tryWithin(
                    context.threshold(ACCELERATION_WORK) + share, () -> accelerate(search, state));
        }
        search.due = chain.nodes() + search.wait;
        // Old accelerations are dropped, since every state is tested against each that is kept.
        while (search.found.size()
                > (search.wait > context.threshold(STATES_PER_ROUND) ? 0 : context.threshold(ACCELERATIONS_KEPT))) {
            search.found.removeLast();
        }
    }

    private void accelerate(Search search, long state) {
        CounterLevel.around(state, search.counter, Math.min(context.threshold(STATES_PER_ROUND), search.wait), context)
                .flatMap(level ->
                        PowerAcceleration.over(level, context).or(() -> DriftAcceleration.from(level, context)))
                .ifPresent(acceleration -> {
                    search.found.push(acceleration);
                    search.wait = context.threshold(FIRST_ACCELERATION);
                });
    }

    /** Whether the counter is live and large, as that of a long loop soon is. */
    private boolean isFarOut(Variable counter, long state) {
        Machine machine = context.machine;
        return machine.sites().get(context.packings.unpack(state)).live().contains(counter)
                && Math.abs(machine.slots()[machine.slotOf(counter)]) >= context.threshold(FIRST_ACCELERATION);
    }
}
