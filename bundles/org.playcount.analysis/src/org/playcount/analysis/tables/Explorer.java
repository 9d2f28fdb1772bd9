package org.playcount.analysis.tables;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.playcount.analysis.chains.MarkovChain;
import org.playcount.analysis.machine.Machine;
import org.playcount.analysis.machine.Site;
import org.playcount.analysis.machine.StateTable;
import org.playcount.base.numbers.Integers;
import org.playcount.games.symbolic.Variable;

/** Finds a machine's states breadth first, and writes their Markov chain. A state's number is its node. */
final class Explorer implements Successors {
    private static final int STATES_SAMPLED = 10_000;
    // What storing an edge and finding its target cost, in instructions.
    private static final int EDGE_COST = 32;

    private final Machine machine;
    private final Packings packings;
    private final StateTable states = new StateTable();
    private final MarkovChain chain;
    private final NodeWriter writer;
    // The targets of the last edges, which have no numbers yet.
    private final long[] batch = new long[StateTable.BATCH];
    private int waiting;
    private int site;

    Explorer(TableContext context, MarkovChain chain) {
        this.machine = context.machine;
        this.packings = context.packings;
        this.chain = chain;
        this.writer = new NodeWriter(context, chain, this);
        states.numberOf(packings.pack(0));
    }

    /** How many have been found. */
    int states() {
        return states.size();
    }

    /** Puts a node's state into the machine, and gives its site. */
    int load(int node) {
        return packings.unpack(states.get(node));
    }

    int siteOf(int node) {
        return packings.haltOf(states.get(node));
    }

    /** The target for a run from a written node that has just halted. */
    int targetOf(int halt) {
        return halt < 0 ? halt : states.numberOf(packings.pack(halt));
    }

    boolean isComplete() {
        return chain.nodes() == states.size();
    }

    /** Writes at least one node, and goes on while there are more and they are wanted. */
    void writeWhile(BooleanSupplier wanted) {
        do {
            long state = states.get(chain.nodes());
            site = packings.haltOf(state);
            writer.write(state);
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
            int halt = packings.haltOf(batch[i]);
            chain.addTarget(halt < 0 ? halt : states.numberOf(batch[i]));
        }
        machine.charge((long) EDGE_COST * count);
    }

    /** Says what there was too much of, for exploring that was stopped. */
    String bottleneck() {
        if (machine.sites().get(site).fork() instanceof Site.Draw draw
                && draw.input().values().compareTo(BigInteger.valueOf(chain.nodes())) > 0) {
            return String.format(
                    Locale.ROOT,
                    "the table engine has to try all %s values of %s",
                    Integers.abbreviated(draw.input().values()),
                    draw.input().owner().name());
        }
        Map<Variable, Set<Long>> seen = new LinkedHashMap<>();
        for (int number = 0; number < states.size(); number += 1 + states.size() / STATES_SAMPLED) {
            for (Variable register :
                    machine.sites().get(packings.unpack(states.get(number))).live()) {
                seen.computeIfAbsent(register, absent -> new HashSet<>())
                        .add(machine.slots()[machine.slotOf(register)]);
            }
        }
        return String.format(Locale.ROOT, "the table grew to %,d states", states.size())
                + seen.entrySet().stream()
                        .max(Comparator.comparingInt(
                                register -> register.getValue().size()))
                        .map(register -> ", with the most values in the register "
                                + register.getKey().name())
                        .orElse("");
    }
}
