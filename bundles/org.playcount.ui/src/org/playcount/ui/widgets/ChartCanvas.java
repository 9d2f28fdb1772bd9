package org.playcount.ui.widgets;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.playcount.render.canvas.Spot;
import org.playcount.render.chart.Chart;

/** Paints a chart that is laid out anew for each size, and shows its figures as tooltips. */
public final class ChartCanvas extends Canvas {
    public interface Layout {
        Chart of(double width, double height);
    }

    private Optional<Layout> layout = Optional.empty();
    private Optional<Chart> laidOut = Optional.empty();

    public ChartCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        addPaintListener(event ->
                chart().ifPresent(chart -> ChartPainter.paint(event.gc, chart, zoomOf(chart), getBackground())));
        addListener(SWT.Resize, event -> laidOut = Optional.empty());
        addListener(SWT.MouseMove, event -> {
            String hint = chart().flatMap(
                            chart -> chart.hintAt(new Spot(event.x / zoomOf(chart), event.y / zoomOf(chart))))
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

    /** A chart that is larger than the canvas is scaled down. */
    private float zoomOf(Chart chart) {
        return (float)
                Math.min(1, Math.min(getClientArea().width / chart.width(), getClientArea().height / chart.height()));
    }
}
