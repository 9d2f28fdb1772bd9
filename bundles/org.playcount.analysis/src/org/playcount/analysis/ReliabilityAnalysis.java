package org.playcount.analysis;

import java.util.Optional;
import org.playcount.analysis.plays.PlaySearch;
import org.playcount.analysis.walk.DecisionGraph;
import org.playcount.counting.ModelCounter;
import org.playcount.counting.Progress;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.term.BaseType;

/** Computes how likely a term is to fail. */
public final class ReliabilityAnalysis {
    private ReliabilityAnalysis() {}

    /**
     * Always returns: a limit, a cancel or a failing counter gives a result with more grey.
     *
     * @param automaton of a term that is not a variable, with bounded inputs and no unknown array length
     * @param listed how many of the most probable plays to list
     */
    public static Reliability analyse(
            Automaton automaton, Bounds bounds, ModelCounter counter, int listed, Progress progress) {
        if (automaton.type().result().kind() == BaseType.Kind.VAR
                || !automaton.unknowns().isEmpty()
                || automaton.inputs().stream().anyMatch(input -> input.domain() == null)) {
            throw new IllegalArgumentException("the term has no reliability");
        }
        PlaySearch search = new PlaySearch(new DecisionGraph(automaton), bounds, counter, listed, progress);
        Optional<Interruption> interruption = Interruption.during(() -> {
            counter.selfTest(progress);
            search.findTotals();
        });
        if (interruption.isEmpty()) {
            // The totals are final by now, so running out of time only shortens the list.
            interruption = Interruption.during(search::finishListing)
                    .filter(late -> late.cause() == Interruption.Cause.COUNTER_FAILED);
        }
        return new Reliability(search.totals(), search.plays(), bounds, counter.name(), interruption);
    }
}
