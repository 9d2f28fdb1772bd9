package org.playcount.analysis.plays;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.walk.Control;
import org.playcount.analysis.walk.Point;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Value;
import org.playcount.games.symbolic.Variable;

/** One run's registers and control, on symbols or on numbers. It is advanced in place. */
final class Execution implements Step.Meaning {
    private final Bounds bounds;
    private final Map<Variable, Value> registers = new HashMap<>();
    private Control control = Control.TOP;
    private Optional<Step.Fail> failure = Optional.empty();

    Execution(Bounds bounds) {
        this.bounds = bounds;
    }

    Execution(Bounds bounds, Control control) {
        this(bounds);
        this.control = control;
    }

    Execution copy() {
        Execution copy = new Execution(bounds);
        copy.registers.putAll(registers);
        copy.control = control;
        copy.failure = failure;
        return copy;
    }

    Control control() {
        return control;
    }

    /** The first. */
    Optional<Step.Fail> failure() {
        return failure;
    }

    Substitution evaluation() {
        return Substitution.of(registers);
    }

    /** A register that is live only on a path that is never taken holds nothing, and counts as zero. */
    List<Value> valuesOf(List<Variable> live) {
        return live.stream()
                .map(register -> registers.getOrDefault(register, Sum.ZERO))
                .toList();
    }

    void set(Variable register, Value value) {
        registers.put(register, value);
    }

    /** Takes an arc, with the given symbol for what it draws. A branch's condition is the caller's business. */
    TakenArc take(Point.Arc arc, Function<Move.Drawn, Variable> symbols) {
        Step step = arc.step();
        if (step != null) {
            step.perform(this);
        }
        Move move = arc.move();
        Move played = move == null ? null : move.substitute(evaluation());
        if (played != null && played.data() instanceof Move.Drawn drawn) {
            Variable symbol = symbols.apply(drawn);
            set(drawn.register(), Sum.of(symbol));
            played = played.with(new Move.Drawn(symbol, drawn.input(), drawn.law()));
        }
        return new TakenArc(arc, played);
    }

    @Override
    public void branch(Step.Branch branch) {}

    @Override
    public void assign(Step.Assign assign) {
        set(assign.register(), evaluation().apply(assign.value()));
    }

    @Override
    public void fail(Step.Fail fail) {
        failure = failure.or(() -> Optional.of(fail));
    }

    @Override
    public void nest(Step.Nesting nesting) {
        control = control.after(nesting, bounds);
    }

    @Override
    public void mark() {}
}
