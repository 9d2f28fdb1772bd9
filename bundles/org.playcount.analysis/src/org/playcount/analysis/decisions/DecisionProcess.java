package org.playcount.analysis.decisions;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.playcount.analysis.chains.MarkovChain;
import org.playcount.analysis.results.Outcome;
import org.playcount.base.Budget;
import org.playcount.base.IntList;

/**
 * A Markov decision process, stored as a chain in which the context picks the edge at the choice nodes. The start is
 * node 0. The last nodes are sinks without edges, one for each outcome.
 */
public final class DecisionProcess {
    /** The outcomes in the order of their sinks. */
    public static final List<Outcome> OUTCOMES = List.of(Outcome.values());

    private static final int EDGES_PER_UNIT = 32;

    final MarkovChain chain;
    private final BitSet choices;
    private final Budget budget;
    // The predecessors of each node, in compressed rows.
    private final int[] firstSources;
    private final int[] sources;

    DecisionProcess(MarkovChain chain, BitSet choices, Budget budget) {
        this.chain = chain;
        this.choices = choices;
        this.budget = budget;
        OUTCOMES.forEach(sink -> chain.endNode());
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

    /** The node that stands for a target of the table. */
    public static int nodeFor(int target, int nodes, IntFunction<Outcome> endings) {
        return (target >= 0 && target < nodes)
                ? target
                : nodes + OUTCOMES.indexOf(target < 0 ? endings.apply(target) : Outcome.GREY);
    }

    /** The number of nodes, sinks included. */
    int size() {
        return chain.nodes();
    }

    /** The number of nodes, sinks excluded. */
    int states() {
        return size() - OUTCOMES.size();
    }

    int sink(Outcome outcome) {
        return states() + OUTCOMES.indexOf(outcome);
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

    boolean leadsTo(Outcome outcome) {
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
        OUTCOMES.stream().filter(sinks).forEach(outcome -> {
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
