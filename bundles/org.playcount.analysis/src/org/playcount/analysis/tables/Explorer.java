package org.playcount.analysis.tables;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.chains.MarkovChain;
import org.playcount.analysis.engine.GrownVariables;
import org.playcount.analysis.machine.Machine;
import org.playcount.analysis.machine.Site;
import org.playcount.analysis.machine.StateTable;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Integers;
import org.playcount.games.symbolic.Variable;

/** Explicit-state exploration: finds a machine's states breadth first, and numbers them as nodes of a Markov chain. */
final class Explorer implements Successors {
    private static final int STATES_SAMPLED = 10_000;
    // A draw with fewer values is never blamed as the bottleneck.
    private static final int MANY_VALUES = 1000;
    // What storing an edge and finding its target cost, in instructions.
    static final int EDGE_COST = 32;

    private final Machine machine;
    private final Packings packings;
    private final StateTable states = new StateTable();
    private final MarkovChain chain;
    private final NodeWriter writer;
    // The targets of the last edges, which have no numbers yet.
    private final long[] batch = new long[StateTable.BATCH];
    private int waiting;
    private int site;
    private @Nullable RunMemo memo;
    // The nodes before this one were written with the memo.
    private int memoised;
    private final boolean rerunsNodes;

    Explorer(TableContext context, MarkovChain chain) {
        this.machine = context.machine;
        this.packings = context.packings;
        this.chain = chain;
        this.writer = new NodeWriter(context, chain, this);
        this.rerunsNodes = context.stepwise;
        this.memo = context.weighted ? null : new RunMemo(context);
        this.memoised = memo == null ? 0 : Integer.MAX_VALUE;
        writer.use(memo);
        states.numberOf(packings.pack(0));
    }

    Budget.Status status() {
        return new Budget.Status(0, states.size(), chain.edges());
    }

    /** A node's packed state. */
    long stateOf(int node) {
        return states.get(node);
    }

    /** The node of a packed state, which is added if it is new; or the negative number of an ending. */
    int targetOf(long packed) {
        int halt = packings.haltOf(packed);
        return halt < 0 ? halt : states.numberOf(packed);
    }

    /** Runs from the address again as was done for the node, whose state is in the machine, and gives the same target. */
    int rerun(int node, int address) {
        return targetOf(node < memoised ? requireNonNull(memo).targetOf(address) : packings.pack(machine.run(address)));
    }

    boolean isComplete() {
        return chain.nodes() == states.size();
    }

    /** Writes at least one node, and goes on while nodes are left and the condition holds. */
    void writeWhile(BooleanSupplier wanted) {
        do {
            long state = states.get(chain.nodes());
            site = packings.haltOf(state);
            writer.write(state);
            if (memoised > chain.nodes() && !requireNonNull(memo).pays()) {
                memoised = chain.nodes();
                writer.use(null);
                memo = rerunsNodes ? memo : null;
            }
            if (isComplete()) {
                numberTargets();
            }
        } while (!isComplete() && wanted.getAsBoolean());
        numberTargets();
    }

    @Override
    public void add(long target, int chanceId) {
        chain.addEdge(chanceId);
        batch[waiting++] = target;
        if (waiting == batch.length) {
            numberTargets();
        }
    }

    private void numberTargets() {
        int count = waiting;
        waiting = 0;
        states.prefetch(batch, count);
        for (int i = 0; i < count; i++) {
            chain.addTarget(targetOf(batch[i]));
        }
        machine.charge((long) EDGE_COST * count);
    }

    /** After a stop, names the draw or the variable that made the table large. */
    String bottleneck() {
        if (machine.sites().get(site).fork() instanceof Site.Draw draw
                && draw.input().values().compareTo(BigInteger.valueOf(Math.max(chain.nodes(), MANY_VALUES))) > 0) {
            return String.format(
                    Locale.ROOT,
                    "the table engine has to try all %s values of %s. A narrower range for %2$s is most likely to help",
                    Integers.abbreviated(draw.input().values()),
                    draw.input().owner().name());
        } else if (states.size() == 1) {
            return "the table engine took too much over the first steps";
        }
        return describe(states, packings, machine);
    }

    /** Names the variables that have many values. */
    static String describe(StateTable states, Packings packings, Machine machine) {
        GrownVariables grown = new GrownVariables();
        Set<Variable> counters = Set.copyOf(machine.counters());
        for (int number = 0; number < states.size(); number += 1 + states.size() / STATES_SAMPLED) {
            // The cells of an array that was split count together.
            Map<String, List<Long>> cells = new LinkedHashMap<>();
            for (Variable register :
                    machine.sites().get(packings.unpack(states.get(number))).live()) {
                String name = machine.variableIn(register).orElse("");
                long value = machine.slots()[machine.slotOf(register)];
                if (machine.isArray(register) || name.contains("[")) {
                    cells.computeIfAbsent(name.replaceFirst("\\[.*", ""), absent -> new ArrayList<>())
                            .add(value);
                } else {
                    grown.add(
                            name,
                            counters.contains(register) ? GrownVariables.Kind.COUNTER : GrownVariables.Kind.OTHER,
                            value);
                }
            }
            cells.forEach((name, contents) -> grown.add(name, GrownVariables.Kind.ARRAY, contents));
        }
        return String.format(Locale.ROOT, "the table grew to %,d states", states.size()) + grown.describe();
    }
}
