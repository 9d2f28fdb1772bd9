package org.playcount.analysis.walk;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.playcount.base.Thresholds;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Step;
import org.playcount.games.automaton.Transition;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Sum;

/** An automaton taken one step at a time, so that a run can be cut off, or found infeasible, within a transition. */
public final class DecisionGraph {
    private final List<Point> points = new ArrayList<>();
    private final RegisterRanges ranges;
    private final Thresholds thresholds;
    // By the loop's number.
    private final Map<Integer, List<Point>> entries = new HashMap<>();
    private final Map<Integer, Point> roundStarts = new HashMap<>();
    private final Map<Integer, Boolean> counted = new HashMap<>();

    public DecisionGraph(Automaton automaton, Thresholds thresholds) {
        this.thresholds = thresholds;
        this.ranges = new RegisterRanges(thresholds);
        automaton.states().forEach(this::add);
        for (Transition transition : automaton.transitions()) {
            Point point = points.get(transition.from());
            for (Step step : transition.steps()) {
                point = after(point, step);
            }
            point.add(new Point.Arc(null, transition, points.get(transition.to())));
        }
    }

    public Point initial() {
        return points.get(0);
    }

    public Point at(int state) {
        return points.get(state);
    }

    /** Whether a counter ends the loop. */
    public boolean isCounted(Step.Loop loop) {
        Point first = roundStarts.get(loop.number());
        return first == null
                || counted.computeIfAbsent(
                        loop.number(),
                        number -> new CountedLoop(
                                        new LoopRound(loop, first, thresholds),
                                        form -> onEntry(number, form),
                                        thresholds)
                                .isCounted());
    }

    public boolean areAllLoopsCounted() {
        return points.stream()
                .flatMap(point -> point.arcs().stream())
                .allMatch(arc -> !(arc.step() instanceof Step.Loop loop) || isCounted(loop));
    }

    private Interval onEntry(int loopNumber, Sum form) {
        return entries.getOrDefault(loopNumber, List.of()).stream()
                .map(entry -> ranges.of(form, entry))
                .reduce(Interval::join)
                .orElse(Interval.ALL);
    }

    /** The points from which some path takes such a step. */
    public Set<Point> leadingTo(Predicate<Step> wanted) {
        Deque<Point> open = new ArrayDeque<>();
        for (Point point : points) {
            for (Point.Arc arc : point.arcs()) {
                if (arc.step() != null && wanted.test(arc.step())) {
                    open.add(point);
                }
            }
        }
        Set<Point> found = new HashSet<>();
        while (!open.isEmpty()) {
            Point point = open.pop();
            if (found.add(point)) {
                open.addAll(point.predecessors());
            }
        }
        return found;
    }

    private Point after(Point point, Step step) {
        for (Point.Arc arc : point.arcs()) {
            if (step.equals(arc.step())) {
                return arc.next();
            }
        }
        Point next = add(null);
        point.add(new Point.Arc(step, null, next));
        if (step instanceof Step.Loop loop && loop.event() == Step.LoopEvent.ROUND) {
            roundStarts.putIfAbsent(loop.number(), next);
        } else if (step instanceof Step.Loop loop && loop.event() == Step.LoopEvent.ENTER) {
            entries.computeIfAbsent(loop.number(), absent -> new ArrayList<>()).add(point);
        }
        return next;
    }

    private Point add(@Nullable State state) {
        Point point = new Point(state);
        points.add(point);
        return point;
    }
}
