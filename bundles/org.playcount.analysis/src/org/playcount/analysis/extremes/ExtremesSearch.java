package org.playcount.analysis.extremes;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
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
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.results.Goal;
import org.playcount.analysis.results.Interruption;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.results.Strategy;
import org.playcount.analysis.tables.ChoiceTable;
import org.playcount.analysis.walk.DecisionGraph;
import org.playcount.base.Progress;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;

/**
 * Explores a term's decision process, and solves it. While it grows, ever larger parts of it are solved in floating point,
 * which gives what a limit leaves, and shows where an endless one can be cut off.
 */
public final class ExtremesSearch {
    private static final int GROWTH = 4;
    // The rare outcomes go first, so that theirs are the figures that keep their digits.
    private static final List<Goal> GOALS = Goal.ALL.stream()
            .sorted(Comparator.comparing(goal -> goal.outcome() == Outcome.SAFE))
            .toList();
    private static final Rational WORTH_FRACTIONS = Rational.of(1, 1_000_000);

    private final ExtremesRequest request;
    private final Bounds bounds;
    private final Progress progress;
    private final Map<Goal, Extremes.Figure> figures = new LinkedHashMap<>();
    private List<Strategy> strategies = List.of();
    private Optional<Extremes.UnsafePlay> worstPlay = Optional.empty();
    private Extremes.Figure againstBar = Extremes.Figure.UNKNOWN;
    private int states;
    private boolean complete;
    private Supplier<String> bottleneck = () -> "preparing the program took too much";

    public ExtremesSearch(ExtremesRequest request, Progress progress) {
        this.request = request;
        this.bounds = request.bounds();
        this.progress = progress;
        Goal.ALL.forEach(goal -> figures.put(goal, Extremes.Figure.UNKNOWN));
    }

    /**
     * Once.
     *
     * @param simplified the automaton after the passes, without its result
     * @throws Stopped if the progress ends the work
     */
    public void run(Automaton automaton, Automaton simplified) {
        DecisionGraph graph = new DecisionGraph(simplified.withLoopHeads(), progress.thresholds());
        ChoiceTable table = new ChoiceTable(graph, bounds, progress);
        bottleneck = table::bottleneck;
        Optima optima = solve(table, bounds.depth().isEmpty() && !graph.areAllLoopsCounted());
        bottleneck = () -> "checking the strategies took too much";
        explain(optima, table, PickList.movesOfCalls(automaton));
    }

    /** Sound, however the work has ended. */
    public Extremes soFar(Optional<Interruption> interruption) {
        boolean meetsBar = againstBar.low().compareTo(request.bar()) >= 0
                && figure(new Goal(Outcome.REJECTED, false)).high().compareTo(Rational.ONE) < 0;
        return new Extremes(
                Map.copyOf(figures),
                strategies,
                worstPlay,
                meetsBar,
                states,
                bounds,
                interruption.map(stop -> stop.isLimit() ? stop.because(Optional.of(bottleneck.get())) : stop));
    }

    private Optima solve(ChoiceTable table, boolean mayBeEndless) {
        long patience = progress.thresholds().of(Threshold.FINITE_TABLE_WORK);
        long nodes = progress.thresholds().of(Threshold.FIRST_CHECKPOINT);
        long exploring = 0;
        long solving = 0;
        while (true) {
            long start = progress.spent();
            if (!table.isComplete()) {
                table.explore(Math.max(exploring / 2, patience / GROWTH));
            }
            exploring += 1 + progress.spent() - start;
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
                start = progress.spent();
                Optima optima = bound(table, (int) nodes);
                if (mayBeEndless && !isEnough() && grey().compareTo(WORTH_FRACTIONS) < 0) {
                    makeExact(optima);
                }
                solving += progress.spent() - start;
                if (isEnough() && (mayBeEndless || bounds.digits().isPresent())) {
                    // A table that has an end is followed to it, if that is near.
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
        Optima optima = new Optima(table.process(nodes), progress);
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
            // Success reaches the bar, given not rejected, if it does so with each rejected run worth the bar.
            againstBar = narrowed(
                    againstBar,
                    optima.figure(Objective.of(
                            false,
                            outcome -> outcome == Outcome.SAFE
                                    ? Rational.ONE
                                    : outcome == Outcome.REJECTED ? request.bar() : Rational.ZERO)));
        }
        progress.report(1 - grey().approximate());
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

    private void explain(Optima optima, ChoiceTable table, Map<Step, Move> moves) {
        Map<Integer, PickList> pickLists = new HashMap<>();
        IntFunction<PickList> pickListAt = node -> pickLists.computeIfAbsent(
                table.siteNumberOf(node),
                site -> new PickList(table, table.siteOf(node).fork(), moves));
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
            if (optimum.objective().payoffs().stream().allMatch(payoff -> payoff.signum() == 0)) {
                return;
            }
            Opponent opponent = new Opponent(
                    table,
                    optima.states(),
                    optimum.moves(),
                    pickListAt,
                    request.spelling(),
                    !disputed.isEmpty(),
                    progress);
            new InducedChain(opponent, progress).check(optimum);
            if (!disputed.isEmpty()) {
                found.computeIfAbsent(opponent.choices(), absent -> new ArrayList<>())
                        .addAll(disputed);
                strategies = found.entrySet().stream()
                        .map(entry -> new Strategy(List.copyOf(entry.getValue()), entry.getKey()))
                        .toList();
            }
            if (served.contains(new Goal(Outcome.UNSAFE, true))) {
                worstPlay = LikeliestFailure.in(opponent, progress);
            }
        });
    }

    /** Its strategy stays within the goal's bounds, whatever the grey runs come to. */
    private static Objective sureWayTo(Goal goal) {
        return goal.greatest() ? Objective.of(goal) : Objective.of(goal).hoping();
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
