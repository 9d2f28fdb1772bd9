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
import org.eclipse.swt.widgets.Control;
import org.playcount.render.canvas.Box;
import org.playcount.render.canvas.Spot;
import org.playcount.render.graph.Caption;
import org.playcount.render.graph.Drawing;
import org.playcount.render.graph.Fold;
import org.playcount.ui.Palette;
import org.playcount.ui.widgets.Strokes;

/** Paints a drawing with SWT, in the drawing's own coordinates. */
final class GraphPainter {
    private static final float HALO = 10;
    private static final double FINEST_PIXELS = 0.4;
    private static final int FADED = 130;
    private static final int OPAQUE = 255;
    private static final int FOLD_TINT = 28;
    private static final int LARGE_FONT_POINTS = 48;
    // A line of text is about a sixth higher than its font's size.
    private static final double LINE_PER_SIZE = 1.17;
    // Text smaller than this share of its size cannot be read, and leaving it out keeps large graphs quick.
    private static final double LEGIBLE_ZOOM = 0.3;

    /** @param halo gives the colour behind a shape, if it is highlighted */
    record Scene(Drawing drawing, Look look, Function<Drawing.Shape, Optional<Palette>> halo) {}

    private final GC gc;
    private final Scene scene;
    private final Color background;
    private final double zoom;
    private final Box visible;
    private final Transform transform;
    private final double fontScale;

    private GraphPainter(GC gc, Scene scene, Box visible, double zoom, Color background, Transform transform) {
        this.gc = gc;
        this.scene = scene;
        this.background = background;
        this.zoom = zoom;
        this.visible = visible;
        this.transform = transform;
        this.fontScale = Caption.FONT_SIZE * LINE_PER_SIZE / gc.stringExtent("X").y;
    }

    /** The zoom at which the smallest text of a drawing is as large as the editor's. */
    static double zoomOfEditorText(Control control) {
        GC gc = new GC(control);
        Font font = fontOf(LARGE_FONT_POINTS, gc);
        double share = (double) JFaceResources.getTextFont().getFontData()[0].getHeight() / LARGE_FONT_POINTS;
        try {
            gc.setFont(font);
            return share * gc.stringExtent("X").y / (Caption.FONT_SIZE * Caption.SMALL_SCALE * LINE_PER_SIZE);
        } finally {
            gc.dispose();
            font.dispose();
        }
    }

    private static Font fontOf(int points, GC gc) {
        return FontDescriptor.createFrom(JFaceResources.getDefaultFont())
                .setHeight(points)
                .createFont(gc.getDevice());
    }

    /** The top left of what is visible lands at the top left of the surface. */
    static void paint(GC gc, Scene scene, Box visible, double zoom, Color background) {
        Transform transform = new Transform(gc.getDevice());
        // Glyphs are placed on whole pixels of their font, so a large font that is scaled down is spaced evenly.
        Font font = fontOf(LARGE_FONT_POINTS, gc);
        try {
            gc.setFont(font);
            gc.setAntialias(SWT.ON);
            gc.setTextAntialias(SWT.ON);
            new GraphPainter(gc, scene, visible, zoom, background, transform).paint();
        } finally {
            gc.setAlpha(OPAQUE);
            gc.setTransform(null);
            gc.setFont(null);
            transform.dispose();
            font.dispose();
        }
    }

    private void paint() {
        Box near = new Box(
                visible.x() - HALO, visible.y() - HALO, visible.width() + 2 * HALO, visible.height() + 2 * HALO);
        List<Drawing.EdgeShape> edges = scene.drawing.edges().stream()
                .filter(edge ->
                        edge.arrow().bounds().overlaps(near) || edge.box().overlaps(near))
                .toList();
        place(new Spot(0, 0), 1, 1);
        edges.forEach(edge -> scene.halo.apply(edge).ifPresent(colour -> halo(edge, colour)));
        arrow(scene.drawing.start(), new Look.Stroke(Palette.TEXT, 1, false), false);
        edges.forEach(this::edge);
        scene.drawing.nodes().stream().filter(node -> node.box().overlaps(near)).forEach(this::node);
        for (Drawing.EdgeShape shape : edges) {
            use(
                    shape.edge().fails() ? Palette.FAILURE : Palette.TEXT,
                    scene.look.of(shape.edge()).faded()
                            && scene.halo.apply(shape).isEmpty());
            caption(shape.label(), shape.box());
        }
    }

    /** Puts the coordinates' origin at a spot of the drawing. */
    private void place(Spot spot, double scaleX, double scaleY) {
        transform.setElements(
                (float) (zoom * scaleX),
                0,
                0,
                (float) (zoom * scaleY),
                (float) (zoom * (spot.x() - visible.x())),
                (float) (zoom * (spot.y() - visible.y())));
        gc.setTransform(transform);
    }

    private void use(Palette colour, boolean faded) {
        gc.setForeground(colour.on(background));
        gc.setBackground(colour.on(background));
        gc.setAlpha(faded ? FADED : OPAQUE);
    }

    private void halo(Drawing.EdgeShape edge, Palette colour) {
        use(colour, false);
        gc.setLineAttributes(new LineAttributes(HALO, SWT.CAP_ROUND, SWT.JOIN_ROUND));
        Strokes.trace(gc, edge.arrow().line(), gc::drawPath);
        Box box = edge.box();
        gc.fillRoundRectangle((int) box.x(), (int) box.y(), (int) box.width() + 1, (int) box.height() + 1, 6, 6);
    }

    private void edge(Drawing.EdgeShape shape) {
        Look.Stroke stroke = scene.look.of(shape.edge());
        arrow(shape.arrow(), stroke, shape.edge().isOpponent());
        gc.setLineAttributes(new LineAttributes(2));
        shape.cross().forEach(arm -> Strokes.trace(gc, arm, gc::drawPath));
    }

    private void arrow(Drawing.Arrow arrow, Look.Stroke stroke, boolean dashed) {
        use(stroke.colour(), stroke.faded());
        gc.setLineAttributes(new LineAttributes(
                (float) Math.max(stroke.width(), FINEST_PIXELS / zoom),
                SWT.CAP_FLAT,
                SWT.JOIN_ROUND,
                dashed ? SWT.LINE_CUSTOM : SWT.LINE_SOLID,
                dashed ? new float[] {5, 3} : null,
                0,
                10));
        Strokes.trace(gc, arrow.line(), gc::drawPath);
        Strokes.trace(gc, arrow.headFor(stroke.width()), gc::fillPath);
    }

    private void node(Drawing.NodeShape shape) {
        place(shape.box().centre(), 1, 1);
        int width = (int) shape.box().width();
        int height = (int) shape.box().height();
        int rounding = shape.part() instanceof Fold ? 8 : width;
        Optional<Palette> halo = scene.halo.apply(shape);
        gc.setAlpha(OPAQUE);
        gc.setBackground(halo.map(colour -> colour.on(background)).orElse(background));
        gc.fillRoundRectangle(-width / 2, -height / 2, width, height, rounding, rounding);
        if (shape.part() instanceof Fold && halo.isEmpty()) {
            use(Palette.ACCENT, false);
            gc.setAlpha(FOLD_TINT);
            gc.fillRoundRectangle(-width / 2, -height / 2, width, height, rounding, rounding);
        }
        use(Palette.TEXT, scene.look.isFaded(shape.part()));
        gc.setLineAttributes(new LineAttributes(1));
        gc.drawRoundRectangle(-width / 2, -height / 2, width, height, rounding, rounding);
        if (shape.isAccepting()) {
            int inner = (int) Drawing.INNER_RADIUS;
            gc.drawOval(-inner, -inner, 2 * inner, 2 * inner);
        }
        if (shape.part() instanceof Fold fold) {
            caption(fold.caption(), shape.box());
        } else if (zoom >= LEGIBLE_ZOOM) {
            Point extent = gc.stringExtent(shape.part().name());
            double scaleY = Caption.SMALL_SCALE * fontScale;
            double scaleX = Math.min(scaleY, 2 * Drawing.INNER_RADIUS / extent.x);
            Spot centre = shape.box().centre();
            text(
                    shape.part().name(),
                    new Spot(centre.x() - scaleX * extent.x / 2, centre.y() - scaleY * extent.y / 2),
                    scaleX,
                    scaleY);
        }
    }

    private void caption(Caption caption, Box box) {
        if (zoom < LEGIBLE_ZOOM) {
            return;
        }
        double top = box.centre().y() - caption.height() / 2 + 2;
        for (Caption.Line line : caption.lines()) {
            double main = gc.stringExtent(line.text()).x;
            double raised = Caption.SMALL_SCALE * gc.stringExtent(line.superscript()).x;
            double natural = main + raised + gc.stringExtent(line.rest()).x;
            // Squeezed if the font is wider than the layout expected, so that a label never leaves its box.
            double scaleX = Math.min(fontScale, box.width() / natural);
            double left = box.centre().x() - scaleX * natural / 2;
            text(line.text(), new Spot(left, top), scaleX, fontScale);
            text(
                    line.superscript(),
                    new Spot(left + scaleX * main, top - 2.5),
                    scaleX * Caption.SMALL_SCALE,
                    fontScale * Caption.SMALL_SCALE);
            text(line.rest(), new Spot(left + scaleX * (main + raised), top), scaleX, fontScale);
            top += Caption.LINE_HEIGHT;
        }
    }

    private void text(String text, Spot topLeft, double scaleX, double scaleY) {
        if (!text.isEmpty()) {
            place(topLeft, scaleX, scaleY);
            gc.drawString(text, 0, 0, true);
        }
    }
}
