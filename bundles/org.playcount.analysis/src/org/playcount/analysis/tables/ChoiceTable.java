package org.playcount.analysis.tables;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.Optional;
import org.playcount.analysis.chains.MarkovChain;
import org.playcount.analysis.decisions.DecisionProcess;
import org.playcount.analysis.machine.Machine;
import org.playcount.analysis.machine.Site;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.walk.DecisionGraph;
import org.playcount.base.Progress;

/** The table engine's states, one step apart, with those marked at which the context chooses. */
public final class ChoiceTable {
    private final MarkovChain chain = new MarkovChain();
    private final BitSet choices = new BitSet();
    private final Machine machine;
    private final Explorer explorer;
    private final Progress progress;

    public ChoiceTable(DecisionGraph graph, Bounds bounds, Progress progress) {
        TableContext context = new TableContext(graph, Optional.empty(), RoundingMode.FLOOR, bounds, progress);
        context.stepwise = true;
        this.machine = context.machine;
        this.explorer = new Explorer(context, chain);
        this.progress = progress;
    }

    /** Writes at least one node, and goes on for about so much work. */
    public void explore(long work) {
        long until = progress.spent() + work;
        int written = chain.nodes();
        explorer.writeWhile(() -> progress.spent() < until);
        for (int node = written; node < chain.nodes(); node++) {
            choices.set(node, siteOf(node).isChoice());
        }
        progress.report(new Progress.Status(0, explorer.states(), chain.edges()));
    }

    public boolean isComplete() {
        return explorer.isComplete();
    }

    /** In which the context is random. */
    public MarkovChain chain() {
        return chain;
    }

    /** Of the first so many nodes. */
    public DecisionProcess process(int nodes) {
        return DecisionProcess.of(chain, nodes, choices, this::outcomeOf, progress);
    }

    public Outcome outcomeOf(int ending) {
        return machine.ending(ending).outcome();
    }

    public boolean isChoice(int node) {
        return choices.get(node);
    }

    public Site siteOf(int node) {
        return machine.sites().get(siteNumberOf(node));
    }

    public int siteNumberOf(int node) {
        return explorer.siteOf(node);
    }

    /** The machine, in a node's state until this table is used again. */
    public Machine at(int node) {
        explorer.load(node);
        return machine;
    }

    /** Where a draw leads with the given value. */
    public int targetOf(int node, BigInteger value) {
        Site.Draw draw = (Site.Draw) siteOf(node).fork();
        at(node).slots()[machine.slotOf(draw.register())] = machine.words().of(value);
        return explorer.targetOf(machine.run(machine.addressAfter(draw)));
    }

    /** Where a call leads with the given option. */
    public int targetOf(int node, Machine.Option option) {
        return explorer.targetOf(at(node).run(option));
    }

    public String bottleneck() {
        return explorer.bottleneck();
    }
}
