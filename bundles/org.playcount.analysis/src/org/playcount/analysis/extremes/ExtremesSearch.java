package org.playcount.analysis.extremes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.decisions.Objective;
import org.playcount.analysis.decisions.Optima;
import org.playcount.analysis.decisions.Optimum;
import org.playcount.analysis.engine.Computation;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.ExtremeMeans;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.results.Goal;
import org.playcount.analysis.results.Interim;
import org.playcount.analysis.results.Interruption;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Strategy;
import org.playcount.analysis.tables.ChoiceTable;
import org.playcount.base.Budget;
import org.playcount.base.Stopped;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Automaton;

/** Solves a term's Markov decision process for the totals, and for success given not rejected. */
public final class ExtremesSearch {

    // The rare outcomes are solved first, and success as their complement, so that small figures keep their digits.
    private static final List<Goal> GOALS = Goal.OF_TOTALS.stream()
            .sorted(Comparator.comparing(goal -> goal.outcome() == Outcome.SAFE))
            .toList();
    private static final Rational WORTH_FRACTIONS = Rational.of(1, 1_000_000);

    private static final double ROUNDING_SHOWS = 1e-8;

    private final ExtremesRequest request;
    private final List<Goal> conditionals;
    private final Bounds bounds;
    private final Budget budget;
    private final Map<Goal, Extremes.Figure> figures = new LinkedHashMap<>();
    private List<Strategy> strategies = List.of();
    private Optional<Extremes.UnsafePlay> worstPlay = Optional.empty();
    private Extremes.Figure againstBar = Extremes.Figure.UNKNOWN;
    private Extremes.Figure leastRejected = Extremes.Figure.UNKNOWN;
    private @Nullable Optima last;
    // How uncertain success is, where it is wanted only for the sake of its conditional.
    private Rational open = Rational.ZERO;
    private Optional<Interruption> conditionalStop = Optional.empty();
    private int states;
    private boolean complete;
    private Supplier<String> bottleneck = () -> Computation.PREPARING;

    public ExtremesSearch(ExtremesRequest request, boolean assumes, Budget budget) {
        this.conditionals =
                assumes || !request.goals().isEmpty() ? request.goalsOf(Goal.Measure.CONDITIONAL) : List.of();
        this.request = request;
        this.bounds = request.bounds();
        this.budget = budget;
        Stream.concat(
                        GOALS.stream()
                                .filter(goal -> request.goalsOf(goal.measure()).contains(goal)),
                        conditionals.stream())
                .forEach(goal -> figures.put(goal, Extremes.Figure.UNKNOWN));
    }

    /**
     * To be called once.
     *
     * @param simplified the automaton after the passes, without its result
     * @throws Stopped if the budget ends the work
     */
    public void run(Automaton automaton, Automaton simplified, Interim<Extremes> interim) {
        budget.runWithSnapshots(() -> search(automaton, simplified), () -> {
            Extremes known = soFar(Optional.empty());
            interim.offer(known::interruptedBy);
        });
    }

    private void search(Automaton automaton, Automaton simplified) {
        GrowingTable growing = new GrowingTable(simplified, bounds, budget);
        ChoiceTable table = growing.table;
        bottleneck = growing::bottleneck;
        growing.solveBy(new GrowingTable.Solver() {
            @Override
            public void solve(int nodes, boolean isWhole) {
                ExtremesSearch.this.solve(growing, nodes, isWhole);
            }

            @Override
            public boolean isEnough() {
                return ExtremesSearch.this.isEnough();
            }
        });
        Optima optima = requireNonNull(last);
        IntFunction<Actions> actionsAt = Actions.byNode(table, automaton);
        bottleneck = () -> "checking the strategies took too much";
        explain(optima, table, actionsAt);
        bottleneck = () -> "finding success given not rejected took too much";
        conditionalStop = request.pursue(() -> condition(optima, table, actionsAt), budget);
        if (table.metTooLongNumber() && !isEnough()) {
            throw new Stopped(Stopped.Reason.NUMBER_LIMIT);
        }
    }

    /** The figures so far, which are sound however the work has ended. */
    public Extremes soFar(Optional<Interruption> interruption) {
        boolean meetsBar = againstBar.low().compareTo(request.bar()) >= 0
                && leastRejected.high().compareTo(Rational.ONE) < 0;
        return new Extremes(
                Map.copyOf(figures),
                strategies,
                worstPlay,
                meetsBar,
                states,
                false,
                bounds,
                ExtremeMeans.NONE,
                Extremes.Sight.STATE,
                interruption
                        .or(() -> conditionalStop)
                        .map(stop -> stop.isLimit() ? stop.because(Optional.of(bottleneck.get())) : stop));
    }

    private void solve(GrowingTable growing, int nodes, boolean isWhole) {
        Optima optima = new Optima(growing.table.process(nodes), budget);
        complete = isWhole;
        states = nodes;
        last = optima;
        note(optima);
        if (isWhole
                ? bounds.digits().isEmpty() || !isEnough()
                : !isEnough() && isWorthFractions() && growing.mayBeEndless()) {
            makeExact(optima);
        }
    }

    /** Whether rounding, and not the part that is left out, may be what keeps the figures open. */
    private boolean isWorthFractions() {
        return grey().compareTo(WORTH_FRACTIONS) < 0
                && (bounds.digits().isEmpty()
                        || grey().approximate()
                                < ROUNDING_SHOWS
                                        * totals().stream()
                                                .mapToDouble(goal ->
                                                        figure(goal).low().approximate())
                                                .filter(low -> low > 0)
                                                .min()
                                                .orElse(1));
    }

    private void makeExact(Optima optima) {
        for (Optimum optimum : optima.all()) {
            optimum.makeExact();
            note(optima);
        }
    }

    private void note(Optima optima) {
        totals().forEach(goal -> figures.put(goal, figure(goal).intersect(optima.figure(Objective.of(goal)))));
        if (request.goals().isEmpty() || request.bar().signum() > 0 || !conditionals.isEmpty()) {
            leastRejected = leastRejected.intersect(optima.figure(Objective.of(new Goal(Outcome.REJECTED, false))));
        }
        if (!request.goals().isEmpty() && !conditionals.isEmpty()) {
            open = optima.figure(Objective.of(new Goal(Outcome.SAFE, true)))
                    .grey()
                    .plus(optima.figure(Objective.of(new Goal(Outcome.SAFE, false)))
                            .grey());
        }
        if (request.bar().signum() > 0) {

            againstBar = againstBar.intersect(optima.figure(Objective.against(request.bar())));
        }
        budget.report(1 - grey().approximate());
    }

    private List<Goal> totals() {
        return GOALS.stream().filter(figures::containsKey).toList();
    }

    private Extremes.Figure figure(Goal goal) {
        return figures.getOrDefault(goal, Extremes.Figure.UNKNOWN);
    }

    private Rational grey() {
        return Collections.max(List.of(
                open, Extremes.greyOf(totals().stream().map(this::figure).toList())));
    }

    private boolean isEnough() {
        Rational grey = grey();
        boolean negligible = grey.compareTo(bounds.negligible()) < 0;
        boolean decided = againstBar.low().compareTo(request.bar()) >= 0
                || againstBar.high().compareTo(request.bar()) < 0;
        return bounds.digits().isEmpty()
                ? negligible
                : (decided || (negligible && !complete))
                        && (complete || negligible || open.signum() == 0)
                        && totals().stream()
                                .map(this::figure)
                                .allMatch(figure -> figure.low().signum() > 0
                                        ? bounds.isFine(grey, figure.low())
                                        : figure.high().signum() == 0 || (negligible && !complete));
    }

    private void explain(Optima optima, ChoiceTable table, IntFunction<Actions> actionsAt) {
        Map<Optimum, List<Goal>> goals = Goal.OF_TOTALS.stream()
                .filter(figures::containsKey)
                .sorted(Comparator.comparing(goal -> !goal.isHostile()))
                .collect(Collectors.groupingBy(
                        goal -> optima.of(sureWayTo(goal)), LinkedHashMap::new, Collectors.toList()));
        optima.all().forEach(optimum -> goals.putIfAbsent(optimum, List.of()));
        Map<List<Strategy.Choice>, List<Goal>> found = new LinkedHashMap<>();
        goals.forEach((optimum, served) -> {
            List<Goal> disputed = served.stream()
                    .filter(goal -> !figures.containsKey(goal.opposite()) || isDisputed(goal.outcome()))
                    .toList();
            // No run has the outcome.
            if (optimum.objective().rewards().stream().allMatch(reward -> reward.signum() == 0)) {
                return;
            }
            MemorylessStrategy strategy = new MemorylessStrategy(
                    table, states, optimum.moves(), actionsAt, request, !disputed.isEmpty(), budget);
            new InducedChain(strategy, budget).solve(optimum.isExact(), budget).check(optimum);
            if (!disputed.isEmpty()
                    && (request.goals().isEmpty() || !strategy.choices().isEmpty())) {
                found.computeIfAbsent(strategy.choices(), absent -> new ArrayList<>())
                        .addAll(disputed);
                strategies = found.entrySet().stream()
                        .map(entry -> new Strategy(List.copyOf(entry.getValue()), entry.getKey()))
                        .toList();
            }
            if (served.contains(new Goal(Outcome.UNSAFE, true))) {
                worstPlay = LikeliestFailure.in(strategy, budget);
            }
        });
    }

    private void condition(Optima optima, ChoiceTable table, IntFunction<Actions> actionsAt) {
        if (leastRejected.low().equals(Rational.ONE)) {
            conditionals.forEach(figures::remove);
            return;
        }
        Map<Goal, Optimum.Moves> witnesses = new LinkedHashMap<>();
        BiFunction<Optimum.Moves, Boolean, MemorylessStrategy> strategyOf = (moves, explained) ->
                new MemorylessStrategy(table, states, moves, actionsAt, request, explained, budget);
        for (Goal goal : conditionals) {
            new RatioIteration(optima, goal.greatest(), bounds, moves -> strategyOf.apply(moves, false), budget)
                    .run(figure -> figures.put(goal, figure(goal).intersect(figure)))
                    .ifPresent(moves -> witnesses.put(goal, moves));
        }
        witnesses.forEach((goal, moves) -> {
            Extremes.Figure own = figure(goal);
            Extremes.Figure other = figure(goal.opposite());
            if (!figures.containsKey(goal.opposite())
                    || own.high().compareTo(other.low()) < 0
                    || other.high().compareTo(own.low()) < 0) {
                strategies = Stream.concat(
                                strategies.stream(),
                                Stream.of(new Strategy(
                                        List.of(goal),
                                        strategyOf.apply(moves, true).choices())))
                        .toList();
            }
        });
    }

    /** The objective whose strategy stays within the goal's bounds, however the grey runs end. */
    private static Objective sureWayTo(Goal goal) {
        return goal.greatest() ? Objective.of(goal) : Objective.of(goal).optimistic();
    }

    /** Whether the context is known to have a say in a total, or in the part of it that lies within the depth. */
    private boolean isDisputed(Outcome outcome) {
        Extremes.Figure least = figure(new Goal(outcome, false));
        Extremes.Figure greatest = figure(new Goal(outcome, true));
        return least.high().compareTo(greatest.low()) < 0
                || (bounds.depth().isPresent()
                        && bounds.digits().isEmpty()
                        && greatest.low().signum() > 0
                        && !least.equals(greatest));
    }
}
