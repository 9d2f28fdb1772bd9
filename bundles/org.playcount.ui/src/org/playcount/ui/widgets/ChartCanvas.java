package org.playcount.ui.widgets;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.playcount.render.canvas.Spot;
import org.playcount.render.chart.Chart;
import org.playcount.ui.Palette;

/** Paints a chart that is laid out anew for each size, and shows its figures as tooltips. */
public final class ChartCanvas extends Canvas {
    public interface Layout {
        Chart of(double width, double height);
    }

    private Optional<Layout> layout = Optional.empty();
    private Optional<Chart> laidOut = Optional.empty();

    public ChartCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        addPaintListener(event -> chart().ifPresent(chart -> paint(event.gc, chart)));
        addListener(SWT.Resize, event -> laidOut = Optional.empty());
        addListener(SWT.MouseMove, event -> {
            String hint = chart().flatMap(chart -> chart.hintAt(new Spot(event.x, event.y)))
                    .orElse(null);
            if (!Objects.equals(hint, getToolTipText())) {
                setToolTipText(hint);
            }
        });
    }

    public void show(Layout next) {
        layout = Optional.of(next);
        laidOut = Optional.empty();
        redraw();
    }

    public Optional<Chart> chart() {
        if (laidOut.isEmpty()) {
            laidOut = layout.map(known -> known.of(getClientArea().width, getClientArea().height));
        }
        return laidOut;
    }

    private void paint(GC gc, Chart chart) {
        Transform transform = new Transform(gc.getDevice());
        // A line of text is about a sixth higher than its font's size.
        double points = getFont().getFontData()[0].getHeight() * 1.2 * Chart.FONT_SIZE / gc.stringExtent("X").y;
        Font font = FontDescriptor.createFrom(getFont())
                .setHeight((int) Math.max(1, Math.round(points)))
                .createFont(gc.getDevice());
        try {
            gc.setFont(font);
            gc.setAntialias(SWT.ON);
            for (Chart.Mark mark : chart.marks()) {
                gc.setForeground(colourOf(mark.ink()).on(getBackground()));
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
            gc.setFont(null);
            font.dispose();
            transform.dispose();
        }
    }

    private static void write(GC gc, Chart.Label label, Transform transform) {
        Point extent = gc.stringExtent(label.text());
        transform.identity();
        transform.translate((float) Math.rint(label.spot().x()), (float)
                Math.rint(label.spot().y()));
        transform.rotate(label.upward() ? -90 : 0);
        gc.setTransform(transform);
        gc.drawString(label.text(), (int) (-label.before() * extent.x), -extent.y / 2, true);
        gc.setTransform(null);
    }

    private static Palette colourOf(Chart.Ink ink) {
        return ink == Chart.Ink.GRID ? Palette.RELATED : Palette.valueOf(ink.name());
    }
}
