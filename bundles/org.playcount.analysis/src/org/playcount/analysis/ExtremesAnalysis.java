package org.playcount.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.playcount.analysis.extremes.ExtremesRequest;
import org.playcount.analysis.extremes.ExtremesSearch;
import org.playcount.analysis.results.EngineChoice;
import org.playcount.analysis.results.Extremes;
import org.playcount.analysis.results.Goal;
import org.playcount.analysis.results.Interruption;
import org.playcount.analysis.results.PlayRequest;
import org.playcount.analysis.results.Reliability;
import org.playcount.analysis.results.Totals;
import org.playcount.base.Progress;
import org.playcount.base.Threshold;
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
    private final Automaton automaton;
    private final ExtremesRequest request;
    private final Progress progress;
    private Automaton simplified;
    private Optional<Interruption> stopped = Optional.empty();

    /**
     * Runs the passes. None moves a draw past a choice, and a draw that they drop could not help the context.
     *
     * @param automaton of a term that has a reliability
     */
    public ExtremesAnalysis(Automaton automaton, ExtremesRequest request, Progress progress) {
        this.automaton = automaton;
        this.request = request;
        this.progress = progress;
        this.simplified = automaton;
        progress.startOver();
        if (hasChoices()) {
            stopped = Interruption.during(
                    progress,
                    () -> simplified = Passes.simplify(
                            Accumulators.withoutResult(automaton, progress),
                            request.bounds().depth().isPresent(),
                            progress));
        }
    }

    /** The inputs that the context chooses from more values than can be tried. */
    public List<Input> tooWide() {
        return stopped.isPresent()
                ? List.of()
                : chosenInputs()
                        .filter(input -> !progress.thresholds().admit(input.values(), Threshold.CHOSEN_VALUES))
                        .distinct()
                        .toList();
    }

    /**
     * A limit or a cancel gives wider bounds.
     *
     * @throws SelfCheck.Failed if a result cannot be right
     */
    public Extremes run() {
        if (!hasChoices()) {
            return withoutChoice();
        }
        ExtremesSearch search = new ExtremesSearch(request, progress);
        return search.soFar(stopped.or(() -> Interruption.during(progress, () -> search.run(automaton, simplified))));
    }

    private Extremes withoutChoice() {
        Reliability random = ReliabilityAnalysis.analyse(
                automaton, request.bounds(), EngineChoice.AUTO, new BuiltinCounter(), PlayRequest.any(0), progress);
        Totals totals = random.totals();
        return new Extremes(
                Goal.ALL.stream()
                        .collect(Collectors.toMap(
                                goal -> goal,
                                goal -> new Extremes.Figure(
                                        totals.of(goal.outcome()),
                                        totals.of(goal.outcome()).plus(totals.grey())))),
                List.of(),
                Optional.empty(),
                random.provablyReaches(request.bar()),
                0,
                request.bounds(),
                random.interruption());
    }

    private boolean hasChoices() {
        return chosenInputs().findAny().isPresent()
                || (request.bounds().calls() > 0
                        && simplified.transitions().stream()
                                .flatMap(transition -> transition.steps().stream())
                                .anyMatch(Step.Call.class::isInstance));
    }

    private Stream<Input> chosenInputs() {
        return simplified.transitions().stream()
                .map(Transition::move)
                .flatMap(move -> move != null && move.data() instanceof Move.Drawn drawn
                        ? Stream.of(drawn.input())
                        : Stream.empty())
                .filter(input -> input.profile().chosen());
    }
}
