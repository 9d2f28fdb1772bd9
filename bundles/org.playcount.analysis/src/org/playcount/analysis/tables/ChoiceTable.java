package org.playcount.analysis.tables;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.playcount.analysis.chains.MarkovChain;
import org.playcount.analysis.decisions.DecisionProcess;
import org.playcount.analysis.machine.Machine;
import org.playcount.analysis.machine.Site;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.walk.ControlFlowGraph;
import org.playcount.base.Budget;
import org.playcount.base.Numbering;
import org.playcount.games.symbolic.Variable;

/** The explicit state space of a Markov decision process: an unaccelerated table whose choice nodes are marked. */
public final class ChoiceTable {
    private final MarkovChain chain = new MarkovChain();
    private final BitSet choices = new BitSet();
    private final Machine machine;
    private final Packings packings;
    private final Explorer explorer;
    private final Budget budget;

    public ChoiceTable(ControlFlowGraph graph, Bounds bounds, Budget budget) {
        TableContext context = new TableContext(
                graph, Optional.empty(), RoundingMode.FLOOR, true, new TableJob(bounds, budget, false));
        this.machine = context.machine;
        this.packings = context.packings;
        this.explorer = new Explorer(context, chain);
        this.budget = budget;
    }

    /** Explores at least one node, and goes on for about the given work. */
    public void explore(long work) {
        long until = budget.spent() + work;
        int written = chain.nodes();
        explorer.writeWhile(() -> budget.spent() < until);
        for (int node = written; node < chain.nodes(); node++) {
            choices.set(node, siteOf(node).isChoice());
        }
        budget.report(explorer.status());
    }

    public boolean isComplete() {
        return explorer.isComplete();
    }

    /** Whether a run has ended grey because a number was too long to work out. */
    public boolean metTooLongNumber() {
        return machine.metTooLongNumber();
    }

    /** The table's chain, in which the context picks at random. */
    public MarkovChain chain() {
        return chain;
    }

    /** The decision process of the table's first nodes. */
    public DecisionProcess process(int nodes) {
        return DecisionProcess.of(chain, nodes, choices, this::outcomeOf, budget);
    }

    public Outcome outcomeOf(int ending) {
        return machine.ending(ending).outcome();
    }

    public boolean isChoice(int node) {
        return choices.get(node);
    }

    /** What a run collects at each node, where the draws into the register stand for rewards. */
    public IntFunction<BigInteger> rewards(Variable register) {
        List<Optional<Variable>> amounts = machine.sites().stream()
                .map(site ->
                        site.fork() instanceof Site.Draw draw && draw.register().equals(register)
                                ? Optional.of(draw.operands().get(0))
                                : Optional.<Variable>empty())
                .toList();
        Numbering<BigInteger> known = new Numbering<>();
        int[] numbers = IntStream.range(0, chain.nodes())
                .map(node -> known.numberOf(amounts.get(siteNumberOf(node))
                        .map(amount -> at(node).valueOf(amount))
                        .orElse(BigInteger.ZERO)))
                .toArray();
        budget.spend(1 + numbers.length / 8);
        List<BigInteger> values = List.copyOf(known.values());
        return node -> values.get(numbers[node]);
    }

    public Site siteOf(int node) {
        return machine.sites().get(siteNumberOf(node));
    }

    public int siteNumberOf(int node) {
        return packings.haltOf(explorer.stateOf(node));
    }

    /** The machine, set to the node's state. The next use of this table changes the machine. */
    public Machine at(int node) {
        packings.unpack(explorer.stateOf(node));
        return machine;
    }

    /** Where a draw leads with the given value. */
    public int targetOf(int node, BigInteger value) {
        Site.Draw draw = (Site.Draw) siteOf(node).fork();
        at(node).slots()[machine.slotOf(draw.register())] = machine.words().of(value);
        return explorer.rerun(node, machine.addressAfter(draw));
    }

    /** Where a call leads with the given option. */
    public int targetOf(int node, Machine.Option option) {
        return explorer.targetOf(packings.pack(at(node).run(option)));
    }

    public String bottleneck() {
        return explorer.bottleneck();
    }
}
