package org.playcount.games.automaton;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Printer;
import org.playcount.games.symbolic.Value;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.SourceRange;

/**
 * An edge of an automaton: steps in order, then a move unless the transition is silent.
 *
 * @param label the effect of the steps and the move, as one guarded command
 * @param range the source of the move, or else of the last step
 */
public record Transition(
        int id,
        int from,
        int to,
        List<Step> steps,
        @Nullable Move move,
        Label label,
        SourceRange range) {
    /** Whether the move is {@code run^abort}. */
    public boolean fails() {
        return steps.stream().anyMatch(Step.Fail.class::isInstance);
    }

    /** Guard, updates and move all read the registers as they are before the transition. */
    public record Label(
            Formula guard, List<Update> updates, @Nullable Move move) {}

    public record Update(Variable register, Value value) {
        public String text() {
            return register.name() + " := " + Printer.PLAIN.print(value, register.sort());
        }
    }
}
