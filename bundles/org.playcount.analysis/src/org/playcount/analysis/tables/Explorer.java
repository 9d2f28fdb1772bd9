package org.playcount.analysis.tables;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.playcount.analysis.chains.MarkovChain;
import org.playcount.analysis.machine.Machine;
import org.playcount.analysis.machine.Site;
import org.playcount.base.Thresholds;
import org.playcount.base.numbers.Integers;
import org.playcount.games.symbolic.Variable;

/** Finds a machine's states breadth first, and writes their Markov chain. A state's number is its node. */
final class Explorer {
    private static final int STATES_SAMPLED = 10_000;

    private final Machine machine;
    private final States states;
    private final MarkovChain chain;
    private final Expansion expansion;
    private final Summaries summaries;
    private int site;

    Explorer(Machine machine, MarkovChain chain, Thresholds thresholds) {
        this.machine = machine;
        this.chain = chain;
        this.states = new States(machine, thresholds);
        this.expansion = new Expansion(machine, states, chain, thresholds);
        this.summaries = new Summaries(machine, thresholds);
        states.numberOf(0);
    }

    /** How many have been found. */
    int states() {
        return states.size();
    }

    boolean isComplete() {
        return chain.nodes() == states.size();
    }

    void writeNextNode() {
        site = states.load(chain.nodes());
        if (summaries.covers(site)) {
            summaries.writeNode(site, states, chain);
        } else {
            expansion.writeNode(site);
        }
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
            for (Variable register : machine.sites().get(states.load(number)).live()) {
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
