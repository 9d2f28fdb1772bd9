package org.playcount.analysis.walk;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.playcount.analysis.walk.ProgramPoint.Arc;
import org.playcount.base.Budget;
import org.playcount.base.Threshold;
import org.playcount.base.Thresholds;
import org.playcount.base.graphs.Reachable;
import org.playcount.games.automaton.Step;
import org.playcount.games.symbolic.Formula;
import org.playcount.games.symbolic.Substitution;
import org.playcount.games.symbolic.Sum;
import org.playcount.games.symbolic.Variable;
import org.playcount.games.term.Sort;

/**
 * The paths from the start of a loop's round to the start of the next, by symbolic execution of the guards' registers.
 * Paths that fail are left out, as are paths whose own assignments make the guard false, as setting a flag does.
 */
final class LoopRound {
    /** A point, with the values that the round has given to registers of guards. */
    record Place(ProgramPoint point, Map<Variable, Sum> known) {}

    /**
     * @param condition the arc's condition, with the known values put in
     * @param next missing where the next round starts
     */
    record Edge(Arc arc, Formula condition, Optional<Place> next) {}

    /** Bounds the symbolic runs of one round that are kept at a point. */
    private static final Threshold COUNTER_PLACES_PER_POINT = new Threshold("COUNTER_PLACES_PER_POINT", 0, 8);
    /** A larger value counts as unknown. */
    private static final Threshold COUNTER_VALUE_SIZE = new Threshold("COUNTER_VALUE_SIZE", 0, 100);

    private final Place start;
    private final int number;
    private final Thresholds thresholds;
    private final Set<Variable> guarding;
    private final Map<ProgramPoint, Integer> placesAt = new HashMap<>();
    private final Map<Place, List<Edge>> edges = new LinkedHashMap<>();

    LoopRound(Step.Loop loop, ProgramPoint first, Thresholds thresholds) {
        this(loop, first, new LoopRound(loop, first, Set.of(), thresholds).registersOfGuards(), thresholds);
    }

    private LoopRound(Step.Loop loop, ProgramPoint first, Set<Variable> guarding, Thresholds thresholds) {
        this.thresholds = thresholds;
        this.start = new Place(first, Map.of());
        this.number = loop.number();
        this.guarding = guarding;
    }

    Place start() {
        return start;
    }

    /** Places are made when first asked for. */
    List<Edge> from(Place place) {
        return edges.computeIfAbsent(place, absent -> {
            Budget.pollGoverning();
            placesAt.merge(place.point, 1, Integer::sum);
            return leave(place);
        });
    }

    /** The edges of some path to the next round, last first; none if there is no such path. */
    List<Edge> somePath() {
        Map<Place, Map.Entry<Place, Edge>> arrivals = new HashMap<>();
        for (Deque<Place> open = new ArrayDeque<>(List.of(start)); !open.isEmpty(); ) {
            Place place = open.pop();
            for (Edge edge : from(place)) {
                if (edge.next.isEmpty()) {
                    return Stream.iterate(Map.entry(place, edge), Objects::nonNull, step -> arrivals.get(step.getKey()))
                            .map(Map.Entry::getValue)
                            .toList();
                } else if (!edge.next.get().equals(start)
                        && arrivals.putIfAbsent(edge.next.get(), Map.entry(place, edge)) == null) {
                    open.push(edge.next.get());
                }
            }
        }
        return List.of();
    }

    List<Edge> edges() {
        Set<Place> seen = new HashSet<>(Set.of(start));
        List<Edge> all = new ArrayList<>(from(start));
        for (int i = 0; i < all.size(); i++) {
            all.get(i).next.filter(seen::add).ifPresent(next -> all.addAll(from(next)));
        }
        return all;
    }

    /** The registers that guards read, directly or through boolean registers. */
    private Set<Variable> registersOfGuards() {
        Map<Variable, Set<Variable>> sources = new HashMap<>();
        Set<Variable> tested = new HashSet<>();
        for (Edge edge : edges()) {
            if (edge.arc.step() instanceof Step.Branch branch
                    && (branch.decision() == Step.Decision.WHILE || branch.decision() == Step.Decision.SHORT_CIRCUIT)) {
                tested.addAll(branch.condition().variables());
            } else if (edge.arc.step() instanceof Step.Assign assign
                    && assign.register().sort() == Sort.BOOL) {
                sources.computeIfAbsent(assign.register(), absent -> new HashSet<>())
                        .addAll(assign.value().variables());
            }
        }
        return Reachable.from(tested, register -> sources.getOrDefault(register, Set.of()));
    }

    private List<Edge> leave(Place place) {
        List<Edge> leaving = new ArrayList<>();
        for (Arc arc : place.point.arcs()) {
            Formula condition = arc.step() instanceof Step.Branch branch
                    ? Substitution.of(place.known).deferring().apply(branch.condition())
                    : Formula.of(true);
            if (arc.marks(number, Step.LoopEvent.ROUND)) {
                leaving.add(new Edge(arc, condition, Optional.empty()));
            } else if (!condition.isFalse()
                    && !arc.marks(number, Step.LoopEvent.EXIT)
                    && !(arc.step() instanceof Step.Fail)) {
                boolean crowded = placesAt.getOrDefault(arc.next(), 0) >= thresholds.of(COUNTER_PLACES_PER_POINT);
                Place next = new Place(arc.next(), knownAfter(arc, place.known));
                leaving.add(new Edge(
                        arc,
                        condition,
                        Optional.of(crowded && !edges.containsKey(next) ? new Place(arc.next(), Map.of()) : next)));
            }
        }
        return leaving;
    }

    private Map<Variable, Sum> knownAfter(Arc arc, Map<Variable, Sum> before) {
        Variable written = arc.written();
        if (written == null) {
            return before;
        }
        Map<Variable, Sum> known = new HashMap<>(before);
        known.remove(written);
        if (arc.step() instanceof Step.Assign assign
                && assign.value() instanceof Sum value
                && guarding.contains(written)) {
            known.put(written, Substitution.of(before).deferring().apply(value));
        }
        known.values()
                .removeIf(value -> value.size() > thresholds.of(COUNTER_VALUE_SIZE)
                        || value.variables().contains(written));
        return known;
    }
}
