package org.playcount.render.canvas;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;

/** An upright rectangle of a drawing. */
public record Box(double x, double y, double width, double height) {
    public Spot centre() {
        return new Spot(x + width / 2, y + height / 2);
    }

    public boolean contains(Spot spot) {
        return x <= spot.x() && spot.x() <= x + width && y <= spot.y() && spot.y() <= y + height;
    }

    public boolean overlaps(Box other) {
        return x < other.x + other.width && other.x < x + width && y < other.y + other.height && other.y < y + height;
    }

    public static Box around(Collection<Spot> spots) {
        DoubleSummaryStatistics xs = spots.stream().mapToDouble(Spot::x).summaryStatistics();
        DoubleSummaryStatistics ys = spots.stream().mapToDouble(Spot::y).summaryStatistics();
        return new Box(xs.getMin(), ys.getMin(), xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    }
}
