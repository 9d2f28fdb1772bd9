package org.playcount.analysis.plays;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.results.PlayFilter;
import org.playcount.analysis.walk.Control;
import org.playcount.analysis.walk.Point;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Input;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Step;
import org.playcount.games.symbolic.Value;
import org.playcount.games.symbolic.Variable;

/** The beginning of a play, with the symbolic state that it leads to. It is advanced in place, and copied at a fork. */
final class Prefix {
    /** All that decides how a run goes on from a state. */
    record Situation(Point point, Control control, List<Value> values) {}

    final Execution execution;
    Point point;
    PathCondition condition = PathCondition.TRUE;
    SharedList<TakenArc> arcsTaken = SharedList.empty();
    BigInteger space = BigInteger.ONE;
    /** The step that the play has yet to take, if it is to be listed. */
    @Nullable
    PlayFilter awaited;

    private int draws;

    Prefix(Point point, Execution execution) {
        this.point = point;
        this.execution = execution;
    }

    Prefix copy() {
        Prefix copy = new Prefix(point, execution.copy());
        copy.condition = condition;
        copy.arcsTaken = arcsTaken;
        copy.space = space;
        copy.awaited = awaited;
        copy.draws = draws;
        return copy;
    }

    boolean hasFailed() {
        return execution.failure().isPresent();
    }

    BigInteger count() {
        return condition.solutions().multiply(execution.control().sequences());
    }

    Rational probability() {
        return Rational.of(count(), space);
    }

    Situation situation(State state) {
        return new Situation(point, execution.control(), execution.valuesOf(state.live()));
    }

    /**
     * A branch's condition is the caller's business.
     *
     * @param operands for a draw with a law, the values that the condition leaves to its operands
     */
    void take(Point.Arc arc, List<BigInteger> operands) {
        Step step = arc.step();
        if (step != null && awaited != null && !hasFailed() && awaited.wanted().test(step)) {
            awaited = null;
        }
        arcsTaken = arcsTaken.plus(execution.take(
                arc,
                drawn -> draw(drawn.law() == null ? drawn.input() : drawn.law().fix(drawn.input(), operands))));
        if (step instanceof Step.Call) {
            space = space.multiply(execution.control().sequencesOfInnermostCall());
        }
        point = arc.next();
    }

    private Variable draw(Input input) {
        Variable symbol = input.draw(draws++);
        condition = condition.drawing(symbol, input.profile());
        space = space.multiply(condition.weights().spaceOf(List.of(symbol)));
        return symbol;
    }
}
