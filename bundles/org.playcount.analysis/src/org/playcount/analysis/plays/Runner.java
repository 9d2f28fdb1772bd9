package org.playcount.analysis.plays;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.playcount.analysis.conditions.ConditionCounter;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.walk.DecisionGraph;
import org.playcount.analysis.walk.Point;
import org.playcount.base.Progress;
import org.playcount.base.Stopped;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Range;
import org.playcount.games.automaton.Law;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Step;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.term.SourceRange;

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
    private final Skeleton skeleton;
    private final Bounds bounds;
    private final ConditionCounter counter;
    private final Progress progress;

    Runner(DecisionGraph graph, Skeleton skeleton, Bounds bounds, ConditionCounter counter, Progress progress) {
        this.graph = graph;
        this.skeleton = skeleton;
        this.bounds = bounds;
        this.counter = counter;
        this.progress = progress;
    }

    Result advance(Prefix prefix, boolean followEndlessLoops) {
        // Brent's cycle finding. A situation that recurs with no fork between recurs for ever.
        Prefix.Snapshot remembered = null;
        int states = 0;
        for (long end = progress.spent() + progress.thresholds().of(Threshold.PLAY_TURN); progress.spent() < end; ) {
            progress.check();
            Optional<Outcome> outcome = prefix.point.end();
            if (outcome.isPresent()) {
                return new Ended(outcome.get());
            }
            State state = prefix.point.state();
            if (state != null && bounds.depth().isEmpty()) {
                Prefix.Snapshot snapshot = prefix.snapshot(state);
                if (snapshot.equals(remembered)) {
                    return new Ended(Outcome.DIVERGENT);
                }
                remembered = Integer.bitCount(++states) == 1 ? snapshot : remembered;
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

    /** @param operands the values of those of the arc's law */
    private record Way(Point.Arc arc, PathCondition condition, List<BigInteger> operands) {
        Way(Point.Arc arc, PathCondition condition) {
            this(arc, condition, List.of());
        }

        /** It only narrows the condition, and the run stays where it is. */
        boolean lacksOperands() {
            return operands.isEmpty() && lawOf(arc).isPresent();
        }
    }

    private static Optional<Law> lawOf(Point.Arc arc) {
        return Optional.ofNullable(arc.move()).flatMap(Move::law);
    }

    private Prefix follow(Way way, Prefix prefix) {
        if (skeleton.skips(way.arc) && !(way.arc.step() instanceof Step.Branch)) {
            prefix.point = way.arc.next();
            return prefix;
        }
        boolean narrows = !way.condition.solutions().equals(prefix.condition.solutions());
        prefix.condition = way.condition;
        if (!way.lacksOperands()) {
            prefix.take(new Passage(way.arc, way.operands, narrows));
        }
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
        Optional<Law> law = lawOf(arcs.get(0));
        boolean skipped = skeleton.skips(arcs.get(0));
        if (law.isPresent() && !skipped) {
            return waysToDraw(arcs.get(0), law.get().substitute(prefix.execution.evaluation()), prefix.condition);
        }
        if (skipped || arcs.size() == 1 || !(arcs.get(0).step() instanceof Step.Branch first)) {
            return arcs.stream()
                    .filter(prefix.execution.control()::allows)
                    .map(arc -> new Way(arc, prefix.condition))
                    .toList();
        }
        Formula condition = prefix.execution.evaluation().apply(first.condition());
        if (condition.isTrue() || condition.isFalse()) {
            return List.of(new Way(arcs.get(condition.isTrue() ? 0 : 1), prefix.condition));
        }
        return split(prefix.condition, condition, arcs.get(0), arcs.get(1), first.range());
    }

    /** A play's draws have one space each, so plays part ways until a law's operands have one value. That is found by halving. */
    private List<Way> waysToDraw(Point.Arc arc, Law law, PathCondition condition) {
        List<BigInteger> values = new ArrayList<>();
        for (Sum operand : law.operands()) {
            if (operand.range().least() == null || operand.range().greatest() == null) {
                throw new Stopped(Stopped.Reason.MEMORY_LIMIT);
            }
            Range left = operand.range().finite();
            while (!left.isSingle()) {
                BigInteger middle = left.first().add(left.last()).shiftRight(1);
                Formula isLow = Comparison.atLeast(Sum.of(middle), operand);
                List<Way> halves = split(
                        condition, isLow, arc, arc, requireNonNull(arc.move()).range());
                if (halves.size() > 1) {
                    return halves;
                }
                left = condition.and(isLow, counter).solutions().signum() > 0
                        ? new Range(left.first(), middle)
                        : new Range(middle.add(BigInteger.ONE), left.last());
            }
            values.add(left.first());
        }
        return List.of(new Way(arc, condition, values));
    }

    /** The feasible ones of a decision's two ways. */
    private List<Way> split(
            PathCondition before, Formula decision, Point.Arc whenTrue, Point.Arc whenFalse, SourceRange range) {
        List<Way> ways = List.of(
                new Way(whenTrue, before.and(decision, counter)),
                new Way(whenFalse, before.and(decision.negate(), counter)));
        // Counting both ways, though one would do, catches a counter that lies.
        if (!ways.get(0)
                .condition
                .solutions()
                .add(ways.get(1).condition.solutions())
                .equals(before.solutions())) {
            throw counter.caughtOut(
                    "the counter's answers contradict each other: its counts for the two ways of the decision in line "
                            + range.line() + " do not add up");
        }
        return ways.stream()
                .filter(way -> way.condition.solutions().signum() > 0)
                .toList();
    }
}
