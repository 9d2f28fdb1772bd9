package org.playcount.render.canvas;

/** A point of a drawing, in pixels at normal zoom, with y growing downward. */
public record Spot(double x, double y) {
    public double distanceTo(Spot other) {
        return Math.hypot(x - other.x, y - other.y);
    }

    /** The spot at the given distance from this one, in the direction of another. */
    public Spot toward(Spot other, double distance) {
        double share = distance / Math.max(distanceTo(other), 1e-9);
        return new Spot(x + (other.x - x) * share, y + (other.y - y) * share);
    }

    /** Turned about a centre. */
    public Spot rotated(Spot centre, double radians) {
        double dx = x - centre.x;
        double dy = y - centre.y;
        return new Spot(
                centre.x + dx * Math.cos(radians) - dy * Math.sin(radians),
                centre.y + dx * Math.sin(radians) + dy * Math.cos(radians));
    }

    public double distanceToSegment(Spot start, Spot end) {
        double length = start.distanceTo(end);
        double along = ((x - start.x) * (end.x - start.x) + (y - start.y) * (end.y - start.y)) / Math.max(length, 1e-9);
        return distanceTo(start.toward(end, Math.max(0, Math.min(length, along))));
    }
}
