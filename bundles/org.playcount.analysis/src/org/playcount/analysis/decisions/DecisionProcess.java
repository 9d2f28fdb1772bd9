package org.playcount.analysis.decisions;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.playcount.analysis.chains.MarkovChain;
import org.playcount.analysis.results.Outcome;
import org.playcount.base.IntList;
import org.playcount.base.Progress;

/**
 * A Markov chain in which the context picks the edge at some nodes. It starts at node 0. Its last nodes are sinks without
 * edges, one for each outcome.
 */
public final class DecisionProcess {
    /** In the order of their sinks. */
    public static final List<Outcome> OUTCOMES = List.of(Outcome.values());

    private static final int EDGES_PER_UNIT = 32;

    final MarkovChain chain;
    private final BitSet choices;
    private final Progress progress;
    // The sources of the edges into each node, which end where those of the next begin.
    private final int[] firstSources;
    private final int[] sources;

    DecisionProcess(MarkovChain chain, BitSet choices, Progress progress) {
        this.chain = chain;
        this.choices = choices;
        this.progress = progress;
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

    /** Of a table's first so many nodes. What leads beyond them is grey. */
    public static DecisionProcess of(
            MarkovChain table, int nodes, BitSet choices, IntFunction<Outcome> endings, Progress progress) {
        MarkovChain chain = table.withSameChances();
        for (int node = 0; node < nodes; node++) {
            progress.poll();
            for (int edge = table.firstEdge(node); edge < table.firstEdge(node + 1); edge++) {
                chain.addEdge(table.chanceId(edge), nodeFor(table.target(edge), nodes, endings));
            }
            chain.endNode();
        }
        return new DecisionProcess(chain, choices.get(0, nodes), progress);
    }

    /** The node that stands for a target of the table. */
    public static int nodeFor(int target, int nodes, IntFunction<Outcome> endings) {
        return (target >= 0 && target < nodes)
                ? target
                : nodes + OUTCOMES.indexOf(target < 0 ? endings.apply(target) : Outcome.GREY);
    }

    /** With the sinks. */
    int size() {
        return chain.nodes();
    }

    /** How many nodes are no sinks. */
    public int states() {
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

    /** Once for each edge. */
    void forEachSource(int node, IntConsumer receiver) {
        for (int i = firstSources[node]; i < firstSources[node + 1]; i++) {
            receiver.accept(sources[i]);
        }
    }

    boolean leadsTo(Outcome outcome) {
        return firstSources[sink(outcome)] < firstSources[sink(outcome) + 1];
    }

    /**
     * For each node that gets to the given sinks with a positive chance, a next node on the way; and −1 for the others.
     *
     * @param willing whether the context helps with that, or does all it can against it
     */
    int[] waysTo(Predicate<Outcome> sinks, boolean willing) {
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
        progress.spend(1 + chain.edges() / EDGES_PER_UNIT);
    }
}
