package org.playcount.ui.widgets;

import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Transform;
import org.playcount.render.chart.Chart;
import org.playcount.ui.Palette;

/** Paints a chart with SWT, on a screen or into an image. */
final class ChartPainter {
    private ChartPainter() {}

    static void paint(GC gc, Chart chart, float zoom, Color background) {
        Transform transform = new Transform(gc.getDevice());
        gc.setFont(JFaceResources.getDefaultFont());
        // A line of text is about a sixth higher than its font's size.
        double points = JFaceResources.getDefaultFont().getFontData()[0].getHeight()
                * 1.2
                * Chart.FONT_SIZE
                / gc.stringExtent("X").y;
        Font font = FontDescriptor.createFrom(JFaceResources.getDefaultFont())
                .setHeight((int) Math.max(1, Math.round(points)))
                .createFont(gc.getDevice());
        try {
            gc.setFont(font);
            gc.setAntialias(SWT.ON);
            for (Chart.Mark mark : chart.marks()) {
                transform.setElements(zoom, 0, 0, zoom, 0, 0);
                gc.setTransform(transform);
                gc.setForeground(colourOf(mark.ink()).on(background));
                gc.setBackground(gc.getForeground());
                if (mark instanceof Chart.Line line) {
                    gc.setLineAttributes(new LineAttributes((float) line.width(), SWT.CAP_FLAT, SWT.JOIN_ROUND));
                    Strokes.trace(gc, line.spots(), gc::drawPath);
                } else if (mark instanceof Chart.Area area) {
                    Strokes.trace(gc, area.corners(), gc::fillPath);
                } else if (mark instanceof Chart.Band band) {
                    gc.setAlpha((int) (255 * Chart.Band.OPACITY));
                    Strokes.trace(gc, band.corners(), gc::fillPath);
                    gc.setAlpha(255);
                } else if (mark instanceof Chart.Label label) {
                    write(gc, label, transform);
                }
            }
        } finally {
            gc.setTransform(null);
            gc.setFont(null);
            font.dispose();
            transform.dispose();
        }
    }

    private static void write(GC gc, Chart.Label label, Transform transform) {
        Point extent = gc.stringExtent(label.text());

        transform.translate((float) Math.rint(label.spot().x()), (float)
                Math.rint(label.spot().y()));
        transform.rotate(label.upward() ? -90 : 0);
        gc.setTransform(transform);
        gc.drawString(label.text(), (int) (-label.before() * extent.x), -extent.y / 2, true);
    }

    private static Palette colourOf(Chart.Ink ink) {
        return ink == Chart.Ink.GRID ? Palette.RELATED : Palette.valueOf(ink.name());
    }
}
