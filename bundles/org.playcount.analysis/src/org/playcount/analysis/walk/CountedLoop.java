package org.playcount.analysis.walk;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.playcount.analysis.walk.ProgramPoint.Arc;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;
import org.playcount.base.Thresholds;
import org.playcount.games.automaton.Step;
import org.playcount.games.symbolic.Comparison;
import org.playcount.games.symbolic.Interval;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;

/**
 * Recognises a loop that a counter ends, by finding a linear ranking function: a form that every round lowers, and that
 * a test bounds. The answer only decides how long a loop is followed, never a probability.
 */
final class CountedLoop {
    /** Bounds the search for a counter that ends a loop. */
    private static final Threshold COUNTER_UPDATES_PER_EDGE = new Threshold("COUNTER_UPDATES_PER_EDGE", 0, 20);

    /**
     * A candidate ranking function.
     *
     * @param changeAtTest only for a test {@code form ≠ 0}, which the form must not step over: it must fall by ones,
     *     and be tested after this much change in every round
     */
    private record Counter(Sum form, Optional<Interval> changeAtTest) {
        boolean isTestedAfter(Interval change) {
            return changeAtTest.map(change::equals).orElse(true);
        }

        boolean fallsBy(Interval change) {
            return change.isAtMost(ONE_DOWN) && (changeAtTest.isEmpty() || change.isAtLeast(ONE_DOWN));
        }
    }

    /** How the paths from the start of a round have changed the form, and whether all were tested. */
    private record Effect(Interval change, boolean tested) {
        Effect or(Effect other) {
            Interval both = change.join(other.change);
            // An inner loop may lower the form without end; how far does not matter.
            return new Effect(both.isSingle() ? both : new Interval(null, both.greatest()), tested && other.tested);
        }
    }

    private static final BigInteger ONE_DOWN = BigInteger.ONE.negate();

    private final LoopRound round;

    private final Function<Sum, Interval> onEntry;
    private final long updatesPerEdge;
    private int edges;

    /** @param onEntry bounds the values that a form has when the loop is entered */
    CountedLoop(LoopRound round, Function<Sum, Interval> onEntry, Thresholds thresholds) {
        this.round = round;

        this.onEntry = onEntry;
        this.updatesPerEdge = thresholds.of(COUNTER_UPDATES_PER_EDGE);
    }

    boolean isCounted() {
        // A counter is tested and lowered on every path, so one path rules most candidates out at little cost.
        List<LoopRound.Edge> path = round.somePath();
        return (path.isEmpty() ? round.edges() : path)
                .stream()
                        .flatMap(this::testedBy)
                        .distinct()
                        .filter(counter -> path.isEmpty()
                                || counter.fallsBy(path.stream()
                                        .map(edge -> change(edge.arc(), counter.form))
                                        .reduce(Interval::plus)
                                        .orElseThrow()))
                        .anyMatch(this::fallsInEveryRound);
    }

    private Stream<Counter> testedBy(LoopRound.Edge edge) {
        return edge.condition().conjuncts().stream()
                .filter(Comparison.class::isInstance)
                .map(Comparison.class::cast)
                .filter(test -> test.form().atoms().stream().allMatch(Variable.class::isInstance))
                .flatMap(test -> switch (test.relation()) {
                    case AT_LEAST -> Stream.of(new Counter(test.form(), Optional.empty()));
                    case AT_MOST -> Stream.of(new Counter(test.form().negate(), Optional.empty()));
                    case UNEQUAL -> {
                        Sum distance = test.form().minus(Sum.of(test.bound()));
                        yield Stream.of(distance, distance.negate()).flatMap(this::nearingZero);
                    }
                    case EQUAL -> Stream.<Counter>empty();
                });
    }

    private Stream<Counter> nearingZero(Sum form) {
        return Stream.of(BigInteger.ZERO, ONE_DOWN)
                .map(Interval::only)
                .filter(change -> onEntry.apply(form).plus(change).isAtLeast(BigInteger.ZERO))
                .map(change -> new Counter(form, Optional.of(change)));
    }

    private boolean fallsInEveryRound(Counter counter) {
        edges = edges > 0 ? edges : round.edges().size();
        Map<LoopRound.Place, Effect> effects =
                new HashMap<>(Map.of(round.start(), new Effect(Interval.only(BigInteger.ZERO), false)));
        Deque<LoopRound.Place> open = new ArrayDeque<>(List.of(round.start()));
        for (int updates = 0; !open.isEmpty(); updates++) {
            if (updates > updatesPerEdge * edges) {
                return false;
            }
            Budget.pollGoverning();
            LoopRound.Place place = open.pop();
            for (LoopRound.Edge edge : round.from(place)) {
                Effect before = requireNonNull(effects.get(place));
                Effect effect = new Effect(
                        before.change.plus(change(edge.arc(), counter.form)),
                        before.tested
                                || (counter.isTestedAfter(before.change)
                                        && testedBy(edge).anyMatch(counter::equals)));
                LoopRound.Place next = edge.next().orElse(null);
                if (next == null) {
                    if (!effect.tested || !counter.fallsBy(effect.change)) {
                        return false;
                    }
                } else if (!Objects.equals(effects.get(next), effects.merge(next, effect, Effect::or))) {
                    open.add(next);
                }
            }
        }
        return true;
    }

    private static Interval change(Arc arc, Sum form) {
        Variable written = arc.written();
        if (written == null || !form.variables().contains(written)) {
            return Interval.only(BigInteger.ZERO);
        }
        return arc.step() instanceof Step.Assign assign
                ? Substitution.of(Map.of(written, assign.value()))
                        .deferring()
                        .apply(form)
                        .minus(form)
                        .range()
                : Interval.ALL;
    }
}
