package org.playcount.analysis.observer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.playcount.analysis.decisions.MeanOptima;
import org.playcount.analysis.decisions.Objective;
import org.playcount.analysis.decisions.Optima;
import org.playcount.analysis.decisions.Optimum;
import org.playcount.analysis.extremes.ExtremesRequest;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.ExtremeMeans;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.results.Goal;
import org.playcount.analysis.results.Interim;
import org.playcount.analysis.results.Interruption;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Strategy;
import org.playcount.analysis.results.Totals;
import org.playcount.base.Budget;
import org.playcount.base.SelfCheck;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.passes.Rewards;

/**
 * The extremes of the totals and of the mean over the contexts that choose by the moves alone: a partially observable decision
 * process, solved on its beliefs. Where those have no end, the all-seeing context's extremes narrow the bounds.
 */
public final class BlindExtremes {
    private final Automaton automaton;
    private final ExtremesRequest request;
    private final Budget budget;
    private final Extremes allSeeing;
    private final Map<Goal, Extremes.Figure> figures = new LinkedHashMap<>();
    private final Map<Goal, ExtremeMeans.Figure> means = new LinkedHashMap<>();
    private final Map<List<Strategy.Choice>, List<Goal>> strategies = new LinkedHashMap<>();
    private Optional<String> remark = Optional.empty();
    private boolean meetsBar;
    private int beliefs;

    /**
     * Starts from bounds that hold for every context.
     *
     * @param automaton as it was built
     * @param allSeeing the extremes, as far as they are known, of the contexts that see the state
     */
    public BlindExtremes(Automaton automaton, ExtremesRequest request, Extremes allSeeing, Budget budget) {
        this.automaton = automaton;
        this.request = request;
        this.allSeeing = allSeeing;
        this.budget = budget;
        Goal.OF_TOTALS.stream()
                .filter(goal -> request.goalsOf(goal.measure()).contains(goal))
                .forEach(goal -> figures.put(
                        goal,
                        new Extremes.Figure(
                                allSeeing.of(new Goal(goal.measure(), false)).low(),
                                allSeeing.of(new Goal(goal.measure(), true)).high())));
        if (automaton.type().result().isInteger()) {
            Mean range = Mean.of(Optional.empty(), Totals.UNKNOWN, automaton.results())
                    .intersect(new Mean(boundsOf(false).low(), boundsOf(true).high()));
            request.goalsOf(Goal.Measure.MEAN).forEach(goal -> means.put(goal, new ExtremeMeans.Figure(range, false)));
            remark = Optional.of(ExtremeMeans.MAYBE_NO_CONTEXT).filter(any -> !means.isEmpty());
        }
    }

    private Mean boundsOf(boolean greatest) {
        return allSeeing
                .means()
                .of(new Goal(Goal.Measure.MEAN, greatest))
                .map(ExtremeMeans.Figure::bounds)
                .orElse(Mean.UNKNOWN);
    }

    /** A limit or a cancel gives wider bounds. */
    public Extremes run(Interim<Extremes> interim) {
        return soFar(Interruption.during(
                budget,
                () -> budget.runWithSnapshots(
                        () -> {
                            Optional<Rewards> rewards = Optional.of(automaton)
                                    .filter(term -> term.type().result().isInteger())
                                    .map(term -> Rewards.of(
                                            term, request.bounds().depth().isPresent(), budget));
                            BeliefSpace space = new BeliefSpace(
                                    rewards.map(Rewards::automaton).orElse(automaton),
                                    rewards.map(Rewards::register).filter(any -> !means.isEmpty()),
                                    request.bounds(),
                                    true,
                                    budget);
                            space.solveBy(() ->
                                    solve(space, rewards.map(Rewards::sign).orElse(0)));
                        },
                        () -> {
                            Extremes known = soFar(Optional.empty());
                            interim.offer(known::interruptedBy);
                        })));
    }

    private Extremes soFar(Optional<Interruption> stop) {
        return new Extremes(
                Map.copyOf(figures),
                strategies.entrySet().stream()
                        .map(found -> new Strategy(List.copyOf(found.getValue()), found.getKey()))
                        .toList(),
                Optional.empty(),
                meetsBar,
                beliefs,
                false,
                request.bounds(),
                new ExtremeMeans(Map.copyOf(means), List.of(), beliefs, remark),
                Extremes.Sight.MOVES,
                stop.map(cause -> cause.isLimit()
                        ? cause.because(Optional.of(
                                String.format(Locale.ROOT, "the context can come to more than %,d beliefs", beliefs)))
                        : cause));
    }

    /** Tells whether the figures need no further beliefs. */
    private boolean solve(BeliefSpace space, int signOfRewards) {
        beliefs = space.size();
        BeliefProcess process = new BeliefProcess(space, belief -> Rational.ONE, Outcome.UNSAFE, budget);
        Map<Goal, Runnable> explanations = new LinkedHashMap<>();
        if (!figures.isEmpty() || request.bar().signum() > 0) {
            solveTotals(space, process, explanations);
        }
        if (!means.isEmpty()) {
            solveMeans(space, process, signOfRewards, explanations);
        }
        Bounds bounds = request.bounds();
        boolean isEnough = space.isComplete()
                || (figures.values().stream()
                                .allMatch(figure -> figure.grey().compareTo(bounds.negligible()) < 0
                                        || (bounds.digits().isPresent() && bounds.isFine(figure.grey(), figure.low())))
                        && (request.bar().signum() == 0
                                || meetsBar
                                || bounds.digits().isEmpty())
                        && means.values().stream()
                                .allMatch(mean -> remark.isEmpty()
                                        && (mean.isInfinite()
                                                || mean.bounds().exact().isPresent()
                                                || (bounds.digits().isPresent() && bounds.hasDigits(mean.bounds())))));
        if (isEnough) {
            explanations.values().forEach(Runnable::run);
        }
        return isEnough;
    }

    private void solveTotals(BeliefSpace space, BeliefProcess process, Map<Goal, Runnable> explanations) {
        Optima optima = new Optima(process.process, budget);

        for (Goal goal : List.copyOf(figures.keySet())) {
            Extremes.Figure known = requireNonNull(figures.get(goal));
            Extremes.Figure found = optima.exactFigure(Objective.of(goal));
            // The figure's own check fails if it is not between those of the all-seeing context.
            figures.put(goal, known.intersect(found));
            explanations.put(goal, () -> {
                BlindStrategy strategy = strategyOf(
                        space,
                        process,
                        optima.of(
                                goal.greatest()
                                        ? Objective.of(goal)
                                        : Objective.of(goal).optimistic()));
                Rational got = strategy.chanceOf(goal.outcome())
                        .plus(goal.greatest() ? Rational.ZERO : strategy.chanceOf(Outcome.GREY));
                SelfCheck.require(
                        got.equals(goal.greatest() ? found.low() : found.high()),
                        "a strategy does not get its extreme");
                Extremes.Figure other = figures.get(goal.opposite());
                if (other == null
                        || (goal.greatest()
                                ? other.high().compareTo(found.low()) < 0
                                : found.high().compareTo(other.low()) < 0)) {
                    note(goal, strategy);
                }
            });
        }
        if (request.bar().signum() > 0) {

            meetsBar =
                    optima.exactFigure(Objective.against(request.bar())).low().compareTo(request.bar()) >= 0
                            && optima.exactFigure(Objective.of(new Goal(Outcome.REJECTED, false)))
                                            .high()
                                            .compareTo(Rational.ONE)
                                    < 0;
        }
    }

    private void solveMeans(
            BeliefSpace space, BeliefProcess process, int signOfRewards, Map<Goal, Runnable> explanations) {
        if (!MeanOptima.mayHaveContext(process.process)) {
            means.clear();
            remark = Optional.of(ExtremeMeans.NO_CONTEXT);
        }
        for (Goal goal : List.copyOf(means.keySet())) {
            MeanOptima optima =
                    MeanOptima.of(process.process, process::rewardAt, signOfRewards, goal.greatest(), budget);
            optima.makeExact();
            Optional<Optimum> inner = optima.inner();
            Optional<Rational> got =
                    inner.flatMap(optimum -> optimum.value().bounds().exact());
            Optional<Rational> most =
                    optima.outer().flatMap(optimum -> optimum.value().bounds().exact());
            ExtremeMeans.Figure known = requireNonNull(means.get(goal));
            SelfCheck.require(
                    got.isEmpty() || !got.equals(most) || known.bounds().contains(got.get()),
                    "a mean is not between those of the all-seeing context");
            means.put(goal, optima.narrow(known));
            remark = remark.filter(any -> inner.isEmpty());
            got.ifPresent(mean -> explanations.put(goal, () -> {
                BlindStrategy strategy = strategyOf(space, process, inner.orElseThrow());
                SelfCheck.require(
                        strategy.chanceOf(Outcome.SAFE).equals(Rational.ONE)
                                && mean.equals(strategy.meanReward(budget)),
                        "a strategy does not get its extreme mean");
                if (!requireNonNull(means.get(goal)).equals(means.get(goal.opposite()))) {
                    note(goal, strategy);
                }
            }));
        }
    }

    private BlindStrategy strategyOf(BeliefSpace space, BeliefProcess process, Optimum optimum) {
        Optimum.Moves moves = optimum.moves();
        return new BlindStrategy(space, (belief, option) -> process.allows(moves, belief, option), budget);
    }

    private void note(Goal goal, BlindStrategy strategy) {
        List<Strategy.Choice> choices = strategy.choices();
        if (!choices.isEmpty()) {
            strategies.computeIfAbsent(choices, absent -> new ArrayList<>()).add(goal);
        }
    }
}
