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
import org.playcount.analysis.walk.Control;
import org.playcount.analysis.walk.Point;
import org.playcount.base.SelfCheck;
import org.playcount.base.numbers.Rational;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.automaton.Transition;

/**
 * Takes the automaton along with a run through the source. It has registers of its own, so it checks that the two agree.
 * The two have to meet at moves, and at the steps that the automaton never drops.
 */
final class Follower {
    /** The transitions that were completed, the last first. */
    private record Path(Transition last, @Nullable Path before, int length) {}

    private final Bounds bounds;
    private final Store store;
    private Point point;
    private Control control = Control.TOP;
    private @Nullable Path path;

    Follower(Point start, Bounds bounds, Store store) {
        this.point = start;
        this.bounds = bounds;
        this.store = store;
    }

    Follower copy() {
        Follower copy = new Follower(point, bounds, store.copy());
        copy.control = control;
        copy.path = path;
        return copy;
    }

    /** Assignments may be dead, and checks proved. */
    static boolean isAlwaysKept(@Nullable Step step) {
        return step != null
                && !(step instanceof Step.Assign)
                && !(step instanceof Step.Branch branch && branch.decision() == Step.Decision.CHECK);
    }

    /** Goes on until the step is next, and gives its arc. */
    Point.Arc before(Step step) {
        return before(arc -> step.equals(arc.step()) && store.allows(step));
    }

    Point.Arc before(Move move, Store source) {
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

    private Point.Arc before(Predicate<Point.Arc> wanted) {
        while (true) {
            Optional<Point.Arc> found = point.arcs().stream().filter(wanted).findFirst();
            if (found.isPresent()) {
                return found.get();
            }
            takeSilentArc();
        }
    }

    private void takeSilentArc() {
        Optional<Point.Arc> silent = onlyWay().filter(arc -> arc.move() == null && !isAlwaysKept(arc.step()));
        SelfCheck.require(silent.isPresent(), "the source and the automaton part ways");
        take(silent.orElseThrow());
    }

    private Optional<Point.Arc> onlyWay() {
        return point.arcs().stream().filter(arc -> store.allows(arc.step())).findFirst();
    }

    /** After a step of the source: takes it too if it is next, and completes a silent transition that has no step left. */
    void keepUp(@Nullable Step step) {
        if (step != null && !isAlwaysKept(step)) {
            point.arcs().stream()
                    .filter(arc -> step.equals(arc.step()) && store.allows(step))
                    .findFirst()
                    .ifPresent(this::take);
        }
        point.arcs().stream()
                .filter(arc -> arc.step() == null && arc.move() == null)
                .findFirst()
                .ifPresent(this::take);
    }

    void take(Point.Arc arc) {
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

    /** For a run that has come to an end of the source graph. */
    Outcome finish() {
        while (point.end().isEmpty()) {
            takeSilentArc();
        }
        return point.end().orElseThrow();
    }

    boolean isCutOffBy(Point.Arc arc) {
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

    /** The transition that is under way, where the context has no turn to take. */
    Optional<Transition> ahead() {
        Follower scout = copy();
        for (Optional<Point.Arc> arc = scout.onlyWay(); arc.isPresent(); arc = scout.onlyWay()) {
            if (arc.get().completed() != null) {
                return Optional.of(arc.get().completed());
            }
            scout.take(arc.get());
        }
        return Optional.empty();
    }
}
