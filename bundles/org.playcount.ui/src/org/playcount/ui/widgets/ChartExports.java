package org.playcount.ui.widgets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.playcount.render.chart.Chart;
import org.playcount.render.chart.ChartSvg;
import org.playcount.ui.SaveAs;

/** Writes a chart to a file, on white. */
public final class ChartExports {
    private static final int PNG_ZOOM = 2;

    private ChartExports() {}

    public static Job svg(Chart chart, Path file) {
        return SaveAs.write(file, budget -> ChartSvg.of(chart).getBytes(UTF_8));
    }

    public static Job png(Chart chart, Display display, Path file) {
        return SaveAs.png(
                file,
                display,
                PNG_ZOOM * chart.width(),
                PNG_ZOOM * chart.height(),
                (gc, white) -> ChartPainter.paint(gc, chart, PNG_ZOOM, white));
    }
}
