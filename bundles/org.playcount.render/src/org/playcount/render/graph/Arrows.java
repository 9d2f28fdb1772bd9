package org.playcount.render.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.playcount.render.canvas.Box;
import org.playcount.render.canvas.Spot;

/** Turns the corner points of a route into a smooth arrow. */
final class Arrows {
    private static final double HEAD_LENGTH = 9;
    private static final double HEAD_ANGLE = 0.38;
    private static final double ROUNDING = 12;
    private static final int STEPS_PER_BEND = 5;
    private static final double CROSS_ARM = 6;

    private Arrows() {}

    static Drawing.Arrow through(List<Spot> corners) {
        List<Spot> line = new ArrayList<>(List.of(corners.get(0)));
        for (int i = 1; i < corners.size() - 1; i++) {
            Spot corner = corners.get(i);
            Spot entry =
                    corner.toward(corners.get(i - 1), Math.min(ROUNDING, corner.distanceTo(corners.get(i - 1)) / 2));
            Spot exit =
                    corner.toward(corners.get(i + 1), Math.min(ROUNDING, corner.distanceTo(corners.get(i + 1)) / 2));
            for (int step = 0; step <= STEPS_PER_BEND; step++) {
                double share = (double) step / STEPS_PER_BEND;
                line.add(between(between(entry, corner, share), between(corner, exit, share), share));
            }
        }
        Spot tip = corners.get(corners.size() - 1);
        Spot base = tip.toward(corners.get(corners.size() - 2), HEAD_LENGTH);
        line.add(tip.toward(base, Math.min(HEAD_LENGTH - 2, tip.distanceTo(line.get(line.size() - 1)))));
        return new Drawing.Arrow(
                List.copyOf(line),
                List.of(tip, base.rotated(tip, HEAD_ANGLE), base.rotated(tip, -HEAD_ANGLE)),
                Box.around(corners));
    }

    /** On the middle of the longest straight stretch. */
    static List<List<Spot>> cross(List<Spot> corners) {
        int longest = IntStream.range(1, corners.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> corners.get(i).distanceTo(corners.get(i - 1))))
                .orElseThrow();
        Spot middle = between(corners.get(longest - 1), corners.get(longest), 0.5);
        Spot ahead = middle.toward(corners.get(longest), CROSS_ARM);
        return Stream.of(Math.PI / 4, -Math.PI / 4)
                .map(angle -> List.of(ahead.rotated(middle, angle), ahead.rotated(middle, angle + Math.PI)))
                .toList();
    }

    private static Spot between(Spot from, Spot to, double share) {
        return from.toward(to, from.distanceTo(to) * share);
    }
}
