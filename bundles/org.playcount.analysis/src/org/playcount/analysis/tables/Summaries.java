package org.playcount.analysis.tables;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.playcount.analysis.chains.MarkovChain;
import org.playcount.analysis.machine.Machine;
import org.playcount.analysis.machine.Site;
import org.playcount.analysis.walk.Point;
import org.playcount.base.IntList;
import org.playcount.base.Progress;
import org.playcount.base.Threshold;
import org.playcount.base.Thresholds;
import org.playcount.games.automaton.Move;
import org.playcount.games.symbolic.Variable;

/**
 * Remembers what a wide draw leads to, for states that differ only in bystanders: registers that nothing reads or writes
 * before the next site. Such a state then costs an operation for each outcome, not for each value.
 */
final class Summaries {
    private static final int UNKNOWN = -1;

    private final Machine machine;
    private final long[] values;
    private final int[][] bystanders;
    private final long[] held;
    // Their bystanders are zero.
    private final States partial;
    private final MarkovChain outcomes = new MarkovChain();
    private final Expansion expansion;
    private final IntList nodeOfState = new IntList();
    private final IntList chanceIds = new IntList();

    Summaries(Machine machine, Thresholds thresholds) {
        this.machine = machine;
        this.values = machine.slots();
        this.bystanders = machine.sites().stream()
                .map(site -> site.fork() instanceof Site.Draw draw
                                && !thresholds.admit(draw.input().values(), Threshold.VALUES_UNSUMMARISED)
                        ? bystandersOf(site, draw)
                        : new int[0])
                .toArray(int[][]::new);
        this.held = new long[values.length];
        this.partial = new States(machine, thresholds);
        this.expansion = new Expansion(machine, partial, outcomes, thresholds);
    }

    private int[] bystandersOf(Site site, Site.Draw draw) {
        Set<Variable> untouched = new LinkedHashSet<>(site.live());
        Set<Point> seen = new HashSet<>(Set.of(draw.next()));
        Deque<Point> open = new ArrayDeque<>(seen);
        while (!open.isEmpty() && !untouched.isEmpty()) {
            Progress.pollGoverning();
            for (Point.Arc arc : open.pop().arcs()) {
                Move move = arc.move();
                if (move == null || !(move.data() instanceof Move.Drawn)) {
                    untouched.removeAll(arc.touched());
                    if (seen.add(arc.next())) {
                        open.push(arc.next());
                    }
                }
            }
        }
        return untouched.stream().mapToInt(machine::slotOf).toArray();
    }

    boolean covers(int site) {
        return bystanders[site].length > 0;
    }

    /** Adds a node to the chain for the machine's present state. */
    void writeNode(int site, States states, MarkovChain chain) {
        int[] aside = bystanders[site];
        for (int slot : aside) {
            held[slot] = values[slot];
            values[slot] = 0;
        }
        int node = nodeFor(site, chain);
        for (int edge = outcomes.firstEdge(node); edge < outcomes.firstEdge(node + 1); edge++) {
            int target = outcomes.target(edge);
            int halt = target < 0 ? target : partial.load(target);
            for (int slot : aside) {
                values[slot] = held[slot];
            }
            chain.addEdge(states.numberOf(halt), chanceIds.get(outcomes.chanceId(edge)));
        }
        chain.endNode();
    }

    private int nodeFor(int site, MarkovChain chain) {
        int state = partial.numberOf(site);
        while (nodeOfState.size() <= state) {
            nodeOfState.add(UNKNOWN);
        }
        if (nodeOfState.get(state) == UNKNOWN) {
            nodeOfState.set(state, outcomes.nodes());
            expansion.writeNode(site);
            while (chanceIds.size() < outcomes.chances().size()) {
                chanceIds.add(chain.idOf(outcomes.chances().get(chanceIds.size())));
            }
        }
        return nodeOfState.get(state);
    }
}
