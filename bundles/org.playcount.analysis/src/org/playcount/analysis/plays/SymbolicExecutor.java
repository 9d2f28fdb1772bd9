package org.playcount.analysis.plays;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.playcount.analysis.conditions.ConditionCounter;
import org.playcount.analysis.results.Bounds;
import org.playcount.analysis.results.Outcome;
import org.playcount.analysis.walk.ControlFlowGraph;
import org.playcount.analysis.walk.ProgramPoint.Arc;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;
import org.playcount.base.numbers.Range;
import org.playcount.games.automaton.DrawDistribution;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Step;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Junction;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.term.SourceRange;

/** Executes a prefix symbolically until it forks or ends. A model counter tells which ways are feasible. */
record SymbolicExecutor(
        ControlFlowGraph graph, GuardAbstraction abstraction, Bounds bounds, ConditionCounter counter, Budget budget) {
    sealed interface Result {}

    /** The run has ended, or has just met its first failure. After a failure it is unsafe, whatever this outcome is. */
    record Ended(Outcome outcome) implements Result {}

    record Forked(List<Prefix> children) implements Result {}

    /** The run has used up its turn without a fork. */
    record Paused() implements Result {}

    /** The work after which a play gives way to others. */
    private static final Threshold PLAY_TURN = new Threshold("PLAY_TURN", 1, 200_000);

    private static final int NODES_PER_UNIT = 4;
    // A value's size counts a shared part each time that it occurs.
    private static final int MOST_WORK_PER_STEP = 1000;

    Result advance(Prefix prefix, boolean followEndlessLoops) {
        // Brent's cycle finding. A state that recurs with no fork between recurs for ever.
        Prefix.Snapshot remembered = null;
        int states = 0;
        for (long end = budget.spent() + budget.thresholds().of(PLAY_TURN); budget.spent() < end; ) {
            budget.check();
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
            Arc arc = ways.get(0).arc;
            if (prefix.execution.control().cutsOff(arc) || (!followEndlessLoops && startsUncountedRound(arc))) {
                return new Ended(Outcome.GREY);
            }
            boolean failedBefore = prefix.hasFailed();
            follow(ways.get(0), prefix);
            if (prefix.hasFailed() && !failedBefore) {
                return new Ended(Outcome.UNSAFE);
            }
        }
        return new Paused();
    }

    private boolean startsUncountedRound(Arc arc) {
        return arc.step() instanceof Step.Loop loop && loop.event() == Step.LoopEvent.ROUND && !graph.isCounted(loop);
    }

    /** @param operands the values of the operands of the arc's computed distribution */
    private record Way(Arc arc, PathCondition condition, List<BigInteger> operands) {
        Way(Arc arc, PathCondition condition) {
            this(arc, condition, List.of());
        }

        /** Such a way only narrows the condition, and the run stays before the draw. */
        boolean lacksOperands() {
            return operands.isEmpty() && distributionOf(arc).isPresent();
        }
    }

    private static Optional<DrawDistribution> distributionOf(Arc arc) {
        return Optional.ofNullable(arc.move()).flatMap(Move::distribution);
    }

    private Prefix follow(Way way, Prefix prefix) {
        if (abstraction.skips(way.arc) && !(way.arc.step() instanceof Step.Branch)) {
            prefix.point = way.arc.next();
            return prefix;
        }
        boolean narrows = !way.condition.solutions().equals(prefix.condition.solutions());
        prefix.condition = way.condition;
        if (!way.lacksOperands()) {
            prefix.take(new TraceStep(way.arc, way.operands, narrows));
        }
        if (way.arc.step() instanceof Step.Assign assign) {
            // A sum that gains a symbol in each round makes each dearer than the last.
            budget.spend(Math.min(
                    prefix.execution.valuesOf(List.of(assign.register())).get(0).size() / NODES_PER_UNIT,
                    MOST_WORK_PER_STEP));
        }
        return prefix;
    }

    private List<Way> feasibleWays(Prefix prefix) {
        List<Arc> arcs = prefix.point.arcs();
        Optional<DrawDistribution> distribution = distributionOf(arcs.get(0));
        boolean skipped = abstraction.skips(arcs.get(0));
        if (distribution.isPresent() && !skipped) {
            return waysToDraw(
                    arcs.get(0), distribution.get().substitute(prefix.execution.evaluation()), prefix.condition);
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

    /** Each draw of a play has one range, so plays fork by bisection until each operand has one value. */
    private List<Way> waysToDraw(Arc arc, DrawDistribution distribution, PathCondition condition) {
        List<BigInteger> values = new ArrayList<>();
        for (Sum operand : distribution.operands()) {
            Range left = rangeOf(operand, condition);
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

    /** Where interval arithmetic leaves an operand unbounded, the path condition may bound it. */
    private Range rangeOf(Sum operand, PathCondition condition) {
        Interval range = operand.range();
        for (BigInteger most = BigInteger.TWO; range.least() == null || range.greatest() == null; most = most.pow(2)) {
            Range guess = new Range(most.negate(), most);
            Formula outside = Junction.all(List.of(
                            Comparison.atLeast(operand, Sum.of(guess.first())),
                            Comparison.atLeast(Sum.of(guess.last()), operand)))
                    .negate();
            if (condition.and(outside, counter).solutions().signum() == 0) {
                range = range.meet(Interval.of(guess));
            }
        }
        return range.finite();
    }

    /** The feasible ones of a decision's two ways. */
    private List<Way> split(PathCondition before, Formula decision, Arc whenTrue, Arc whenFalse, SourceRange range) {
        PathCondition holds = before.and(decision, counter);
        PathCondition fails = before.and(decision.negate(), counter);
        // Counting both ways, though one would do, catches a counter that lies.
        if (!holds.solutions().add(fails.solutions()).equals(before.solutions())) {
            throw counter.caughtOut(
                    "the counter's answers contradict each other: its counts for the two ways of the decision in "
                            + range.lineInWords() + " do not add up");
        }
        return Stream.of(new Way(whenTrue, holds), new Way(whenFalse, fails))
                .filter(way -> way.condition.solutions().signum() > 0)
                .toList();
    }
}
