package org.playcount.render.chart;

import java.util.List;
import java.util.stream.IntStream;
import org.playcount.render.canvas.Spot;

/** The shapes that tell curves apart without colour. */
public enum Marker {
    CIRCLE(16),
    TRIANGLE(3),
    DIAMOND(4),
    PENTAGON(5),
    STROKE(2),
    HEXAGON(6);

    static final double RADIUS = 4.5;

    private final int corners;

    Marker(int corners) {
        this.corners = corners;
    }

    Chart.Mark at(Spot centre, Chart.Ink ink) {
        double radius = RADIUS * (1 + 1.0 / corners) - 0.5;
        List<Spot> spots = IntStream.range(0, corners)
                .mapToDouble(corner -> 2 * Math.PI * corner / corners)
                .mapToObj(
                        angle -> new Spot(centre.x() + radius * Math.sin(angle), centre.y() - radius * Math.cos(angle)))
                .toList();
        return this == STROKE ? new Chart.Line(spots, 2, ink) : new Chart.Area(spots, ink);
    }
}
