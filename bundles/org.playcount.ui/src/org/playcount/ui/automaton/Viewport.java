package org.playcount.ui.automaton;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.eclipse.swt.graphics.Rectangle;
import org.playcount.render.canvas.Box;
import org.playcount.render.canvas.Spot;
import org.playcount.render.graph.Drawing;

/** Which part of a drawing a window shows, and how large. */
final class Viewport {
    private static final double LEAST_ZOOM = 0.02;
    private static final double MOST_ZOOM = 6;

    private final Supplier<Rectangle> window;
    private Spot origin = new Spot(0, 0);
    private double zoom = 1;
    // Until the user zooms or pans, the drawing is fitted again whenever it or the window changes.
    private boolean fitted = true;

    Viewport(Supplier<Rectangle> window) {
        this.window = window;
    }

    double zoom() {
        return zoom;
    }

    boolean isFitted() {
        return fitted;
    }

    Box visible() {
        return new Box(origin.x(), origin.y(), window.get().width / zoom, window.get().height / zoom);
    }

    Spot spotAt(int x, int y) {
        return new Spot(origin.x() + x / zoom, origin.y() + y / zoom);
    }

    /** Shows all of whichever drawing comes out largest, though not beyond the given zoom. Of equals it takes the first. */
    Drawing fit(List<Drawing> drawings, double mostZoom) {
        Rectangle area = window.get();
        ToDoubleFunction<Drawing> fitting =
                drawing -> Math.min(mostZoom, drawing.zoomToFit(Math.max(1, area.width), Math.max(1, area.height)));
        Drawing best = Collections.max(
                drawings,
                Comparator.comparingDouble(drawing ->
                        fitting.applyAsDouble(drawing) * drawing.flow().clarity()));
        zoom = fitting.applyAsDouble(best);
        origin = new Spot(
                (best.width() - visible().width()) / 2,
                (best.height() - visible().height()) / 2);
        fitted = true;
        return best;
    }

    /** What is under the given pixel stays there. */
    void zoomBy(double factor, int x, int y, Drawing drawing) {
        Spot fixed = spotAt(x, y);
        zoom = Math.max(Math.min(LEAST_ZOOM, zoom), Math.min(MOST_ZOOM, zoom * factor));
        moveTo(new Spot(fixed.x() - x / zoom, fixed.y() - y / zoom), drawing);
    }

    void centreOn(Spot spot, double newZoom, Drawing drawing) {
        zoom = newZoom;
        Box area = visible();
        moveTo(
                new Spot(
                        cornerAround(spot.x(), area.width(), drawing.width()),
                        cornerAround(spot.y(), area.height(), drawing.height())),
                drawing);
    }

    /** It leaves no more of the window empty than it has to. */
    private static double cornerAround(double place, double windowLength, double drawingLength) {
        double spare = drawingLength - windowLength;
        return spare < 0 ? spare / 2 : Math.max(0, Math.min(spare, place - windowLength / 2));
    }

    /** Some of the drawing always stays in sight. */
    void moveTo(Spot corner, Drawing drawing) {
        Box area = visible();
        origin = new Spot(
                Math.max(-0.8 * area.width(), Math.min(drawing.width() - 0.2 * area.width(), corner.x())),
                Math.max(-0.8 * area.height(), Math.min(drawing.height() - 0.2 * area.height(), corner.y())));
        fitted = false;
    }
}
