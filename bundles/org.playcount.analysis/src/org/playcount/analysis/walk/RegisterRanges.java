package org.playcount.analysis.walk;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.playcount.analysis.walk.ProgramPoint.Arc;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;
import org.playcount.base.Thresholds;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Ranges;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;

/** Bounds registers by demand-driven interval analysis, over the last few definitions that reach a point. */
final class RegisterRanges {
    private record Question(ProgramPoint point, Variable register, int assignmentsLeft) {}

    /** How many assignments are followed to find the range of a register. */
    private static final Threshold COUNTER_ASSIGNMENTS = new Threshold("COUNTER_ASSIGNMENTS", 0, 4);

    private final Map<Question, Interval> answers = new HashMap<>();

    private final int mostAssignments;

    RegisterRanges(Thresholds thresholds) {
        mostAssignments = (int) thresholds.of(COUNTER_ASSIGNMENTS);
    }

    Interval of(Sum form, ProgramPoint point) {
        return of(form, point, mostAssignments);
    }

    private Interval of(Sum form, ProgramPoint point, int assignmentsLeft) {
        return new Ranges(register -> answer(new Question(point, register, assignmentsLeft))).of(form);
    }

    private Interval answer(Question question) {
        Interval range = answers.get(question);
        if (range == null) {
            range = question.assignmentsLeft == 0 ? question.register.range() : lookBack(question);
            answers.put(question, range);
        }
        return range;
    }

    private Interval lookBack(Question question) {
        Budget.pollGoverning();
        Set<Interval> written = new HashSet<>();
        Set<ProgramPoint> seen = new HashSet<>();
        Deque<ProgramPoint> open = new ArrayDeque<>(List.of(question.point));
        while (!open.isEmpty()) {
            ProgramPoint point = open.pop();
            for (ProgramPoint earlier : point.predecessors()) {
                for (Arc arc : earlier.arcs()) {
                    if (!arc.next().equals(point)) {
                        continue;
                    }
                    if (question.register.equals(arc.written())) {
                        written.add(writtenBy(arc, earlier, question.assignmentsLeft - 1));
                    } else if (seen.add(earlier)) {
                        open.add(earlier);
                    }
                }
            }
        }
        return written.stream().reduce(Interval::join).orElse(question.register.range());
    }

    private Interval writtenBy(Arc arc, ProgramPoint from, int assignmentsLeft) {
        if (arc.step() instanceof Step.Assign assign && assign.value() instanceof Sum value) {
            return of(value, from, assignmentsLeft);
        }
        Move move = arc.move();
        return move != null && move.data() instanceof Move.Drawn drawn
                ? Interval.of(drawn.input().domain())
                : Interval.ALL;
    }
}
