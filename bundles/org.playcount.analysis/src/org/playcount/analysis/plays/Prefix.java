package org.playcount.analysis.plays;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.conditions.ConditionCounter;
import org.playcount.analysis.results.Bounds;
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
    record Snapshot(Point point, Control control, List<Value> values) {}

    final Execution execution;
    Point point;
    PathCondition condition = PathCondition.TRUE;
    SharedList<Passage> passages = SharedList.empty();
    BigInteger space = BigInteger.ONE;
    /** The step that the play has yet to take, if it is to be listed. */
    @Nullable
    PlayFilter awaited;

    private int draws;
    private boolean failedEarlier;

    Prefix(Point point, Execution execution) {
        this.point = point;
        this.execution = execution;
    }

    /** One that starts in the situation, and so has probability 1. */
    static Prefix in(Situation situation, List<Variable> live, Bounds bounds) {
        Prefix prefix = new Prefix(situation.point(), new Execution(bounds, situation.control()));
        for (int i = 0; i < live.size(); i++) {
            prefix.execution.set(live.get(i), situation.store().values().get(i));
        }
        prefix.condition = situation.store().condition();
        prefix.space = prefix.count();
        prefix.awaited = situation.awaited();
        prefix.draws = situation.store().freshNumber();
        prefix.failedEarlier = situation.failed();
        return prefix;
    }

    Prefix copy() {
        Prefix copy = new Prefix(point, execution.copy());
        copy.condition = condition;
        copy.passages = passages;
        copy.failedEarlier = failedEarlier;
        copy.space = space;
        copy.awaited = awaited;
        copy.draws = draws;
        return copy;
    }

    boolean hasFailed() {
        return failedEarlier || execution.failure().isPresent();
    }

    private BigInteger count() {
        return condition.solutions().multiply(execution.control().sequences());
    }

    Rational probability() {
        return Rational.of(count(), space);
    }

    Situation situation(List<Variable> live, ConditionCounter counter) {
        return new Situation(
                point,
                execution.control(),
                hasFailed(),
                awaited,
                new Store(execution.valuesOf(live), condition).canonical(counter));
    }

    Snapshot snapshot(State state) {
        return new Snapshot(point, execution.control(), execution.valuesOf(state.live()));
    }

    /** A branch's condition is the caller's business. */
    void take(Passage passage) {
        Point.Arc arc = passage.arc();
        Step step = arc.step();
        if (step != null && awaited != null && !hasFailed() && awaited.wanted().test(step)) {
            awaited = null;
        }
        passages = passages.plus(passage);
        execution.take(arc, drawn -> draw(passage.input(drawn)));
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
