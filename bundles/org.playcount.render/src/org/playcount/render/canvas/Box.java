package org.playcount.render.canvas;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** An upright rectangle of a drawing. */
public record Box(double x, double y, double width, double height) {
    public Spot centre() {
        return new Spot(x + width / 2, y + height / 2);
    }

    public boolean contains(Spot spot) {
        return x <= spot.x() && spot.x() <= x + width && y <= spot.y() && spot.y() <= y + height;
    }

    public boolean contains(Box other) {
        return contains(new Spot(other.x, other.y))
                && contains(new Spot(other.x + other.width, other.y + other.height));
    }

    public boolean overlaps(Box other) {
        return x < other.x + other.width && other.x < x + width && y < other.y + other.height && other.y < y + height;
    }

    /** Whether the segment between two spots passes through it. */
    public boolean meets(Spot start, Spot end) {
        // The corners must not all lie on one side of the segment's line.
        double dx = end.x() - start.x();
        double dy = end.y() - start.y();
        double offset = dx * (centre().y() - start.y()) - dy * (centre().x() - start.x());
        return overlaps(around(List.of(start, end)))
                && 2 * Math.abs(offset) < Math.abs(dx) * height + Math.abs(dy) * width;
    }

    public static Box around(Collection<Spot> spots) {
        DoubleSummaryStatistics xs = spots.stream().mapToDouble(Spot::x).summaryStatistics();
        DoubleSummaryStatistics ys = spots.stream().mapToDouble(Spot::y).summaryStatistics();
        return new Box(xs.getMin(), ys.getMin(), xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin());
    }
}
