package org.playcount.analysis.plays;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.conditions.ConditionCounter;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.PlayFilter;
import org.playcount.analysis.walk.ControlStack;
import org.playcount.analysis.walk.ProgramPoint;
import org.playcount.analysis.walk.ProgramPoint.Arc;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Input;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Step;
import org.playcount.games.symbolic.Value;
import org.playcount.games.symbolic.Variable;

/** The beginning of a play, with the symbolic state that it leads to. A prefix changes in place; forks copy it. */
final class Prefix {
    /** All that decides how a run goes on from a state. */
    record Snapshot(ProgramPoint point, ControlStack control, List<Value> values) {}

    final Execution execution;
    ProgramPoint point;
    PathCondition condition = PathCondition.TRUE;
    PersistentList<TraceStep> trace = PersistentList.empty();
    BigInteger space = BigInteger.ONE;
    /** The step that the play has yet to take, if it is to be listed. */
    @Nullable
    PlayFilter awaited;

    private int draws;
    private boolean failedEarlier;

    Prefix(ProgramPoint point, Execution execution) {
        this.point = point;
        this.execution = execution;
    }

    /** The empty prefix that starts in the state, and so has probability 1. */
    static Prefix in(SymbolicState state, List<Variable> live, Bounds bounds) {
        Prefix prefix = new Prefix(state.point(), new Execution(bounds, state.control()));
        for (int i = 0; i < live.size(); i++) {
            prefix.execution.set(live.get(i), state.store().values().get(i));
        }
        prefix.condition = state.store().condition();
        prefix.space = prefix.count();
        prefix.awaited = state.awaited();
        prefix.draws = state.store().freshNumber();
        prefix.failedEarlier = state.failed();
        return prefix;
    }

    Prefix copy() {
        Prefix copy = new Prefix(point, execution.copy());
        copy.condition = condition;
        copy.trace = trace;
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

    SymbolicState state(List<Variable> live, ConditionCounter counter) {
        return new SymbolicState(
                point,
                execution.control(),
                hasFailed(),
                awaited,
                new SymbolicStore(execution.valuesOf(live), condition).canonical(counter));
    }

    Snapshot snapshot(State state) {
        return new Snapshot(point, execution.control(), execution.valuesOf(state.live()));
    }

    /** The caller adds a branch's condition. */
    void take(TraceStep traced) {
        Arc arc = traced.arc();
        Step step = arc.step();
        if (step != null && awaited != null && !hasFailed() && awaited.wanted().test(step)) {
            awaited = null;
        }
        trace = trace.plus(traced);
        execution.take(arc, drawn -> draw(traced.input(drawn)));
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
