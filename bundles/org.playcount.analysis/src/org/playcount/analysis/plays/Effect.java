package org.playcount.analysis.plays;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.walk.Point;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.symbolic.Expression;
import org.playcount.games.symbolic.Variable;

/** The registers that an arc reads, and the one that it assigns or draws into. */
record Effect(Set<Variable> read, @Nullable Variable written) {
    static Effect of(Point.Arc arc) {
        Step step = arc.step();
        Move move = arc.move();
        if (step != null) {
            return new Effect(
                    Expression.variablesOf(step.operands()),
                    step instanceof Step.Assign assign ? assign.register() : null);
        }
        return move == null
                ? new Effect(Set.of(), null)
                : new Effect(
                        Expression.variablesOf(move.operands()),
                        move.data() instanceof Move.Drawn drawn ? drawn.register() : null);
    }
}
