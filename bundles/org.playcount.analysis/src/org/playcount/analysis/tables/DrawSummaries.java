package org.playcount.analysis.tables;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.playcount.analysis.chains.MarkovChain;
import org.playcount.analysis.machine.Machine;
import org.playcount.analysis.machine.Site;
import org.playcount.analysis.machine.StateTable;
import org.playcount.analysis.walk.ProgramPoint;
import org.playcount.base.Budget;
import org.playcount.base.IntList;
import org.playcount.base.Threshold;
import org.playcount.base.Thresholds;
import org.playcount.games.automaton.Move;
import org.playcount.games.symbolic.Expression;
import org.playcount.games.symbolic.Variable;

/**
 * Memoises the successors of a wide draw, as procedure summaries do for calls. States share a summary if they differ
 * only in bystanders: registers that nothing reads or writes before the next site.
 */
final class DrawSummaries {

    /** Only a draw with more values is summarised. */
    private static final Threshold VALUES_UNSUMMARISED = new Threshold("VALUES_UNSUMMARISED", 0, 4);

    private final Machine machine;
    private final long[] values;
    private final int[][] bystanders;
    private final long[] held;
    private final Packings packings;
    private final Expansion expansion;
    // The summarised states, with bystanders set to 0, and where the edges of each start.
    // An edge is three ints: the two halves of its packed target, and the id of its chance.
    private final StateTable partial = new StateTable();
    private final IntList starts = new IntList();
    private final IntList edges = new IntList();

    DrawSummaries(TableContext context, MarkovChain chain) {
        Thresholds thresholds = context.budget.thresholds();
        this.machine = context.machine;
        this.values = machine.slots();
        this.bystanders = machine.sites().stream()
                .map(site -> site.fork() instanceof Site.Draw draw
                                && draw.among().isEmpty()
                                && !thresholds.admit(draw.input().values(), VALUES_UNSUMMARISED)
                        ? bystandersOf(site, draw, context)
                        : new int[0])
                .toArray(int[][]::new);
        this.held = new long[values.length];
        this.packings = context.packings;
        this.expansion = new Expansion(context, chain, this::remember);
        starts.add(0);
    }

    private int[] bystandersOf(Site site, Site.Draw draw, TableContext context) {
        Set<Variable> untouched = new LinkedHashSet<>(site.live());
        untouched.removeAll(draw.operands());
        Set<ProgramPoint> seen = new HashSet<>(Set.of(draw.next()));
        Deque<ProgramPoint> open = new ArrayDeque<>(seen);
        while (!open.isEmpty() && !untouched.isEmpty()) {
            Budget.pollGoverning();
            for (ProgramPoint.Arc arc : open.pop().arcs()) {
                Move move = arc.move();
                if (move == null || !(move.data() instanceof Move.Drawn drawn) || context.isEstimators(drawn)) {
                    untouched.removeAll(arc.touched());
                    if (seen.add(arc.next())) {
                        open.push(arc.next());
                    }
                } else {
                    untouched.removeAll(Expression.variablesOf(move.operands()));
                }
            }
        }
        return untouched.stream().mapToInt(machine::slotOf).toArray();
    }

    boolean covers(int site) {
        return bystanders[site].length > 0;
    }

    /** Writes the edges out of the machine's present state. */
    void expand(int site, Successors successors) {
        int[] aside = bystanders[site];
        for (int slot : aside) {
            held[slot] = values[slot];
            values[slot] = 0;
        }
        int state = partial.numberOf(packings.pack(site));
        if (state == starts.size() - 1) {
            expansion.expand(site);
            starts.add(edges.size());
        }
        for (int at = starts.get(state), end = starts.get(state + 1); at < end; at += 3) {
            int halt =
                    packings.unpack(((long) edges.get(at) << Integer.SIZE) | Integer.toUnsignedLong(edges.get(at + 1)));
            for (int slot : aside) {
                values[slot] = held[slot];
            }
            successors.add(packings.pack(halt), edges.get(at + 2));
        }
    }

    private void remember(long target, int chanceId) {
        edges.add((int) (target >> Integer.SIZE));
        edges.add((int) target);
        edges.add(chanceId);
    }
}
