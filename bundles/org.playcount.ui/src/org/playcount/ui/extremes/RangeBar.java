package org.playcount.ui.extremes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.playcount.analysis.results.Extremes;
import org.playcount.base.numbers.Rational;
import org.playcount.ui.Palette;

/** One total from its least to its greatest, on a scale from 0 to 100 %. What the range only may cover is grey. */
public final class RangeBar extends Canvas {
    /** A stretch of the scale, in shares of it. */
    public record Stretch(double from, double to, Palette colour) {}

    private static final int HEIGHT = 16;
    private static final int THICKNESS = 10;
    private static final int THINNEST = 3;
    private static final int MARK_RADIUS = 6;

    private final List<Stretch> stretches = new ArrayList<>();
    private Optional<Stretch> mark = Optional.empty();

    RangeBar(Composite parent, Extremes.Figure least, Extremes.Figure greatest, Palette colour) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        if (least.grey().signum() > 0 || greatest.grey().signum() > 0) {
            stretches.add(new Stretch(least.low().approximate(), greatest.high().approximate(), Palette.GREY));
        }
        if (least.high().compareTo(greatest.low()) <= 0) {
            stretches.add(new Stretch(least.high().approximate(), greatest.low().approximate(), colour));
        }
        addPaintListener(event -> paint(event.gc));
    }

    /** From the back to the front. */
    public List<Stretch> stretches() {
        return Stream.concat(stretches.stream(), mark.stream()).toList();
    }

    /** Marks a figure that grey could add to. */
    void mark(Rational known, Rational grey) {
        mark = Optional.of(
                new Stretch(known.approximate(), Math.min(1, known.approximate() + grey.approximate()), Palette.TEXT));
        redraw();
    }

    private void paint(GC gc) {
        int middle = getClientArea().height / 2;
        // The scale is only a line, so as not to be taken for grey.
        gc.setBackground(Palette.GREY.on(getBackground()));
        gc.fillRectangle(place(0), middle, place(1) - place(0), 1);
        IntStream.rangeClosed(0, 4).forEach(quarter -> gc.fillRectangle(place(quarter / 4.0), middle - 2, 1, 5));
        for (Stretch stretch : stretches) {
            gc.setBackground(stretch.colour.on(getBackground()));
            gc.fillRectangle(
                    place(stretch.from) - THINNEST / 2,
                    middle - THICKNESS / 2,
                    place(stretch.to) - place(stretch.from) + THINNEST,
                    THICKNESS);
        }
        mark.ifPresent(shown -> paintMark(gc, shown, middle));
    }

    /** A diamond. For an interval its two halves move apart, with a line between them. */
    private void paintMark(GC gc, Stretch shown, int middle) {
        int left = place(shown.from);
        int right = place(shown.to);
        int[] corners = {
            left - MARK_RADIUS,
            middle,
            left,
            middle - MARK_RADIUS,
            left,
            middle - 1,
            right,
            middle - 1,
            right,
            middle - MARK_RADIUS,
            right + MARK_RADIUS,
            middle,
            right,
            middle + MARK_RADIUS,
            right,
            middle + 1,
            left,
            middle + 1,
            left,
            middle + MARK_RADIUS
        };
        gc.setAntialias(SWT.ON);
        gc.setForeground(getBackground());
        gc.setLineWidth(2);
        gc.drawPolygon(corners);
        gc.setBackground(shown.colour.on(getBackground()));
        gc.fillPolygon(corners);
    }

    private int place(double share) {
        int margin = MARK_RADIUS + 1;
        return margin + (int) Math.round(share * (getClientArea().width - 2 * margin));
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        return new Point(Math.max(widthHint, 0), HEIGHT);
    }
}
