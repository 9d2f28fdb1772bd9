package org.playcount.analysis.tables;

import org.jspecify.annotations.Nullable;
import org.playcount.analysis.chains.MarkovChain;

/** Writes the edges out of a state: by loop acceleration, else from a draw's summary, else by running the machine. */
final class NodeWriter {
    private final Packings packings;
    private final MarkovChain chain;
    private final Successors successors;
    private final LoopAccelerator accelerator;
    private final DrawSummaries summaries;
    private final Expansion expansion;
    private final boolean stepwise;

    NodeWriter(TableContext context, MarkovChain chain, Successors successors) {
        this.packings = context.packings;
        this.chain = chain;
        this.stepwise = context.stepwise;
        this.successors = successors;
        this.accelerator = new LoopAccelerator(context, chain, successors);
        this.summaries = new DrawSummaries(context, chain);
        this.expansion = new Expansion(context, chain, successors);
    }

    void use(@Nullable RunMemo memo) {
        expansion.use(memo);
    }

    void write(long state) {
        if (stepwise || !accelerator.take(state)) {
            int site = packings.unpack(state);
            if (!stepwise && summaries.covers(site)) {
                summaries.expand(site, successors);
            } else {
                expansion.expand(site);
            }
        }
        chain.endNode();
    }
}
