package org.playcount.analysis.plays;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.walk.ControlStack;
import org.playcount.analysis.walk.ProgramPoint.Arc;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.symbolic.Cells;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Value;
import org.playcount.games.symbolic.Variable;

/** One run's registers and control stack, symbolic or concrete. Taking an arc changes them in place. */
final class Execution implements Step.Visitor {
    private final Bounds bounds;
    private final Map<Variable, Value> registers = new HashMap<>();
    private ControlStack control;
    private Optional<Step.Fail> failure = Optional.empty();

    Execution(Bounds bounds) {
        this(bounds, ControlStack.TOP);
    }

    Execution(Bounds bounds, ControlStack control) {
        this.bounds = bounds;
        this.control = control;
    }

    Execution copy() {
        Execution copy = new Execution(bounds, control);
        copy.registers.putAll(registers);
        copy.failure = failure;
        return copy;
    }

    ControlStack control() {
        return control;
    }

    /** The run's first failure. */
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

    /** Takes an arc, with the given symbol for what it draws. The caller checks a branch's condition. */
    TakenArc take(Arc arc, Function<Move.Drawn, Variable> symbols) {
        Step step = arc.step();
        Sum cell = step instanceof Step.Assign assign
                        && assign.value() instanceof Cells cells
                        && cells.writes().size() == 1
                ? evaluation().apply(cells.writes().get(0).index())
                : null;
        if (step != null) {
            step.accept(this);
        }
        Move move = arc.move();
        Move played = move == null ? null : move.substitute(evaluation());
        if (played != null && played.data() instanceof Move.Drawn drawn) {
            Variable symbol = symbols.apply(drawn);
            set(drawn.register(), Sum.of(symbol));
            played = played.with(new Move.Drawn(symbol, drawn.input(), drawn.distribution(), drawn.target()));
        }
        return new TakenArc(arc, played, cell);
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
