package org.playcount.render.graph;

import java.util.List;
import java.util.stream.IntStream;
import org.playcount.games.automaton.State;
import org.playcount.games.automaton.Transition;
import org.playcount.render.canvas.Box;
import org.playcount.render.canvas.Spot;

/** An automaton laid out, as plain geometry that every painter shares. Lists are in the order of the ids. */
public record Drawing(double width, double height, List<StateShape> states, List<EdgeShape> edges, Arrow start) {
    public static final double RADIUS = 14;
    public static final double INNER_RADIUS = 11;

    public record StateShape(State state, Spot centre) {
        public String text() {
            return Labels.text(state);
        }

        public Box bounds() {
            return new Box(centre.x() - RADIUS, centre.y() - RADIUS, 2 * RADIUS, 2 * RADIUS);
        }
    }

    /** An edge that runs {@code abort} has a cross of two strokes, so that it stands out without colour. */
    public record EdgeShape(Transition transition, Arrow arrow, List<List<Spot>> cross, EdgeLabel label, Box labelBox) {
        public boolean isOpponent() {
            return Labels.isOpponent(transition);
        }

        public boolean isAbort() {
            return !cross.isEmpty();
        }
    }

    /** A line through many spots, which are close enough at bends to look round, and a triangle at its end. */
    public record Arrow(List<Spot> line, List<Spot> head, Box bounds) {
        public double distanceTo(Spot spot) {
            return IntStream.range(1, line.size())
                    .mapToDouble(i -> spot.distanceToSegment(line.get(i - 1), line.get(i)))
                    .min()
                    .orElseThrow();
        }
    }
}
