package org.playcount.analysis.tables;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.playcount.analysis.chains.MarkovChain;
import org.playcount.analysis.machine.Machine;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Weight;
import org.playcount.games.symbolic.Variable;

/** Looks now and then for a counter whose rounds need not be stepped through. After each miss it waits twice as long. */
final class Shortcuts {
    private static final class Search {
        final Variable counter;
        long wait;
        long due;
        final Deque<Shortcut> found = new ArrayDeque<>();

        Search(Variable counter, long wait) {
            this.counter = counter;
            this.wait = wait;
            this.due = wait;
        }

        Optional<Map<Long, Weight>> from(long state) {
            return found.stream()
                    .flatMap(shortcut -> shortcut.from(state).stream())
                    .findFirst();
        }
    }

    private static final int MOST_STATES = 4096;
    private static final int MOST_KEPT = 32;
    // One look may take this share of the work so far, and a little more.
    private static final int WORK_SHARE = 16;
    private static final int LEAST_WORK = 2000;

    private final TableContext context;
    private final MarkovChain chain;
    private final Successors successors;
    private final List<Search> searches;
    private final long start;
    // Before so many nodes there is nothing to do.
    private long idleUntil;

    Shortcuts(TableContext context, MarkovChain chain, Successors successors) {
        this.context = context;
        this.chain = chain;
        this.successors = successors;
        this.start = context.progress.spent();
        this.searches = context.machine.counters().stream()
                .map(counter -> new Search(counter, context.threshold(Threshold.FIRST_SHORTCUT)))
                .toList();
    }

    /** Writes the edges out of the state, if it can. */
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
                context.skippedRounds = true;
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
        List<Shortcut> found = new ArrayList<>();
        if (isFarOut(search.counter, state)) {
            context.progress.tryWithin(
                    LEAST_WORK + (context.progress.spent() - start) / WORK_SHARE,
                    () -> Level.around(state, search.counter, Math.min(MOST_STATES, search.wait), context)
                            .flatMap(level -> Stride.over(level, context).or(() -> Escape.from(level, context)))
                            .ifPresent(found::add));
        }
        for (Shortcut shortcut : found) {
            search.found.push(shortcut);
            search.wait = context.threshold(Threshold.FIRST_SHORTCUT);
        }
        search.due = chain.nodes() + search.wait;
        // Those that seem of no more use are dropped, since every state pays for them.
        while (search.found.size() > (search.wait > MOST_STATES ? 0 : MOST_KEPT)) {
            search.found.removeLast();
        }
    }

    /** The counter of a long loop soon is, or starts there. */
    private boolean isFarOut(Variable counter, long state) {
        Machine machine = context.machine;
        return machine.sites().get(context.packings.unpack(state)).live().contains(counter)
                && Math.abs(machine.slots()[machine.slotOf(counter)]) >= context.threshold(Threshold.FIRST_SHORTCUT);
    }
}
