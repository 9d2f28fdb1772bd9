package org.playcount.ui.start;

import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;

/** Sizes the window of a new workspace, which Eclipse opens at 1024×768 on any screen. */
public final class FirstWindow {
    // Beyond these, in points, the views only gain empty space.
    private static final int WIDEST = 2200;
    private static final int TALLEST = 1300;

    private FirstWindow() {}

    public static void fit(Shell window) {
        Rectangle screen = window.getMonitor().getClientArea();
        Rectangle bounds = boundsOn(screen);
        window.setBounds(bounds);
        window.setMaximized(bounds.equals(screen));
    }

    /** All of a small screen, and the middle of a large one. */
    public static Rectangle boundsOn(Rectangle screen) {
        int width = Math.min(screen.width, WIDEST);
        int height = Math.min(screen.height, TALLEST);
        return new Rectangle(
                screen.x + (screen.width - width) / 2, screen.y + (screen.height - height) / 2, width, height);
    }
}
