package org.playcount.analysis.tables;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.playcount.analysis.chains.MarkovChain;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Weight;
import org.playcount.games.symbolic.Variable;

/** Looks now and then for a counter whose rounds need not be stepped through. After each miss it waits twice as long. */
final class Shortcuts {
    private static final class Search {
        final Variable counter;
        long wait;
        long due;
        Optional<Shortcut> found = Optional.empty();

        Search(Variable counter, long wait) {
            this.counter = counter;
            this.wait = wait;
            this.due = wait;
        }
    }

    private static final int MOST_STATES = 4096;

    private final TableContext context;
    private final MarkovChain chain;
    private final Successors successors;
    private final List<Search> searches;
    // Before so many nodes there is nothing to do.
    private long idleUntil;

    Shortcuts(TableContext context, MarkovChain chain, Successors successors) {
        this.context = context;
        this.chain = chain;
        this.successors = successors;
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
                .mapToLong(search -> search.found.isPresent() ? 0 : search.due)
                .min()
                .orElse(Long.MAX_VALUE);
        for (Search search : searches) {
            Optional<Map<Long, Weight>> edges = search.found.flatMap(shortcut -> shortcut.from(state));
            if (edges.isPresent()) {
                edges.get().forEach((target, chance) -> successors.add(target, chain.idOf(chance)));
                search.wait = context.threshold(Threshold.FIRST_SHORTCUT);
                search.due = chain.nodes() + search.wait;
                context.skippedRounds = true;
                return true;
            }
        }
        return false;
    }

    private void look(Search search, long state) {
        if (search.found.flatMap(shortcut -> shortcut.from(state)).isPresent()) {
            return;
        }
        List<Variable> live =
                context.machine.sites().get(context.packings.haltOf(state)).live();
        search.wait = 2 * search.wait + 1;
        search.due = chain.nodes() + search.wait;
        Optional<Shortcut> found = live.contains(search.counter)
                ? Level.around(state, search.counter, Math.min(MOST_STATES, search.wait), context)
                        .flatMap(level -> Stride.over(level, context).or(() -> Escape.from(level, context)))
                : Optional.empty();
        // One that is of no more use is dropped, since every state pays for it.
        search.found = found.isPresent() || search.wait > MOST_STATES ? found : search.found;
    }
}
