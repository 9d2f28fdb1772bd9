package org.playcount.analysis.plays;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.playcount.analysis.walk.Point;
import org.playcount.games.automaton.State;
import org.playcount.games.symbolic.Variable;

/** The registers whose values can still matter, at the points between states too. */
final class LiveRegisters {
    private final Map<Point, List<Variable>> known = new HashMap<>();

    /** In a fixed order. */
    List<Variable> at(Point point) {
        State state = point.state();
        if (state != null) {
            return state.live();
        }
        List<Variable> live = known.get(point);
        if (live == null) {
            live = point.arcs().stream().flatMap(this::before).distinct().toList();
            known.put(point, live);
        }
        return live;
    }

    private Stream<Variable> before(Point.Arc arc) {
        Effect effect = Effect.of(arc);
        return Stream.concat(
                effect.read().stream(), at(arc.next()).stream().filter(register -> !register.equals(effect.written())));
    }
}
