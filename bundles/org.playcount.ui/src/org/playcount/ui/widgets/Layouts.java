package org.playcount.ui.widgets;

import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Control;

/** Help with grid layouts. */
public final class Layouts {
    private Layouts() {}

    /** A control that is hidden takes no room. */
    public static void setShown(Control control, boolean shown) {
        ((GridData) control.getLayoutData()).exclude = !shown;
        control.setVisible(shown);
        control.requestLayout();
    }
}
