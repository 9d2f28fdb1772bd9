package org.playcount.analysis.walk;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.playcount.games.automaton.Move;
import org.playcount.games.automaton.Step;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;

/**
 * Recognises a loop that a counter ends: every round lowers some linear form and passes a test that bounds it. The answer
 * only decides how long a loop is followed, never a probability.
 */
final class CountedLoop {
    /** The worst that any path from the start of a round has done: the largest change, and whether all were tested. */
    private record Effect(BigInteger change, boolean tested) {
        Effect worse(Effect other) {
            return new Effect(change.max(other.change), tested && other.tested);
        }
    }

    private static final int MOST_UPDATES_PER_POINT = 20;

    private final Point.Arc round;
    private final Set<Point> body = new LinkedHashSet<>();

    private CountedLoop(Point.Arc round) {
        this.round = round;
        Deque<Point> open = new ArrayDeque<>(List.of(round.next()));
        while (!open.isEmpty()) {
            Point point = open.pop();
            if (body.add(point)) {
                point.arcs().stream()
                        .filter(arc -> !is(Step.LoopEvent.ROUND, arc) && !is(Step.LoopEvent.EXIT, arc))
                        .forEach(arc -> open.add(arc.next()));
            }
        }
    }

    static boolean isCounted(Point.Arc round) {
        CountedLoop loop = new CountedLoop(round);
        return loop.body.stream()
                .flatMap(point -> point.arcs().stream())
                .flatMap(CountedLoop::boundedBelowBy)
                .distinct()
                .anyMatch(loop::fallsInEveryRound);
    }

    /** A test {@code i ≠ k} bounds nothing: the counter may start beyond k. */
    private static Stream<Sum> boundedBelowBy(Point.Arc arc) {
        if (!(arc.step() instanceof Step.Branch branch)) {
            return Stream.empty();
        }
        return branch.condition().conjuncts().stream()
                .filter(Comparison.class::isInstance)
                .map(Comparison.class::cast)
                .filter(comparison -> comparison.form().atoms().stream().allMatch(Variable.class::isInstance))
                .flatMap(comparison -> switch (comparison.relation()) {
                    case AT_LEAST -> Stream.of(comparison.form());
                    case AT_MOST -> Stream.of(comparison.form().negate());
                    case EQUAL, UNEQUAL -> Stream.<Sum>empty();
                });
    }

    private boolean fallsInEveryRound(Sum form) {
        Map<Point, Effect> effects = new HashMap<>(Map.of(round.next(), new Effect(BigInteger.ZERO, false)));
        Deque<Point> open = new ArrayDeque<>(List.of(round.next()));
        for (int updates = 0; !open.isEmpty(); updates++) {
            Point point = open.pop();
            for (Point.Arc arc : point.arcs()) {
                // A run that fails is over, as far as its outcome goes.
                if (is(Step.LoopEvent.EXIT, arc) || arc.step() instanceof Step.Fail) {
                    continue;
                }
                Effect effect = after(arc, requireNonNull(effects.get(point)), form);
                if (effect == null || updates > MOST_UPDATES_PER_POINT * body.size()) {
                    return false;
                } else if (is(Step.LoopEvent.ROUND, arc)) {
                    if (!effect.tested || effect.change.signum() >= 0) {
                        return false;
                    }
                } else if (!Objects.equals(effects.get(arc.next()), effects.merge(arc.next(), effect, Effect::worse))) {
                    open.add(arc.next());
                }
            }
        }
        return true;
    }

    /** Null if the form changes by more than a constant. */
    private static @Nullable Effect after(Point.Arc arc, Effect before, Sum form) {
        Move move = arc.move();
        if (move != null
                && move.data() instanceof Move.Drawn drawn
                && form.variables().contains(drawn.register())) {
            return null;
        }
        if (arc.step() instanceof Step.Assign assign && form.variables().contains(assign.register())) {
            Sum change = Substitution.of(Map.of(assign.register(), assign.value()))
                    .apply(form)
                    .minus(form);
            return change.isConstant() ? new Effect(before.change.add(change.constant()), before.tested) : null;
        }
        return boundedBelowBy(arc).anyMatch(form::equals) ? new Effect(before.change, true) : before;
    }

    private boolean is(Step.LoopEvent event, Point.Arc arc) {
        return arc.step() instanceof Step.Loop loop
                && loop.event() == event
                && loop.number() == ((Step.Loop) requireNonNull(round.step())).number();
    }
}
