package org.playcount.analysis.extremes;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.decisions.DecisionProcess;
import org.playcount.analysis.decisions.MeanOptima;
import org.playcount.analysis.decisions.Optimum;
import org.playcount.analysis.engine.Computation;
import org.playcount.analysis.results.ExtremeMeans;
import org.playcount.analysis.results.Goal;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.results.Strategy;
import org.playcount.analysis.results.Totals;
import org.playcount.analysis.tables.ChoiceTable;
import org.playcount.base.Budget;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.passes.Rewards;

/**
 * Finds the least and the greatest mean of an integer result, as expected total rewards. Where the table has no end or a depth
 * cuts runs off, the contexts that avoid all grey give one bound. The other is that of grey runs that collect nothing more, if
 * the rewards' sign makes that a bound, and else an end of the result's range.
 */
public final class MeanSearch implements GrowingTable.Solver {
    // Bounds that agree to so many digits are worth the exact fractions of a part.
    private static final int CLOSE_DIGITS = 6;

    private final Automaton automaton;
    private final ExtremesRequest request;
    private final Budget budget;
    private final Map<Goal, ExtremeMeans.Figure> figures = new LinkedHashMap<>();
    private final Map<Goal, Optimum> witnesses = new LinkedHashMap<>();
    private final List<Strategy> strategies = new ArrayList<>();
    private @Nullable Rewards rewards;
    private @Nullable GrowingTable growing;
    private boolean hasContext;
    private boolean isDone;
    private int states;

    public MeanSearch(Automaton automaton, ExtremesRequest request, Budget budget) {
        this.automaton = automaton;
        this.request = request;
        this.budget = budget;
        Mean range = Mean.of(Optional.empty(), Totals.UNKNOWN, automaton.results());
        request.goalsOf(Goal.Measure.MEAN).forEach(goal -> figures.put(goal, new ExtremeMeans.Figure(range, false)));
    }

    /** For a term that no context can make succeed for sure. */
    public void ruleOut() {
        figures.clear();
        isDone = true;
    }

    /** For a term whose result and outcome no choice can move. */
    public void take(Reliability random) {
        Totals totals = random.totals();
        hasContext = totals.success().equals(Rational.ONE);
        isDone = random.interruption().isEmpty();
        random.mean().ifPresent(mean -> figures.replaceAll((goal, range) -> new ExtremeMeans.Figure(mean, false)));
        if (totals.success().plus(totals.grey()).compareTo(Rational.ONE) < 0) {
            ruleOut();
        }
    }

    /** To be called once, with the automaton after the passes. Throws {@link Stopped} if the budget ends the work. */
    public void run(Automaton simplified) {
        rewards = Rewards.of(simplified, request.bounds().depth().isPresent(), budget);
        growing = new GrowingTable(rewards.automaton(), request.bounds(), budget);
        growing.solveBy(this);
        isDone = true;
        ChoiceTable table = growing.table;
        IntFunction<Actions> actionsAt = Actions.byNode(table, automaton);
        IntFunction<BigInteger> amounts = table.rewards(rewards.register());
        witnesses.forEach((goal, optimum) -> {
            boolean isDisputed = !overlaps(goal);
            MemorylessStrategy strategy =
                    new MemorylessStrategy(table, states, optimum.moves(), actionsAt, request, isDisputed, budget);
            new InducedChain(strategy, budget).checkMean(optimum, amounts, budget);
            if (isDisputed && !strategy.choices().isEmpty()) {
                strategies.add(new Strategy(List.of(goal), strategy.choices()));
            }
        });
    }

    /** Whether the least and the greatest may be the same, as far as rounding tells. */
    private boolean overlaps(Goal goal) {
        Optional<Rational> least = Optional.ofNullable(figures.get(new Goal(goal.measure(), false)))
                .flatMap(figure -> figure.bounds().high());
        Optional<Rational> greatest = Optional.ofNullable(figures.get(new Goal(goal.measure(), true)))
                .flatMap(figure -> figure.bounds().low());
        return least.isPresent() && greatest.isPresent() && least.get().compareTo(greatest.get()) >= 0;
    }

    @Override
    public void solve(int nodes, boolean isWhole) {
        ChoiceTable table = requireNonNull(growing).table;
        DecisionProcess process = table.process(nodes);
        IntFunction<BigInteger> amounts = table.rewards(requireNonNull(rewards).register());
        boolean hasGrey = process.leadsTo(Outcome.GREY);
        states = nodes;
        witnesses.clear();
        if (hasGrey && !MeanOptima.mayHaveContext(process)) {
            ruleOut();
        }
        for (Goal goal : List.copyOf(figures.keySet())) {
            MeanOptima optima = MeanOptima.of(process, amounts, rewards.sign(), goal.greatest(), budget);
            Optional<Optimum> inner = optima.inner();
            if (inner.isEmpty() && !hasGrey) {
                ruleOut();
                return;
            }
            hasContext |= inner.isPresent();
            note(goal, optima);
            if (!isEnough(goal)
                    && (isWhole
                            || ((isClose(goal)
                                            || inner.filter(optimum -> !optimum.value()
                                                            .bounds()
                                                            .isFinite())
                                                    .isPresent())
                                    && growing.mayBeEndless()))) {
                optima.makeExact();
                note(goal, optima);
            }
            inner.filter(optimum -> optimum.value().bounds().isFinite())
                    .ifPresent(optimum -> witnesses.put(goal, optimum));
        }
    }

    private void note(Goal goal, MeanOptima optima) {
        figures.put(goal, optima.narrow(requireNonNull(figures.get(goal))));
    }

    private boolean isClose(Goal goal) {
        return request.bounds()
                .withDigits(OptionalInt.of(CLOSE_DIGITS))
                .hasDigits(requireNonNull(figures.get(goal)).bounds());
    }

    private boolean isEnough(Goal goal) {
        ExtremeMeans.Figure figure = requireNonNull(figures.get(goal));
        return hasContext
                && (figure.isInfinite()
                        || figure.bounds().exact().isPresent()
                        || (request.bounds().digits().isPresent()
                                && request.bounds().hasDigits(figure.bounds())));
    }

    @Override
    public boolean isEnough() {
        return figures.keySet().stream().allMatch(this::isEnough);
    }

    public boolean isDone() {
        return isDone;
    }

    public String bottleneck() {
        return growing == null ? Computation.PREPARING : growing.bottleneck();
    }

    /** Sound however the work has ended. */
    public ExtremeMeans soFar() {
        Optional<String> remark = figures.isEmpty()
                ? Optional.of(ExtremeMeans.NO_CONTEXT)
                : !hasContext
                        ? Optional.of(ExtremeMeans.MAYBE_NO_CONTEXT)
                        : Optional.of(
                                        "the extremes of the mean are only bounded, since they would take long; ask for them by name to go on, as with --goal least.mean")
                                .filter(any -> !isDone
                                        && !isEnough()
                                        && request.goals().isEmpty());
        return new ExtremeMeans(Map.copyOf(figures), List.copyOf(strategies), states, remark);
    }
}
