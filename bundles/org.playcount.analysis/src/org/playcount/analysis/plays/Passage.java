package org.playcount.analysis.plays;

import java.math.BigInteger;
import java.util.List;
import org.playcount.analysis.walk.Point;
import org.playcount.games.automaton.Input;
import org.playcount.games.automaton.Move;

/**
 * How a run took an arc, so that it can be taken again with no counting.
 *
 * @param operands the values of those of the arc's law
 * @param narrows whether it is a decision that the earlier ones do not imply
 */
record Passage(Point.Arc arc, List<BigInteger> operands, boolean narrows) {
    /** What the arc's move draws from. */
    Input input(Move.Drawn drawn) {
        return drawn.law() == null ? drawn.input() : drawn.law().fix(drawn.input(), operands);
    }
}
