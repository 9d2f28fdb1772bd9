package org.playcount.ui.debug;

import java.util.List;
import java.util.Optional;
import org.playcount.analysis.results.Interruption;
import org.playcount.render.ReliabilityText;
import org.playcount.tasks.stepping.Answer;
import org.playcount.tasks.stepping.Ending;
import org.playcount.tasks.stepping.Moment;
import org.playcount.tasks.stepping.Question;

/**
 * What the views show of a run while it rests.
 *
 * @param before where it rested last
 * @param answers also some that lie ahead
 * @param ahead how the run ends, if that is near enough to be known
 * @param changed whether a value has been picked
 * @param interruption why it rests short of where it was sent
 */
record Sight(
        Moment moment,
        Moment before,
        List<Answer> answers,
        Optional<Ending> ahead,
        boolean changed,
        Optional<Interruption> interruption) {
    /** As {@code about to draw frameLost}. */
    String situation() {
        return interruption
                        .filter(Interruption::isLimit)
                        .map(cause -> cause.message() + ", ")
                        .orElse("")
                + switch (moment.halt().kind()) {
                    case STATEMENT -> "step " + (moment.halt().number() + 1);
                    case QUESTION -> {
                        Question question = answers.get(moment.answered()).question();
                        yield (question.kind() == Question.Kind.TURN ? "turn of " : "about to draw ")
                                + question.subject();
                    }
                    case ABORT -> "has failed, and goes on";
                    case END -> "ended " + describe(moment.ending().orElseThrow());
                };
    }

    /** As {@code unsafe: assert at line 29}. */
    static String describe(Ending ending) {
        return ending.outcome().playName()
                + ending.failure()
                        .map(failure -> ": " + ReliabilityText.kindOf(failure) + " at line "
                                + failure.range().line())
                        .or(() -> ending.result().map(result -> ", with the result " + result))
                        .orElse("");
    }
}
