package org.playcount.ui.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.playcount.ui.Palette;

/** A small square of colour. */
public final class Swatch extends Canvas {
    private static final int SIDE = 10;

    private Palette colour = Palette.GREY;

    public Swatch(Composite parent) {
        super(parent, SWT.NO_FOCUS);
        addPaintListener(event -> {
            event.gc.setBackground(colour.on(getBackground()));
            event.gc.fillRectangle(getClientArea());
        });
    }

    public void show(Palette shown) {
        colour = shown;
        redraw();
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        return new Point(SIDE, SIDE);
    }
}
