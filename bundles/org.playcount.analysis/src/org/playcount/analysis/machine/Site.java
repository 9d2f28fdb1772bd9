package org.playcount.analysis.machine;

import java.util.List;
import java.util.Optional;
import org.playcount.analysis.walk.ProgramPoint;
import org.playcount.games.automaton.Input;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.SourceRange;

/**
 * A place at which the machine halts, because what comes next is left to chance or may go on for long.
 *
 * @param live the registers whose values can matter, before any draw
 */
public record Site(List<Variable> live, Fork fork) {
    public sealed interface Fork {}

    /** Whether the context, and not chance, decides here in the best and the worst case. */
    public boolean isChoice() {
        return fork instanceof Call
                || (fork instanceof Draw draw && draw.input().profile().chosen());
    }

    /** The start, or the head of a loop that has gone round often without a draw. */
    public record Pause(ProgramPoint point) implements Fork {}

    /**
     * A draw.
     *
     * @param operands registers of the site that hold the parameters of a computed distribution
     * @param among the interchangeable cells, if the draw picks one of some
     */
    public record Draw(
            Move.Drawn drawn,
            List<Variable> operands,
            Optional<Step.Interchangeable> among,
            ProgramPoint next,
            SourceRange range)
            implements Fork {
        public Variable register() {
            return drawn.register();
        }

        /** If the draw has a distribution, only {@link Machine#inputAt} knows its values. */
        public Input input() {
            return drawn.input();
        }
    }

    /**
     * A move without a draw that the context sees. Only a machine that shows its dialogue halts there.
     *
     * @param operands registers of the site that hold the move's operands
     */
    public record Visible(Move move, List<Variable> operands, ProgramPoint next) implements Fork {}

    /** An undefined function uses an argument or returns. */
    public record Call(ProgramPoint point) implements Fork {}
}
