package org.playcount.analysis.decisions;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.chains.MarkovChain;
import org.playcount.analysis.results.Outcome;
import org.playcount.base.Budget;
import org.playcount.base.IntList;
import org.playcount.base.numbers.Weight;

/**
 * A Markov decision process, stored as a chain in which the context picks the edge at the choice nodes. The start is
 * node 0. The last nodes are sinks without edges, one for each outcome.
 */
public final class DecisionProcess {

    private static final int EDGES_PER_UNIT = 32;

    final MarkovChain chain;
    private final BitSet choices;
    private final Budget budget;
    // What a run collects at each draw; null if only the sinks have rewards.
    private @Nullable IntFunction<BigInteger> rewards;
    // The predecessors of each node, in compressed rows.
    private final int[] firstSources;
    private final int[] sources;

    DecisionProcess(MarkovChain chain, BitSet choices, Budget budget) {
        this.chain = chain;
        this.choices = choices;
        this.budget = budget;
        Outcome.ALL.forEach(sink -> chain.endNode());
        payForPass();
        firstSources = new int[size() + 1];
        sources = new int[chain.edges()];
        for (int edge = 0; edge < sources.length; edge++) {
            firstSources[chain.target(edge)]++;
        }
        for (int node = 1; node <= size(); node++) {
            firstSources[node] += firstSources[node - 1];
        }
        for (int node = 0; node < size(); node++) {
            for (int edge = chain.firstEdge(node); edge < chain.firstEdge(node + 1); edge++) {
                sources[--firstSources[chain.target(edge)]] = node;
            }
        }
    }

    /** The process of a table's first nodes. Edges to later nodes lead to the grey sink. */
    public static DecisionProcess of(
            MarkovChain table, int nodes, BitSet choices, IntFunction<Outcome> endings, Budget budget) {
        MarkovChain chain = table.withSameChances();
        for (int node = 0; node < nodes; node++) {
            budget.poll();
            for (int edge = table.firstEdge(node); edge < table.firstEdge(node + 1); edge++) {
                chain.addEdge(table.chanceId(edge), nodeFor(table.target(edge), nodes, endings));
            }
            chain.endNode();
        }
        return new DecisionProcess(chain, choices.get(0, nodes), budget);
    }

    /**
     * The nodes from which the context can make a run end at one of the sinks with probability 1. The others are dropped in
     * rounds: those that cannot reach the sinks, and then those from which chance may, or the context must, go to a dropped one.
     */
    BitSet surelyEndingAt(Predicate<Outcome> sinks) {
        BitSet kept = new BitSet();
        kept.set(0, size());
        int[] lost = new int[size()];
        while (true) {
            payForPass();
            BitSet reaching = new BitSet();
            IntList open = new IntList();
            Outcome.ALL.stream().filter(sinks).map(this::sink).forEach(sink -> {
                reaching.set(sink);
                open.add(sink);
            });
            while (open.size() > 0) {
                forEachSource(open.removeLast(), source -> {
                    if (kept.get(source) && !reaching.get(source)) {
                        reaching.set(source);
                        open.add(source);
                    }
                });
            }
            if (reaching.equals(kept)) {
                return kept;
            }
            kept.stream().filter(node -> !reaching.get(node)).forEach(open::add);
            kept.and(reaching);
            while (open.size() > 0) {
                forEachSource(open.removeLast(), source -> {
                    if (kept.get(source) && ++lost[source] == (isChoice(source) ? degree(source) : 1)) {
                        kept.clear(source);
                        open.add(source);
                    }
                });
            }
        }
    }

    BitSet reachedBy(Optimum.Moves moves) {
        payForPass();
        BitSet reached = new BitSet();
        IntList open = new IntList();
        reached.set(0);
        for (open.add(0); open.size() > 0; ) {
            int node = open.removeLast();
            for (int edge = chain.firstEdge(node); edge < chain.firstEdge(node + 1); edge++) {
                int target = chain.target(edge);
                if (!reached.get(target) && (!isChoice(node) || moves.allow(node, target))) {
                    reached.set(target);
                    open.add(target);
                }
            }
        }
        return reached;
    }

    /** The process with only some edges out of its choices. Each node but the given ones just ends. */
    DecisionProcess rebuilt(BitSet nodes, Optimum.Moves moves) {
        MarkovChain fewer = chain.withSameChances();
        int certain = fewer.idOf(Weight.ONE);
        for (int node = 0; node < states(); node++) {
            for (int edge = chain.firstEdge(node); edge < chain.firstEdge(node + 1) && nodes.get(node); edge++) {
                if (!isChoice(node) || moves.allow(node, chain.target(edge))) {
                    fewer.addEdge(chain.chanceId(edge), chain.target(edge));
                }
            }
            if (!nodes.get(node)) {
                fewer.addEdge(certain, sink(Outcome.SAFE));
            }
            fewer.endNode();
        }
        return new DecisionProcess(fewer, choices, budget).collecting(rewards);
    }

    /** Sets the rewards of a process that has just been made. */
    DecisionProcess collecting(@Nullable IntFunction<BigInteger> amounts) {
        rewards = amounts;
        return this;
    }

    DecisionProcess withRewardsOf(DecisionProcess other) {
        return collecting(other.rewards);
    }

    boolean hasRewards() {
        return rewards != null;
    }

    /** Zero at a choice and at a sink. */
    BigInteger rewardAt(int node) {
        return rewards == null || node >= states() ? BigInteger.ZERO : rewards.apply(node);
    }

    /** The node that stands for a target of the table. */
    public static int nodeFor(int target, int nodes, IntFunction<Outcome> endings) {
        return (target >= 0 && target < nodes)
                ? target
                : nodes + Outcome.ALL.indexOf(target < 0 ? endings.apply(target) : Outcome.GREY);
    }

    /** The number of nodes, sinks included. */
    int size() {
        return chain.nodes();
    }

    /** The number of nodes, sinks excluded. */
    int states() {
        return size() - Outcome.ALL.size();
    }

    int sink(Outcome outcome) {
        return states() + Outcome.ALL.indexOf(outcome);
    }

    boolean isChoice(int node) {
        return choices.get(node);
    }

    int degree(int node) {
        return chain.firstEdge(node + 1) - chain.firstEdge(node);
    }

    /** Gives the source of each edge into the node. */
    void forEachSource(int node, IntConsumer receiver) {
        for (int i = firstSources[node]; i < firstSources[node + 1]; i++) {
            receiver.accept(sources[i]);
        }
    }

    public boolean leadsTo(Outcome outcome) {
        return firstSources[sink(outcome)] < firstSources[sink(outcome) + 1];
    }

    /**
     * The positive attractor of the sinks: for each node that can reach them, a next node on the way; −1 for other nodes.
     *
     * @param willing whether the context heads for the sinks, or avoids them
     */
    int[] attractorOf(Predicate<Outcome> sinks, boolean willing) {
        payForPass();
        int[] next = new int[size()];
        int[] found = new int[size()];
        Arrays.fill(next, -1);
        IntList open = new IntList();
        Outcome.ALL.stream().filter(sinks).forEach(outcome -> {
            next[sink(outcome)] = sink(outcome);
            open.add(sink(outcome));
        });
        for (int i = 0; i < open.size(); i++) {
            int node = open.get(i);
            forEachSource(node, source -> {
                if (++found[source] == (isChoice(source) && !willing ? degree(source) : 1)) {
                    next[source] = node;
                    open.add(source);
                }
            });
        }
        return next;
    }

    void payForPass() {
        budget.spend(1 + chain.edges() / EDGES_PER_UNIT);
    }
}
