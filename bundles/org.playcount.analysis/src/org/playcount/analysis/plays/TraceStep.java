package org.playcount.analysis.plays;

import java.math.BigInteger;
import java.util.List;
import org.playcount.analysis.walk.ProgramPoint.Arc;
import org.playcount.games.automaton.Input;
import org.playcount.games.automaton.Move;

/**
 * How a run took an arc, so that the arc can be replayed without counting.
 *
 * @param operands the values of the operands of the arc's computed distribution
 * @param narrows whether the arc is a decision that the earlier decisions do not imply
 */
record TraceStep(Arc arc, List<BigInteger> operands, boolean narrows) {
    /** What the arc's move draws from. */
    Input input(Move.Drawn drawn) {
        return drawn.distribution() == null
                ? drawn.input()
                : drawn.distribution().fix(drawn.input(), operands);
    }
}
