package org.playcount.analysis.walk;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.playcount.base.Progress;
import org.playcount.base.Threshold;
import org.playcount.base.Thresholds;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Ranges;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;

/** Bounds what registers hold at a point, by looking back at the last few assignments and draws. */
final class RegisterRanges {
    private record Question(Point point, Variable register, int assignmentsLeft) {}

    private final Map<Question, Interval> answers = new HashMap<>();

    private final int mostAssignments;

    RegisterRanges(Thresholds thresholds) {
        mostAssignments = (int) thresholds.of(Threshold.COUNTER_ASSIGNMENTS);
    }

    Interval of(Sum form, Point point) {
        return of(form, point, mostAssignments);
    }

    private Interval of(Sum form, Point point, int assignmentsLeft) {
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
        Progress.pollGoverning();
        Set<Interval> written = new HashSet<>();
        Set<Point> seen = new HashSet<>();
        Deque<Point> open = new ArrayDeque<>(List.of(question.point));
        while (!open.isEmpty()) {
            Point point = open.pop();
            for (Point earlier : point.predecessors()) {
                for (Point.Arc arc : earlier.arcs()) {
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

    private Interval writtenBy(Point.Arc arc, Point from, int assignmentsLeft) {
        if (arc.step() instanceof Step.Assign assign && assign.value() instanceof Sum value) {
            return of(value, from, assignmentsLeft);
        }
        Move move = arc.move();
        return move != null && move.data() instanceof Move.Drawn drawn
                ? Interval.of(drawn.input().domain())
                : Interval.ALL;
    }
}
