package org.playcount.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.playcount.analysis.engine.Query;
import org.playcount.analysis.extremes.ExtremesRequest;
import org.playcount.analysis.extremes.ExtremesSearch;
import org.playcount.analysis.extremes.MeanSearch;
import org.playcount.analysis.planning.Planner;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.ExtremeMeans;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.results.Goal;
import org.playcount.analysis.results.Interim;
import org.playcount.analysis.results.Interruption;
import org.playcount.analysis.results.Outcome;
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
import org.playcount.games.term.BaseType;

/** Computes the least and the greatest of each total, of success given not rejected and of the mean, over all contexts. */
public final class ExtremesAnalysis {
    /** The most values of one input that the context may choose among, after value merging. */
    public static final Threshold CHOSEN_VALUES = new Threshold("CHOSEN_VALUES", 8, 1 << 16);

    private final Automaton automaton;
    private final ExtremesRequest request;
    private final Budget budget;
    private Automaton simplified;
    private Optional<Interruption> stopped = Optional.empty();
    private Optional<Reliability> random = Optional.empty();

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
        if (hasChoices(simplified) && wantsChances()) {
            stopped = Interruption.during(
                    budget, () -> simplified = simplify(Accumulators.withoutResult(automaton, budget)));
        }
    }

    /** The inputs that the context chooses from more values than can be tried. */
    public List<Input> tooWide() {
        return stopped.isPresent() || !wantsChances() ? List.of() : tooWideIn(simplified);
    }

    private List<Input> tooWideIn(Automaton term) {
        return chosenInputs(term)
                .filter(input -> !budget.thresholds().admit(input.values(), CHOSEN_VALUES))
                .distinct()
                .toList();
    }

    private boolean wantsChances() {
        return request.bar().signum() > 0
                || request.goals().isEmpty()
                || request.goals().stream().anyMatch(goal -> goal.measure() != Goal.Measure.MEAN);
    }

    /**
     * Offers the interim what is known as the work goes on. A limit or a cancel gives wider bounds.
     *
     * @throws SelfCheck.Failed if a result cannot be right
     */
    public Extremes run(Interim<Extremes> interim) {
        boolean mayReach = automaton.type().result().kind() != BaseType.Kind.COM && hasChoices(automaton);
        Extremes chances = chances(interim.through(known -> known.with(known.means(), mayReach, Optional.empty())));
        boolean[] reaches = {mayReach};
        MeanSearch search = new MeanSearch(automaton, request, budget);
        boolean wantsMeans = automaton.type().result().isInteger()
                && !request.goalsOf(Goal.Measure.MEAN).isEmpty();
        Supplier<Extremes> known =
                () -> chances.with(wantsMeans ? search.soFar() : ExtremeMeans.NONE, reaches[0], Optional.empty());
        if (wantsMeans && chances.of(new Goal(Outcome.SAFE, true)).high().compareTo(Rational.ONE) < 0) {
            search.ruleOut();
        }
        boolean searches = wantsMeans && !search.isDone();
        if (chances.interruption().isPresent()
                || !(searches || (automaton.type().result().hasValue() && mayReach && chances.states() == 0))) {
            return known.get();
        }

        Runnable snapshot = () -> {
            Extremes now = known.get();
            interim.offer(stop -> request.goals().isEmpty() && stop.isLimit() ? now : now.interruptedBy(stop));
        };
        snapshot.run();
        Optional<Interruption> stop = request.pursue(
                () -> budget.runWithSnapshots(
                        () -> {
                            Automaton withResult = simplify(automaton);
                            reaches[0] = hasChoices(withResult);
                            if (searches && !reaches[0]) {
                                search.take(random(Interim.unwanted()));
                            } else if (searches && tooWideIn(withResult).isEmpty()) {
                                search.run(withResult);
                            }
                        },
                        snapshot),
                budget);
        return known.get()
                .with(
                        known.get().means(),
                        reaches[0],
                        stop.map(cause -> cause.isLimit() ? cause.because(Optional.of(search.bottleneck())) : cause)
                                .or(() -> random.flatMap(Reliability::interruption)
                                        .filter(any -> !request.goals().isEmpty())));
    }

    /** All figures but the means. */
    private Extremes chances(Interim<Extremes> interim) {
        ExtremesSearch search = new ExtremesSearch(request, automaton.assumes(), budget);
        if (!wantsChances()) {
            return search.soFar(Optional.empty());
        } else if (!hasChoices(simplified)) {
            return withoutChoice(random(interim.through(this::withoutChoice)));
        }
        return search.soFar(
                stopped.or(() -> Interruption.during(budget, () -> search.run(automaton, simplified, interim))));
    }

    /** The figures of the random context, which are found once. */
    private Reliability random(Interim<Reliability> interim) {
        if (random.isEmpty()) {
            random = Optional.of(ReliabilityAnalysis.solve(
                    new Query(automaton, request.bounds()),
                    new Planner(EngineChoice.AUTO, new BuiltinCounter(), budget.thresholds()),
                    budget,
                    interim));
        }
        return random.get();
    }

    private Extremes withoutChoice(Reliability figures) {
        Map<Goal, Extremes.Figure> found = new HashMap<>();
        BiConsumer<Goal, Totals> put = (goal, totals) -> {
            Rational low = totals.of(goal.isTotal() ? goal.outcome() : Outcome.SAFE);
            found.put(goal, new Extremes.Figure(low, low.plus(totals.grey())));
        };
        Goal.OF_TOTALS.stream()
                .filter(goal -> request.goalsOf(goal.measure()).contains(goal))
                .forEach(goal -> put.accept(goal, figures.totals()));
        figures.outcomes()
                .givenNotRejected()
                .filter(any -> figures.assumes() || !request.goals().isEmpty())
                .ifPresent(given -> request.goalsOf(Goal.Measure.CONDITIONAL).forEach(goal -> put.accept(goal, given)));
        return new Extremes(
                found,
                List.of(),
                Optional.empty(),
                figures.provablyReaches(request.bar()),
                0,
                false,
                request.bounds(),
                ExtremeMeans.NONE,
                Extremes.Sight.STATE,
                figures.interruption());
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
