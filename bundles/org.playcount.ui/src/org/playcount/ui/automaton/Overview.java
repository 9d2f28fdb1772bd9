package org.playcount.ui.automaton;

import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Rectangle;
import org.playcount.render.canvas.Box;
import org.playcount.render.canvas.Spot;
import org.playcount.render.graph.Drawing;
import org.playcount.ui.Palette;

/** A small map of a drawing that is not all in sight, in a corner of the window, with a frame around what is. */
public record Overview(Drawing drawing, Rectangle bounds) {
    private static final int LONGEST_SIDE = 200;
    private static final int SHORTEST_SIDE = 36;
    private static final int GAP = 8;
    private static final int FRAME_TINT = 50;

    static Overview of(Drawing drawing, Rectangle window) {
        double scale = drawing.zoomToFit(
                Math.min(LONGEST_SIDE, window.width / 4.0), Math.min(LONGEST_SIDE, window.height / 3.0));
        // A long, thin drawing is stretched, so that there is something to point at.
        int width = Math.max(SHORTEST_SIDE, (int) (scale * drawing.width()));
        int height = Math.max(SHORTEST_SIDE, (int) (scale * drawing.height()));
        return new Overview(
                drawing, new Rectangle(window.width - width - GAP, window.height - height - GAP, width, height));
    }

    /** The spot of the drawing that a pixel of the window stands for. */
    Spot spotAt(int x, int y) {
        return new Spot(
                (x - bounds.x) * drawing.width() / bounds.width, (y - bounds.y) * drawing.height() / bounds.height);
    }

    void paint(GC gc, Box visible, Color background) {
        gc.setLineAttributes(new LineAttributes(1));
        gc.setBackground(background);
        gc.fillRectangle(bounds);
        gc.setForeground(Palette.GREY.on(background));
        gc.drawRectangle(bounds);
        for (Drawing.EdgeShape shape : drawing.edges()) {
            gc.setForeground((shape.edge().fails() ? Palette.FAILURE : Palette.GREY).on(background));
            gc.drawPolyline(shape.arrow().line().stream()
                    .flatMapToInt(spot -> IntStream.of(pixelX(spot.x()), pixelY(spot.y())))
                    .toArray());
        }
        gc.setBackground(Palette.FAINT.on(background));
        drawing.nodes().forEach(node -> gc.fillRectangle(pixels(node.box())));
        Rectangle frame = pixels(visible).intersection(bounds);
        gc.setForeground(Palette.ACCENT.on(background));
        gc.drawRectangle(frame);
        gc.setBackground(Palette.ACCENT.on(background));
        gc.setAlpha(FRAME_TINT);
        gc.fillRectangle(frame);
    }

    private Rectangle pixels(Box box) {
        int x = pixelX(box.x());
        int y = pixelY(box.y());
        return new Rectangle(
                x, y, Math.max(2, pixelX(box.x() + box.width()) - x), Math.max(2, pixelY(box.y() + box.height()) - y));
    }

    private int pixelX(double x) {
        return bounds.x + (int) (x * bounds.width / drawing.width());
    }

    private int pixelY(double y) {
        return bounds.y + (int) (y * bounds.height / drawing.height());
    }
}
