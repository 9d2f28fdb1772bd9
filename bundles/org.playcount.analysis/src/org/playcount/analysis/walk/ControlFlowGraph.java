package org.playcount.analysis.walk;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.playcount.analysis.walk.ProgramPoint.Arc;
import org.playcount.base.Thresholds;
import org.playcount.base.graphs.Reachable;
import org.playcount.games.automaton.Automaton;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Step;
import org.playcount.games.automaton.Transition;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Sum;

/** An automaton's control-flow graph, with an arc for each step, so that a run can stop within a transition. */
public final class ControlFlowGraph {
    private final List<ProgramPoint> points = new ArrayList<>();
    private final RegisterRanges ranges;
    private final Thresholds thresholds;
    // By the loop's number.
    private final Map<Integer, List<ProgramPoint>> entries = new HashMap<>();
    private final Map<Integer, ProgramPoint> roundStarts = new HashMap<>();
    private final Map<Integer, Boolean> counted = new HashMap<>();

    public ControlFlowGraph(Automaton automaton, Thresholds thresholds) {
        this.thresholds = thresholds;
        this.ranges = new RegisterRanges(thresholds);
        automaton.states().forEach(this::add);
        for (Transition transition : automaton.transitions()) {
            ProgramPoint point = points.get(transition.from());
            for (Step step : transition.steps()) {
                point = after(point, step);
            }
            point.add(new Arc(null, transition, points.get(transition.to())));
        }
    }

    public ProgramPoint initial() {
        return points.get(0);
    }

    public ProgramPoint at(int state) {
        return points.get(state);
    }

    /** Whether a counter ends the loop. */
    public boolean isCounted(Step.Loop loop) {
        ProgramPoint first = roundStarts.get(loop.number());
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

    /** The points from which some path takes a wanted step. */
    public Set<ProgramPoint> leadingTo(Predicate<Step> wanted) {
        Predicate<Arc> takesStep = arc -> arc.step() != null && wanted.test(arc.step());
        return Reachable.from(
                points.stream()
                        .filter(point -> point.arcs().stream().anyMatch(takesStep))
                        .toList(),
                ProgramPoint::predecessors);
    }

    private ProgramPoint after(ProgramPoint point, Step step) {
        for (Arc arc : point.arcs()) {
            if (step.equals(arc.step())) {
                return arc.next();
            }
        }
        ProgramPoint next = add(null);
        point.add(new Arc(step, null, next));
        if (step instanceof Step.Loop loop && loop.event() == Step.LoopEvent.ROUND) {
            roundStarts.putIfAbsent(loop.number(), next);
        } else if (step instanceof Step.Loop loop && loop.event() == Step.LoopEvent.ENTER) {
            entries.computeIfAbsent(loop.number(), absent -> new ArrayList<>()).add(point);
        }
        return next;
    }

    private ProgramPoint add(@Nullable State state) {
        ProgramPoint point = new ProgramPoint(state);
        points.add(point);
        return point;
    }
}
