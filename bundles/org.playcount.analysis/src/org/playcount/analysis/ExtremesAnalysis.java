package org.playcount.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.playcount.analysis.engine.Query;
import org.playcount.analysis.extremes.ExtremesRequest;
import org.playcount.analysis.extremes.ExtremesSearch;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.results.Goal;
import org.playcount.analysis.results.Interim;
import org.playcount.analysis.results.Interruption;
import org.playcount.analysis.results.PlayRequest;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.results.Totals;
import org.playcount.base.Budget;
import org.playcount.base.SelfCheck;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Rational;
import org.playcount.counting.builtin.BuiltinCounter;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.Input;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.automaton.Transition;
import org.playcount.games.passes.Accumulators;
import org.playcount.games.passes.Passes;

/** Computes the least and the greatest of each total, over all contexts. */
public final class ExtremesAnalysis {
    /** The most values of one input that the context may choose among, after value merging. */
    public static final Threshold CHOSEN_VALUES = new Threshold("CHOSEN_VALUES", 8, 1 << 16);

    private final Automaton automaton;
    private final ExtremesRequest request;
    private final Budget budget;
    private Automaton simplified;
    private Optional<Interruption> stopped = Optional.empty();

    /**
     * Runs the passes. No pass moves a draw past a choice, and a dropped draw could not help the context.
     *
     * @param automaton of a term that has a reliability
     */
    public ExtremesAnalysis(Automaton automaton, ExtremesRequest request, Budget budget) {
        this.automaton = automaton;
        this.request = request;
        this.budget = budget;
        this.simplified = automaton;
        budget.startOver();
        if (hasChoices(simplified)) {
            stopped = Interruption.during(
                    budget, () -> simplified = simplify(Accumulators.withoutResult(automaton, budget)));
        }
    }

    /** The inputs that the context chooses from more values than can be tried. */
    public List<Input> tooWide() {
        return stopped.isPresent()
                ? List.of()
                : chosenInputs(simplified)
                        .filter(input -> !budget.thresholds().admit(input.values(), CHOSEN_VALUES))
                        .distinct()
                        .toList();
    }

    /**
     * Offers the interim what is known as the work goes on. A limit or a cancel gives wider bounds.
     *
     * @throws SelfCheck.Failed if a result cannot be right
     */
    public Extremes run(Interim<Extremes> interim) {
        if (!hasChoices(simplified)) {
            boolean reachResult = choicesReachResult();
            return withoutChoice(
                    reachResult,
                    ReliabilityAnalysis.analyse(
                            new Query(automaton, request.bounds()),
                            EngineChoice.AUTO,
                            new BuiltinCounter(),
                            PlayRequest.any(0),
                            budget,
                            interim.through(random -> withoutChoice(reachResult, random))));
        }
        ExtremesSearch search =
                new ExtremesSearch(request, automaton.type().result().hasValue(), budget);
        return search.soFar(
                stopped.or(() -> Interruption.during(budget, () -> search.run(automaton, simplified, interim))));
    }

    private Extremes withoutChoice(boolean choicesReachResult, Reliability random) {
        Totals totals = random.totals();
        Map<Goal, Extremes.Figure> figures = new HashMap<>();
        for (Goal goal : Goal.ALL) {
            Rational low = totals.of(goal.outcome());
            figures.put(goal, new Extremes.Figure(low, low.plus(totals.grey())));
        }
        return new Extremes(
                figures,
                List.of(),
                Optional.empty(),
                random.provablyReaches(request.bar()),
                0,
                choicesReachResult,
                request.bounds(),
                random.interruption());
    }

    /** Whether choices that cannot affect how a run ends may still affect its result. After a limit, they may. */
    private boolean choicesReachResult() {
        boolean[] reach = {automaton.type().result().hasValue() && hasChoices(automaton)};
        if (reach[0]) {
            Interruption.during(budget, () -> reach[0] = hasChoices(simplify(automaton)));
        }
        return reach[0];
    }

    private Automaton simplify(Automaton term) {
        return Passes.simplify(term, request.bounds().depth().isPresent(), budget);
    }

    private boolean hasChoices(Automaton term) {
        return chosenInputs(term).findAny().isPresent()
                || (request.bounds().calls() > 0
                        && term.transitions().stream()
                                .flatMap(transition -> transition.steps().stream())
                                .anyMatch(Step.Call.class::isInstance));
    }

    private static Stream<Input> chosenInputs(Automaton term) {
        return term.transitions().stream()
                .map(Transition::move)
                .flatMap(move -> move != null && move.data() instanceof Move.Drawn drawn
                        ? Stream.of(drawn.input())
                        : Stream.empty())
                .filter(input -> input.profile().chosen());
    }
}
