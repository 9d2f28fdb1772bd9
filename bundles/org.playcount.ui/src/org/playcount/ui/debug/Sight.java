package org.playcount.ui.debug;

import java.util.List;
import java.util.Optional;
import org.playcount.analysis.results.Interruption;
import org.playcount.render.ReliabilityText;
import org.playcount.tasks.stepping.Choice;
import org.playcount.tasks.stepping.ChoicePoint;
import org.playcount.tasks.stepping.RunState;
import org.playcount.tasks.stepping.Termination;

/**
 * What the views show of a run while it rests.
 *
 * @param before where it rested last
 * @param choices also some that lie ahead
 * @param ahead how the run ends, if that is near enough to be known
 * @param changed whether a value has been picked
 * @param breakpoints those that have stopped the run here
 * @param interruption why it rests short of where it was sent
 */
record Sight(
        RunState runState,
        RunState before,
        List<Choice> choices,
        Optional<Termination> ahead,
        boolean changed,
        List<PlayBreakpoint> breakpoints,
        Optional<Interruption> interruption) {
    /** As {@code about to draw frameLost}. */
    String situation() {
        return interruption
                        .filter(Interruption::isLimit)
                        .map(cause -> cause.message() + ", ")
                        .orElse("")
                + switch (runState.stopPoint().kind()) {
                    case STATEMENT ->
                        (breakpoints.isEmpty() ? "" : "at a breakpoint, ") + "step "
                                + (runState.stopPoint().number() + 1);
                    case CHOICE -> {
                        ChoicePoint choicePoint =
                                choices.get(runState.choicesMade()).choicePoint();
                        yield (choicePoint.kind() == ChoicePoint.Kind.TURN ? "turn of " : "about to draw ")
                                + choicePoint.subject();
                    }
                    case ABORT -> "has failed, and goes on";
                    case END -> "ended " + describe(runState.termination().orElseThrow());
                };
    }

    /** As {@code unsafe: assert at line 29}. */
    static String describe(Termination termination) {
        return termination.outcome().playName()
                + termination
                        .failure()
                        .map(failure -> ": " + ReliabilityText.kindOf(failure) + " at "
                                + failure.range().lineInWords())
                        .or(() -> termination.result().map(result -> ", with the result " + result))
                        .orElse("");
    }
}
