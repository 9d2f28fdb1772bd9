package org.playcount.tasks.stepping;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.walk.ControlStack;
import org.playcount.analysis.walk.ProgramPoint;
import org.playcount.base.SelfCheck;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.automaton.Transition;

/**
 * Simulates the automaton in lock step with a {@link SourceInterpreter}, on registers of its own, and checks that the
 * two agree. They synchronise at moves, and at the steps that the automaton never drops.
 */
final class AutomatonSimulator {
    /** The transitions that were completed, the last first. */
    private record Path(Transition last, @Nullable Path before, int length) {}

    private final Bounds bounds;
    private final Store store;
    private ProgramPoint point;
    private ControlStack control = ControlStack.TOP;
    private @Nullable Path path;

    AutomatonSimulator(ProgramPoint start, Bounds bounds, Store store) {
        this.point = start;
        this.bounds = bounds;
        this.store = store;
    }

    AutomatonSimulator copy() {
        AutomatonSimulator copy = new AutomatonSimulator(point, bounds, store.copy());
        copy.control = control;
        copy.path = path;
        return copy;
    }

    /** The automaton may drop an assignment that is dead, and a check that is proved. */
    static boolean isAlwaysKept(@Nullable Step step) {
        return step != null
                && !(step instanceof Step.Assign)
                && !(step instanceof Step.Branch branch && branch.decision() == Step.Decision.CHECK);
    }

    /** Takes silent arcs until the step is next, and returns the step's arc. */
    ProgramPoint.Arc before(Step step) {
        return before(arc -> step.equals(arc.step()) && store.allows(step));
    }

    ProgramPoint.Arc before(Move move, Store source) {
        List<BigInteger> operands =
                move.operands().stream().map(source::valueOf).toList();
        return before(arc -> {
            Move own = arc.move();
            return own != null
                    && own.kind() == move.kind()
                    && own.tag().equals(move.tag())
                    && own.operands().stream().map(store::valueOf).toList().equals(operands);
        });
    }

    private ProgramPoint.Arc before(Predicate<ProgramPoint.Arc> wanted) {
        while (next(wanted).isEmpty()) {
            takeSilentArc();
        }
        return next(wanted).orElseThrow();
    }

    private Optional<ProgramPoint.Arc> next(Predicate<ProgramPoint.Arc> wanted) {
        return point.arcs().stream().filter(wanted).findFirst();
    }

    private void takeSilentArc() {
        Optional<ProgramPoint.Arc> silent = onlyWay().filter(arc -> arc.move() == null && !isAlwaysKept(arc.step()));
        SelfCheck.require(silent.isPresent(), "the source and the automaton part ways");
        take(silent.orElseThrow());
    }

    private Optional<ProgramPoint.Arc> onlyWay() {
        return next(arc -> store.allows(arc.step()));
    }

    /** Takes the interpreter's last step if that is next, and completes a silent transition with no step left. */
    void keepUp(@Nullable Step step) {
        if (step != null && !isAlwaysKept(step)) {
            next(arc -> step.equals(arc.step()) && store.allows(step)).ifPresent(this::take);
        }
        next(arc -> arc.step() == null && arc.move() == null).ifPresent(this::take);
    }

    void take(ProgramPoint.Arc arc) {
        store.perform(arc.step());
        if (arc.step() instanceof Step.Nesting nesting) {
            control = control.after(nesting, bounds);
        }
        if (arc.completed() != null) {
            path = new Path(arc.completed(), path, completed() + 1);
        }
        point = arc.next();
    }

    void draw(Move.Drawn drawn, BigInteger value) {
        store.draw(drawn, value);
    }

    /** Runs the automaton to its end, once the interpreter has reached an end of the source graph. */
    Outcome finish() {
        while (point.end().isEmpty()) {
            takeSilentArc();
        }
        return point.end().orElseThrow();
    }

    boolean isCutOffBy(ProgramPoint.Arc arc) {
        return control.cutsOff(arc);
    }

    boolean allows(Step step) {
        return control.allows(before(step));
    }

    /** The chance that the innermost undefined function takes the step. */
    Rational chanceOf(Step.Nesting step) {
        return control.chanceOf(step, bounds);
    }

    int completed() {
        return path == null ? 0 : path.length;
    }

    List<Transition> path() {
        Deque<Transition> transitions = new ArrayDeque<>();
        for (Path rest = path; rest != null; rest = rest.before) {
            transitions.push(rest.last);
        }
        return List.copyOf(transitions);
    }

    /** The transition that is under way. It must not be the context's turn. */
    Optional<Transition> ahead() {
        AutomatonSimulator probe = copy();
        for (Optional<ProgramPoint.Arc> arc = probe.onlyWay(); arc.isPresent(); arc = probe.onlyWay()) {
            if (arc.get().completed() != null) {
                return Optional.of(arc.get().completed());
            }
            probe.take(arc.get());
        }
        return Optional.empty();
    }
}
