package org.playcount.analysis.extremes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.playcount.analysis.decisions.Objective;
import org.playcount.analysis.decisions.Optima;
import org.playcount.analysis.decisions.Optimum;
import org.playcount.analysis.engine.Computation;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.results.Goal;
import org.playcount.analysis.results.Interim;
import org.playcount.analysis.results.Interruption;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Strategy;
import org.playcount.analysis.tables.ChoiceTable;
import org.playcount.analysis.tables.TableEngine;
import org.playcount.analysis.walk.ControlFlowGraph;
import org.playcount.base.Budget;
import org.playcount.base.Stopped;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Automaton;

/**
 * Explores a term's Markov decision process, and solves it for every goal. Ever larger parts are bounded in floating
 * point on the way. The bounds are what a limit leaves, and show where an endless process can be cut off.
 */
public final class ExtremesSearch {
    private static final int GROWTH = 4;
    // The rare outcomes are solved first, and success as their complement, so that small figures keep their digits.
    private static final List<Goal> GOALS = Goal.ALL.stream()
            .sorted(Comparator.comparing(goal -> goal.outcome() == Outcome.SAFE))
            .toList();
    private static final Rational WORTH_FRACTIONS = Rational.of(1, 1_000_000);

    private final ExtremesRequest request;
    private final boolean choicesReachResult;
    private final Bounds bounds;
    private final Budget budget;
    private final Map<Goal, Extremes.Figure> figures = new LinkedHashMap<>();
    private List<Strategy> strategies = List.of();
    private Optional<Extremes.UnsafePlay> worstPlay = Optional.empty();
    private Extremes.Figure againstBar = Extremes.Figure.UNKNOWN;
    private int states;
    private boolean complete;
    private Supplier<String> bottleneck = () -> Computation.PREPARING;

    public ExtremesSearch(ExtremesRequest request, boolean choicesReachResult, Budget budget) {
        this.choicesReachResult = choicesReachResult;
        this.request = request;
        this.bounds = request.bounds();
        this.budget = budget;
        Goal.ALL.forEach(goal -> figures.put(goal, Extremes.Figure.UNKNOWN));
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
        ControlFlowGraph graph = new ControlFlowGraph(simplified.withLoopHeads(), budget.thresholds());
        ChoiceTable table = new ChoiceTable(graph, bounds, budget);
        bottleneck = table::bottleneck;
        Optima optima = solve(table, bounds.depth().isEmpty() && !graph.areAllLoopsCounted());
        bottleneck = () -> "checking the strategies took too much";
        explain(optima, table, Actions.byNode(table, automaton));
        if (table.metTooLongNumber() && !isEnough()) {
            throw new Stopped(Stopped.Reason.NUMBER_LIMIT);
        }
    }

    /** The figures so far, which are sound however the work has ended. */
    public Extremes soFar(Optional<Interruption> interruption) {
        boolean meetsBar = againstBar.low().compareTo(request.bar()) >= 0
                && figure(new Goal(Outcome.REJECTED, false)).high().compareTo(Rational.ONE) < 0;
        return new Extremes(
                Map.copyOf(figures),
                strategies,
                worstPlay,
                meetsBar,
                states,
                choicesReachResult,
                bounds,
                interruption.map(stop -> stop.isLimit() ? stop.because(Optional.of(bottleneck.get())) : stop));
    }

    private Optima solve(ChoiceTable table, boolean mayBeEndless) {
        long patience = budget.thresholds().of(TableEngine.FINITE_TABLE_WORK);
        long nodes = budget.thresholds().of(TableEngine.FIRST_CHECKPOINT);
        long exploring = 0;
        long solving = 0;
        while (true) {
            long start = budget.spent();
            if (!table.isComplete()) {
                table.explore(Math.max(exploring / 2, patience / GROWTH));
            }
            exploring += 1 + budget.spent() - start;
            if (table.isComplete()) {
                complete = true;
                bottleneck = () -> String.format(
                                Locale.ROOT,
                                "solving the decision process of %,d states took too much",
                                table.chain().nodes())
                        + (bounds.digits().isEmpty() ? ", which asking for a number of digits may avoid" : "");
                Optima optima = bound(table, table.chain().nodes());
                if (bounds.digits().isEmpty() || !isEnough()) {
                    makeExact(optima);
                }
                return optima;
            }
            for (; solving < exploring && nodes <= table.chain().nodes(); nodes *= GROWTH) {
                start = budget.spent();
                Optima optima = bound(table, (int) nodes);
                if (mayBeEndless && !isEnough() && grey().compareTo(WORTH_FRACTIONS) < 0) {
                    makeExact(optima);
                }
                solving += budget.spent() - start;
                if (isEnough() && (mayBeEndless || bounds.digits().isPresent())) {
                    // A finite table is explored to its end, if the end is near.
                    table.explore(Math.max(0, patience - exploring));
                    if (!table.isComplete()) {
                        return optima;
                    }
                    break;
                }
            }
        }
    }

    private Optima bound(ChoiceTable table, int nodes) {
        Optima optima = new Optima(table.process(nodes), budget);
        states = nodes;
        note(optima);
        return optima;
    }

    private void makeExact(Optima optima) {
        for (Optimum optimum : optima.all()) {
            optimum.makeExact();
            note(optima);
        }
    }

    private void note(Optima optima) {
        GOALS.forEach(goal -> figures.put(goal, narrowed(figure(goal), optima.figure(Objective.of(goal)))));
        if (request.bar().signum() > 0) {
            // Success given not rejected reaches the bar just if the reward does, with rejected runs worth the bar.
            Map<Outcome, Rational> rewards = Map.of(Outcome.SAFE, Rational.ONE, Outcome.REJECTED, request.bar());
            Objective worst = Objective.of(false, outcome -> rewards.getOrDefault(outcome, Rational.ZERO));
            againstBar = narrowed(againstBar, optima.figure(worst));
        }
        budget.report(1 - grey().approximate());
    }

    private static Extremes.Figure narrowed(Extremes.Figure one, Extremes.Figure other) {
        return new Extremes.Figure(
                Collections.max(List.of(one.low(), other.low())), Collections.min(List.of(one.high(), other.high())));
    }

    private Extremes.Figure figure(Goal goal) {
        return requireNonNull(figures.get(goal));
    }

    private Rational grey() {
        return Extremes.greyOf(figures.values());
    }

    private boolean isEnough() {
        Rational grey = grey();
        boolean negligible = grey.compareTo(bounds.negligible()) < 0;
        boolean decided = againstBar.low().compareTo(request.bar()) >= 0
                || againstBar.high().compareTo(request.bar()) < 0;
        return bounds.digits().isEmpty()
                ? negligible
                : (decided || (negligible && !complete))
                        && figures.values().stream()
                                .allMatch(figure -> figure.low().signum() > 0
                                        ? bounds.isFine(grey, figure.low())
                                        : figure.high().signum() == 0 || (negligible && !complete));
    }

    private void explain(Optima optima, ChoiceTable table, IntFunction<Actions> actionsAt) {
        Map<Optimum, List<Goal>> goals = Goal.ALL.stream()
                .sorted(Comparator.comparing(goal -> !goal.isHostile()))
                .collect(Collectors.groupingBy(
                        goal -> optima.of(sureWayTo(goal)), LinkedHashMap::new, Collectors.toList()));
        optima.all().forEach(optimum -> goals.putIfAbsent(optimum, List.of()));
        Map<List<Strategy.Choice>, List<Goal>> found = new LinkedHashMap<>();
        goals.forEach((optimum, served) -> {
            List<Goal> disputed =
                    served.stream().filter(goal -> isDisputed(goal.outcome())).toList();
            // No run has the outcome.
            if (optimum.objective().rewards().stream().allMatch(reward -> reward.signum() == 0)) {
                return;
            }
            MemorylessStrategy strategy = new MemorylessStrategy(
                    table, states, optimum.moves(), actionsAt, request.spelling(), !disputed.isEmpty(), budget);
            new InducedChain(strategy, budget).check(optimum, budget);
            if (!disputed.isEmpty()) {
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
