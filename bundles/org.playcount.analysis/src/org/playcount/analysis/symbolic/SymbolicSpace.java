package org.playcount.analysis.symbolic;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.chains.MarkovChain;
import org.playcount.analysis.conditions.Symbols;
import org.playcount.analysis.engine.Declined;
import org.playcount.analysis.machine.StateTable;
import org.playcount.analysis.parametric.StateSpace;
import org.playcount.analysis.parametric.Toss;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.EngineId;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Totals;
import org.playcount.analysis.walk.ControlStack;
import org.playcount.base.Budget;
import org.playcount.base.Numbering;
import org.playcount.base.SelfCheck;
import org.playcount.base.Stopped;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.DrawDistribution;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Transition;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Value;
import org.playcount.games.symbolic.Variable;

/** The states of an automaton with tosses and wide draws: configurations with their densities. The symbolic engine takes runs from one toss or reward to the next. */
public final class SymbolicSpace implements StateSpace {
    /**
     * Runs that go on from a configuration; or, if there is a draw, that wait before it.
     *
     * @param draw the id of its transition
     * @param configuration has the state after the draw, and 0 in its register
     */
    private record Node(Configuration configuration, Density density, int draw, List<Rational> operands) {}

    private static final int NO_DRAW = -1;

    private final MarkovChain chain = new MarkovChain();
    private final Numbering<Node> nodes = new Numbering<>();
    private final Automaton automaton;
    private final Densities densities;
    private final Stepper stepper;
    private final LoopSolver loops;
    private final CaseSplitter splitter;

    public SymbolicSpace(Automaton term, Predicate<Move.Drawn> isReward, Bounds bounds, Budget budget) {
        this.automaton = term.withLoopHeads();
        this.densities = new Densities(budget);
        this.stepper = new Stepper(
                new WeakTopologicalOrder(automaton, bounds, budget.thresholds()),
                bounds,
                densities,
                isReward.or(drawn -> drawn.distribution() instanceof DrawDistribution.Toss),
                budget);
        this.loops = new LoopSolver(stepper);
        this.splitter = new CaseSplitter(densities, run -> {
            throw new Stopped(Stopped.Reason.NUMBER_LIMIT);
        });
    }

    @Override
    public EngineId engine() {
        return EngineId.SYMBOLIC;
    }

    @Override
    public MarkovChain chain() {
        return chain;
    }

    @Override
    public long start() {
        return nodes.numberOf(
                new Node(new Configuration(0, ControlStack.TOP, List.of()), Density.POINT, NO_DRAW, List.of()));
    }

    @Override
    public @Nullable Outcome outcomeOf(long state) {
        return state < 0 ? Outcome.ofTarget((int) state) : null;
    }

    private Node nodeAt(long state) {
        return nodes.values().get((int) state);
    }

    private Move.@Nullable Drawn drawnBy(int transition) {
        Move move = transition == NO_DRAW
                ? null
                : automaton.transitions().get(transition).move();
        return move != null && move.data() instanceof Move.Drawn drawn ? drawn : null;
    }

    @Override
    public @Nullable Toss tossAt(long state) {
        Move.Drawn drawn = drawnBy(nodeAt(state).draw);
        return drawn != null && drawn.distribution() instanceof DrawDistribution.Toss toss
                ? new Toss(
                        toss.lot(),
                        nodeAt(state).operands.stream().map(Rational::numerator).toList())
                : null;
    }

    @Override
    public long after(long toss, int way) {
        Node node = nodeAt(toss);
        Configuration before = node.configuration;
        List<Value> values = new ArrayList<>(before.values());
        int position = stepper.order()
                .live(before.state())
                .indexOf(requireNonNull(drawnBy(node.draw)).register());
        if (position >= 0) {
            values.set(position, Sum.of(BigInteger.valueOf(way)));
        }
        return nodes.numberOf(new Node(
                new Configuration(before.state(), before.control(), values), node.density, NO_DRAW, List.of()));
    }

    @Override
    public Rational rewardAt(long state) {
        return nodeAt(state).draw == NO_DRAW
                ? Rational.ZERO
                : nodeAt(state).operands.get(0);
    }

    @Override
    public void expand(long state, Edges edges) {
        Node node = nodeAt(state);
        Frontier frontier = new Frontier(densities);
        frontier.add(
                node.configuration, node.density, Weight.of(Rational.ONE.dividedBy(densities.total(node.density))));
        new Propagation(stepper, frontier, loops).finishFrom(node.configuration.state());
        Totals totals = frontier.ledger()
                .close(stepper.bounds().withNegligible(Rational.ZERO))
                .totals();
        if (totals.grey().signum() > 0 && stepper.bounds().depth().isEmpty()) {
            throw new Declined("a loop has endlessly many states");
        }
        Map<Long, Rational> targets = new LinkedHashMap<>();
        for (int waiting : frontier.answerStates()) {
            Transition transition = automaton.transitions().get(-1 - waiting);
            if (drawnBy(transition.id()) != null) {
                frontier.take(waiting)
                        .forEach((configuration, multiples) ->
                                arrive(transition, configuration, densities.combine(multiples), targets));
            }
        }
        Rational halted = targets.values().stream().reduce(Rational.ZERO, Rational::plus);
        Outcome.ALL.forEach(outcome -> targets.put(
                (long) outcome.target(), totals.of(outcome).minus(outcome == Outcome.SAFE ? halted : Rational.ZERO)));
        SelfCheck.require(
                targets.values().stream().allMatch(chance -> chance.signum() >= 0),
                "more runs wait at a toss than got there");
        targets.forEach((target, chance) -> {
            if (chance.signum() > 0) {
                edges.add(target, chain.idOf(Weight.of(chance)));
            }
        });
    }

    /** A reward that can tell nothing about the rest of the run is replaced by its mean. Any other operand is taken value by value. */
    private void arrive(
            Transition draw, Configuration configuration, Densities.Multiple runs, Map<Long, Rational> targets) {
        Move move = requireNonNull(draw.move());
        Move.Drawn drawn = requireNonNull(drawnBy(draw.id()));
        List<Variable> live = stepper.order().live(draw.to());
        SymbolicRun run = SymbolicRun.of(
                configuration,
                Stepper.liveBefore(move, stepper.order().graph().at(draw.to())),
                runs.density(),
                Weight.ONE);
        BiConsumer<List<Rational>, SymbolicRun> wait = (operands, part) -> {
            Frontier marginal = new Frontier(densities);
            marginal.addMarginal(draw.to(), live, part.with(drawn.register(), Sum.ZERO), runs.weight());
            marginal.take(draw.to()).forEach((after, multiples) -> {
                Densities.Multiple sum = densities.combine(multiples);
                targets.merge(
                        (long) nodes.numberOf(new Node(after, sum.density(), draw.id(), operands)),
                        sum.weight().times(densities.total(sum.density())).reduced(),
                        Rational::plus);
            });
        };
        List<Sum> operands =
                move.operands().stream().map(run.evaluation()::apply).toList();
        if (drawn.distribution() instanceof DrawDistribution.Toss
                || live.stream()
                        .anyMatch(register -> !run.registers()
                                .getOrDefault(register, Sum.ZERO)
                                .variables()
                                .isEmpty())) {
            byValues(operands, List.of(), run, wait);
            return;
        }
        splitter.linearise(operands.get(0), run, (amount, part) -> {
            Rational total = densities.total(part.density());
            if (total.signum() > 0) {
                wait.accept(
                        List.of(densities
                                .moment(part.density(), Symbols.linear((Sum) amount))
                                .dividedBy(total)),
                        part);
            }
        });
    }

    private void byValues(
            List<Sum> operands, List<Rational> known, SymbolicRun run, BiConsumer<List<Rational>, SymbolicRun> next) {
        if (known.size() == operands.size()) {
            next.accept(known, run);
            return;
        }
        splitter.byValue(
                operands.get(known.size()),
                run,
                (value, part) -> byValues(
                        operands,
                        Stream.concat(known.stream(), Stream.of(Rational.of(value)))
                                .toList(),
                        part,
                        next));
    }

    @Override
    public String bottleneck(StateTable states) {
        return densities.bottleneck();
    }
}
