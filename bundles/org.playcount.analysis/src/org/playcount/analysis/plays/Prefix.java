package org.playcount.analysis.plays;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.Bounds;
import org.playcount.analysis.walk.Control;
import org.playcount.analysis.walk.Point;
import org.playcount.counting.Rational;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Step;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Value;
import org.playcount.games.symbolic.Variable;

/** The beginning of a play, with the symbolic state that it leads to. It is advanced in place, and copied at a fork. */
final class Prefix {

    Point point;
    Control control = Control.TOP;
    PathCondition condition = PathCondition.TRUE;
    Chain<Passage> passages = Chain.empty();
    BigInteger space = BigInteger.ONE;
    /** The first failure. */
    Step.@Nullable Fail failure;

    /** The step that the play has yet to take, if it is to be listed. */
    @Nullable
    Focus awaited;

    private final Map<Variable, Value> registers = new HashMap<>();
    private int draws;

    Prefix(Point point) {
        this.point = point;
    }

    Prefix copy() {
        Prefix copy = new Prefix(point);
        copy.control = control;
        copy.condition = condition;
        copy.passages = passages;
        copy.space = space;
        copy.failure = failure;
        copy.awaited = awaited;
        copy.registers.putAll(registers);
        copy.draws = draws;
        return copy;
    }

    boolean hasFailed() {
        return failure != null;
    }

    BigInteger count() {
        return condition.solutions().multiply(control.sequences());
    }

    Rational probability() {
        return Rational.of(count(), space);
    }

    Formula evaluate(Formula formula) {
        return Substitution.of(registers).apply(formula);
    }

    /** All that decides how the run goes on from a state. */
    List<Object> situation(State state) {
        return List.of(point, control, state.live().stream().map(registers::get).toList());
    }

    /** A branch's condition is the caller's business. */
    void take(Point.Arc arc, Bounds bounds) {
        Step step = arc.step();
        if (step != null) {
            control = control.after(step, bounds);
            if (awaited != null && failure == null && awaited.wanted().test(step)) {
                awaited = null;
            }
        }
        if (step instanceof Step.Assign assign) {
            registers.put(assign.register(), Substitution.of(registers).apply(assign.value()));
        } else if (step instanceof Step.Call) {
            space = space.multiply(control.sequencesOfInnermostCall());
        } else if (step instanceof Step.Fail fail && failure == null) {
            failure = fail;
        }
        Move move = arc.move();
        passages = passages.plus(new Passage(arc, move == null ? null : play(move)));
        point = arc.next();
    }

    private Move play(Move move) {
        Move played = move.substitute(Substitution.of(registers));
        if (!(move.data() instanceof Move.Drawn drawn)) {
            return played;
        }
        Variable symbol = drawn.input().draw(draws++);
        registers.put(drawn.register(), Sum.of(symbol));
        condition = condition.drawing(symbol, drawn.input().profile());
        space = space.multiply(condition.weights().spaceOf(List.of(symbol)));
        return played.with(new Move.Drawn(symbol, drawn.input()));
    }
}
