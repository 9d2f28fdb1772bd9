package org.playcount.analysis.plays;

import java.util.List;
import java.util.Optional;
import org.playcount.analysis.conditions.ConditionCounter;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.walk.DecisionGraph;
import org.playcount.analysis.walk.Point;
import org.playcount.base.Progress;
import org.playcount.base.Threshold;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Step;
import org.playcount.games.symbolic.Formula;

/** Advances a prefix for as long as it has only one feasible way to go. */
final class Runner {
    sealed interface Result {}

    /** The play is over; the outcome holds unless it has failed on the way. */
    record Ended(Outcome outcome) implements Result {}

    record Forked(List<Prefix> children) implements Result {}

    /** The run has just hit its first failure. */
    record Failed() implements Result {}

    /** The run is about to go round a loop that may never end, and was not to. */
    record Abandoned() implements Result {}

    /** The run has had its turn. */
    record Paused() implements Result {}

    private static final int NODES_PER_UNIT = 4;
    // A value's size counts a shared part each time that it occurs.
    private static final int MOST_WORK_PER_STEP = 1000;

    private final DecisionGraph graph;
    private final Bounds bounds;
    private final ConditionCounter counter;
    private final Progress progress;

    Runner(DecisionGraph graph, Bounds bounds, ConditionCounter counter, Progress progress) {
        this.graph = graph;
        this.bounds = bounds;
        this.counter = counter;
        this.progress = progress;
    }

    Result advance(Prefix prefix, boolean followEndlessLoops) {
        // Brent's cycle finding. A situation that recurs with no fork between recurs for ever.
        Prefix.Situation remembered = null;
        int states = 0;
        for (long end = progress.spent() + progress.thresholds().of(Threshold.PLAY_TURN); progress.spent() < end; ) {
            progress.check();
            Optional<Outcome> outcome = prefix.point.end();
            if (outcome.isPresent()) {
                return new Ended(outcome.get());
            }
            State state = prefix.point.state();
            if (state != null && bounds.depth().isEmpty()) {
                Prefix.Situation situation = prefix.situation(state);
                if (situation.equals(remembered)) {
                    return new Ended(Outcome.DIVERGENT);
                }
                remembered = Integer.bitCount(++states) == 1 ? situation : remembered;
            }
            List<Way> ways = feasibleWays(prefix);
            if (ways.size() > 1) {
                return new Forked(
                        ways.stream().map(way -> follow(way, prefix.copy())).toList());
            }
            Point.Arc arc = ways.get(0).arc;
            if (prefix.execution.control().cutsOff(arc)) {
                return new Ended(Outcome.GREY);
            } else if (!followEndlessLoops
                    && arc.step() instanceof Step.Loop loop
                    && loop.event() == Step.LoopEvent.ROUND
                    && !graph.isCounted(loop)) {
                return new Abandoned();
            }
            boolean failedBefore = prefix.hasFailed();
            follow(ways.get(0), prefix);
            if (prefix.hasFailed() && !failedBefore) {
                return new Failed();
            }
        }
        return new Paused();
    }

    private record Way(Point.Arc arc, PathCondition condition) {}

    private Prefix follow(Way way, Prefix prefix) {
        prefix.condition = way.condition;
        prefix.take(way.arc);
        if (way.arc.step() instanceof Step.Assign assign) {
            // A sum that gains a symbol in each round makes each dearer than the last.
            progress.spend(Math.min(
                    prefix.execution.valuesOf(List.of(assign.register())).get(0).size() / NODES_PER_UNIT,
                    MOST_WORK_PER_STEP));
        }
        return prefix;
    }

    private List<Way> feasibleWays(Prefix prefix) {
        List<Point.Arc> arcs = prefix.point.arcs();
        if (arcs.size() == 1 || !(arcs.get(0).step() instanceof Step.Branch first)) {
            return arcs.stream()
                    .filter(prefix.execution.control()::allows)
                    .map(arc -> new Way(arc, prefix.condition))
                    .toList();
        }
        Formula condition = prefix.execution.evaluation().apply(first.condition());
        if (condition.isTrue() || condition.isFalse()) {
            return List.of(new Way(arcs.get(condition.isTrue() ? 0 : 1), prefix.condition));
        }
        List<Way> ways = List.of(
                new Way(arcs.get(0), prefix.condition.and(condition, counter)),
                new Way(arcs.get(1), prefix.condition.and(condition.negate(), counter)));

        // Counting both ways, though one would do, catches a counter that lies.
        if (!ways.get(0)
                .condition
                .solutions()
                .add(ways.get(1).condition.solutions())
                .equals(prefix.condition.solutions())) {
            throw counter.caughtOut(
                    "the counter's answers contradict each other: its counts for the two ways of the decision in line "
                            + first.range().line() + " do not add up");
        }
        return ways.stream()
                .filter(way -> way.condition.solutions().signum() > 0)
                .toList();
    }
}
