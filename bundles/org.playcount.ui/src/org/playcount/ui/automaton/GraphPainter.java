package org.playcount.ui.automaton;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Transform;
import org.playcount.games.automaton.Transition;
import org.playcount.render.canvas.Box;
import org.playcount.render.canvas.Spot;
import org.playcount.render.graph.Drawing;
import org.playcount.render.graph.EdgeLabel;
import org.playcount.ui.Palette;
import org.playcount.ui.widgets.Strokes;

/** Paints a drawing with SWT, in the drawing's own coordinates. */
final class GraphPainter {
    private static final float[] DASHES = {5, 3};
    private static final float HALO = 8;
    private static final int LARGE_FONT_POINTS = 48;
    // Text smaller than this share of its size cannot be read, and leaving it out keeps large graphs quick.
    private static final double LEGIBLE_ZOOM = 0.3;

    private final GC gc;
    private final Color background;
    private final double zoom;
    private final Spot origin;
    private final Transform transform;
    private final double fontScale;

    /** The origin is the spot of the drawing that lands at the top left. */
    private GraphPainter(GC gc, Color background, double zoom, Spot origin, Transform transform) {
        this.gc = gc;
        this.background = background;
        this.zoom = zoom;
        this.origin = origin;
        this.transform = transform;
        // A line of text is about a sixth higher than its font's size.
        this.fontScale = EdgeLabel.FONT_SIZE * 1.17 / gc.stringExtent("X").y;
    }

    /** The halo gives the colour behind an edge, if it is highlighted. */
    static void paint(
            GC gc,
            Drawing drawing,
            Box visible,
            double zoom,
            Color background,
            Function<Transition, Optional<Palette>> halo) {
        Transform transform = new Transform(gc.getDevice());
        // Glyphs are placed on whole pixels of their font, so a large font that is scaled down is spaced evenly.
        Font font = FontDescriptor.createFrom(JFaceResources.getDefaultFont())
                .setHeight(LARGE_FONT_POINTS)
                .createFont(gc.getDevice());
        try {
            gc.setFont(font);
            gc.setAntialias(SWT.ON);
            gc.setTextAntialias(SWT.ON);
            GraphPainter painter =
                    new GraphPainter(gc, background, zoom, new Spot(visible.x(), visible.y()), transform);
            Box near = new Box(
                    visible.x() - HALO, visible.y() - HALO, visible.width() + 2 * HALO, visible.height() + 2 * HALO);
            List<Drawing.EdgeShape> edges = drawing.edges().stream()
                    .filter(edge -> edge.arrow().bounds().overlaps(near)
                            || edge.labelBox().overlaps(near))
                    .toList();
            painter.place(new Spot(0, 0), 1, 1);
            edges.forEach(edge -> halo.apply(edge.transition()).ifPresent(colour -> painter.halo(edge, colour)));
            painter.arrow(drawing.start(), Palette.TEXT, 1, false);
            edges.forEach(painter::edge);
            drawing.states().stream()
                    .filter(state -> state.bounds().overlaps(near))
                    .forEach(painter::state);
            if (zoom >= LEGIBLE_ZOOM) {
                edges.forEach(painter::label);
            }
        } finally {
            gc.setTransform(null);
            gc.setFont(null);
            transform.dispose();
            font.dispose();
        }
    }

    /** Puts the coordinates' origin at a spot of the drawing. */
    private void place(Spot spot, double scaleX, double scaleY) {
        transform.setElements(
                (float) (zoom * scaleX),
                0,
                0,
                (float) (zoom * scaleY),
                (float) (zoom * (spot.x() - origin.x())),
                (float) (zoom * (spot.y() - origin.y())));
        gc.setTransform(transform);
    }

    private void halo(Drawing.EdgeShape edge, Palette colour) {
        gc.setForeground(colour.on(background));
        gc.setLineAttributes(new LineAttributes(HALO, SWT.CAP_ROUND, SWT.JOIN_ROUND));
        Strokes.trace(gc, edge.arrow().line(), gc::drawPath);
        gc.setBackground(colour.on(background));
        Box box = edge.labelBox();
        gc.fillRoundRectangle((int) box.x(), (int) box.y(), (int) box.width() + 1, (int) box.height() + 1, 6, 6);
    }

    private void edge(Drawing.EdgeShape edge) {
        arrow(edge.arrow(), colourOf(edge), edge.isAbort() ? 2 : 1, edge.isOpponent());
        edge.cross().forEach(stroke -> Strokes.trace(gc, stroke, gc::drawPath));
    }

    private static Palette colourOf(Drawing.EdgeShape edge) {
        return edge.isAbort() ? Palette.FAILURE : Palette.TEXT;
    }

    private void arrow(Drawing.Arrow arrow, Palette colour, float width, boolean dashed) {
        gc.setForeground(colour.on(background));
        gc.setBackground(colour.on(background));
        gc.setLineAttributes(new LineAttributes(
                width,
                SWT.CAP_FLAT,
                SWT.JOIN_ROUND,
                dashed ? SWT.LINE_CUSTOM : SWT.LINE_SOLID,
                dashed ? DASHES.clone() : null,
                0,
                10));
        Strokes.trace(gc, arrow.line(), gc::drawPath);
        Strokes.trace(gc, arrow.head(), gc::fillPath);
    }

    private void state(Drawing.StateShape shape) {
        place(shape.centre(), 1, 1);
        gc.setForeground(Palette.TEXT.on(background));
        gc.setBackground(background);
        gc.setLineAttributes(new LineAttributes(1));
        int outer = (int) Drawing.RADIUS;
        int inner = (int) Drawing.INNER_RADIUS;
        gc.fillOval(-outer, -outer, 2 * outer, 2 * outer);
        gc.drawOval(-outer, -outer, 2 * outer, 2 * outer);
        if (shape.state().isAccepting()) {
            gc.drawOval(-inner, -inner, 2 * inner, 2 * inner);
        }
        if (zoom >= LEGIBLE_ZOOM) {
            Point extent = gc.stringExtent(shape.text());
            double scale = 0.85 * fontScale;
            text(
                    shape.text(),
                    new Spot(
                            shape.centre().x() - scale * extent.x / 2,
                            shape.centre().y() - scale * extent.y / 2),
                    scale,
                    scale);
        }
    }

    private void label(Drawing.EdgeShape edge) {
        gc.setForeground(colourOf(edge).on(background));
        double top = edge.labelBox().y() + 2;
        for (EdgeLabel.Line line : edge.label().lines()) {
            double main = gc.stringExtent(line.text()).x;
            double raised = EdgeLabel.SUPERSCRIPT_SCALE * gc.stringExtent(line.superscript()).x;
            double natural = main + raised + gc.stringExtent(line.rest()).x;
            // Squeezed if the font is wider than the layout expected, so that a label never leaves its box.
            double scaleX = Math.min(fontScale, edge.labelBox().width() / natural);
            double left = edge.labelBox().centre().x() - scaleX * natural / 2;
            text(line.text(), new Spot(left, top), scaleX, fontScale);
            text(
                    line.superscript(),
                    new Spot(left + scaleX * main, top - 2),
                    scaleX * EdgeLabel.SUPERSCRIPT_SCALE,
                    fontScale * EdgeLabel.SUPERSCRIPT_SCALE);
            text(line.rest(), new Spot(left + scaleX * (main + raised), top), scaleX, fontScale);
            top += EdgeLabel.LINE_HEIGHT;
        }
    }

    private void text(String text, Spot topLeft, double scaleX, double scaleY) {
        if (!text.isEmpty()) {
            place(topLeft, scaleX, scaleY);
            gc.drawString(text, 0, 0, true);
        }
    }
}
