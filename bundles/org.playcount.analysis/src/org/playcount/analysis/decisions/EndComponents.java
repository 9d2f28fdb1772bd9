package org.playcount.analysis.decisions;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.playcount.analysis.chains.Condensation;
import org.playcount.analysis.chains.MarkovChain;
import org.playcount.base.Budget;
import org.playcount.base.IntList;

/** Finds the maximal end components, the node sets in which a context can keep a run for ever, by refining SCCs. */
final class EndComponents {
    static final int NONE = -1;

    private final DecisionProcess process;
    private final MarkovChain chain;
    private final int[] components;

    private EndComponents(DecisionProcess process) {
        this.process = process;
        this.chain = process.chain;
        this.components = new int[process.size()];
        Arrays.fill(components, process.states(), process.size(), NONE);
    }

    /** Among the candidates. Gives for each node the node that stands for its component, or {@link #NONE}. */
    static int[] of(DecisionProcess process, IntPredicate candidate, Budget budget) {
        EndComponents search = new EndComponents(process);
        IntStream.range(0, process.states()).filter(candidate.negate()).forEach(node -> search.components[node] = NONE);
        search.prune();
        do {
            search.split(budget);
        } while (search.prune());
        return search.components;
    }

    /** Drops each node from which chance may, or the context must, leave its candidate set. True if any was dropped. */
    private boolean prune() {
        process.payForPass();
        int[] candidates = components.clone();
        int[] staying = new int[components.length];
        IntList dropped = new IntList();
        IntConsumer dropIfLeaving = node -> {
            if (components[node] != NONE && staying[node] < (process.isChoice(node) ? 1 : process.degree(node))) {
                components[node] = NONE;
                dropped.add(node);
            }
        };
        for (int node = 0; node < process.states(); node++) {
            for (int edge = chain.firstEdge(node); edge < chain.firstEdge(node + 1); edge++) {
                staying[node] += candidates[chain.target(edge)] == candidates[node] ? 1 : 0;
            }
            dropIfLeaving.accept(node);
        }
        for (int i = 0; i < dropped.size(); i++) {
            int node = dropped.get(i);
            process.forEachSource(node, source -> {
                staying[source] -= candidates[source] == candidates[node] ? 1 : 0;
                dropIfLeaving.accept(source);
            });
        }
        return dropped.size() > 0;
    }

    /** Splits each candidate set into its strongly connected components. */
    private void split(Budget budget) {
        MarkovChain within = new MarkovChain();
        for (int node = 0; node < process.states(); node++) {
            for (int edge = chain.firstEdge(node);
                    edge < chain.firstEdge(node + 1) && components[node] != NONE;
                    edge++) {
                if (components[chain.target(edge)] == components[node]) {
                    within.addEdge(0, chain.target(edge));
                }
            }
            within.endNode();
        }
        new Condensation(within, within.nodes(), budget).forEachBackwards(nodes -> {
            for (int node : nodes) {
                components[node] = components[node] == NONE ? NONE : nodes[0];
            }
        });
    }
}
