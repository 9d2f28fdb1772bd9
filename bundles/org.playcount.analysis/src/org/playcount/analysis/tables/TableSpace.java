package org.playcount.analysis.tables;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.chains.MarkovChain;
import org.playcount.analysis.machine.Machine;
import org.playcount.analysis.machine.Site;
import org.playcount.analysis.machine.StateTable;
import org.playcount.analysis.parametric.StateSpace;
import org.playcount.analysis.parametric.Toss;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.EngineId;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.walk.ControlFlowGraph;
import org.playcount.base.Budget;
import org.playcount.base.Stopped;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.DrawDistribution;
import org.playcount.games.automaton.Move;

/** The concrete states of an automaton with tosses, as the table engine finds them without acceleration. */
public final class TableSpace implements StateSpace {
    private final MarkovChain chain = new MarkovChain();
    private final Machine machine;
    private final Packings packings;
    private final Expansion expansion;
    private final RunMemo memo;
    private final Predicate<Move.Drawn> isReward;
    private Edges receiver = (target, chanceId) -> {};

    public TableSpace(Automaton automaton, Predicate<Move.Drawn> isReward, Bounds bounds, Budget budget) {
        TableContext context = new TableContext(
                new ControlFlowGraph(automaton.withLoopHeads(), budget.thresholds()),
                Optional.empty(),
                RoundingMode.FLOOR,
                true,
                new TableJob(bounds, budget, false));
        this.machine = context.machine;
        this.packings = context.packings;
        this.isReward = isReward;
        this.expansion = new Expansion(context, chain, (target, chanceId) -> receiver.add(target, chanceId));
        this.memo = new RunMemo(context);
    }

    @Override
    public EngineId engine() {
        return EngineId.TABLES;
    }

    @Override
    public MarkovChain chain() {
        return chain;
    }

    @Override
    public long start() {
        return packings.pack(0);
    }

    @Override
    public @Nullable Outcome outcomeOf(long state) {
        int halt = packings.haltOf(state);
        if (machine.metTooLongNumber()) {
            throw new Stopped(Stopped.Reason.NUMBER_LIMIT);
        }
        return halt < 0 ? machine.ending(halt).outcome() : null;
    }

    private Site.@Nullable Draw drawAt(long state) {
        return machine.sites().get(packings.haltOf(state)).fork() instanceof Site.Draw draw ? draw : null;
    }

    @Override
    public @Nullable Toss tossAt(long state) {
        Site.Draw draw = drawAt(state);
        return draw != null && draw.drawn().distribution() instanceof DrawDistribution.Toss toss
                ? new Toss(toss.lot(), operandsAt(state, draw))
                : null;
    }

    private List<BigInteger> operandsAt(long state, Site.Draw draw) {
        if (draw.operands().isEmpty()) {
            return List.of();
        }
        packings.unpack(state);
        return draw.operands().stream().map(machine::valueOf).toList();
    }

    @Override
    public long after(long toss, int way) {
        Site.Draw draw = requireNonNull(drawAt(toss));
        packings.unpack(toss);
        machine.slots()[machine.slotOf(draw.register())] = machine.words().of(way);
        machine.charge(Explorer.EDGE_COST);
        return memo.pays()
                ? memo.targetOf(machine.addressAfter(draw))
                : packings.pack(machine.run(machine.addressAfter(draw)));
    }

    @Override
    public Rational rewardAt(long state) {
        Site.Draw draw = drawAt(state);
        return draw != null && isReward.test(draw.drawn())
                ? Rational.of(operandsAt(state, draw).get(0))
                : Rational.ZERO;
    }

    @Override
    public void expand(long state, Edges edges) {
        receiver = edges;
        expansion.use(memo.pays() ? memo : null);
        expansion.expand(packings.unpack(state));
    }

    @Override
    public String bottleneck(StateTable states) {
        return Explorer.describe(states, packings, machine);
    }
}
