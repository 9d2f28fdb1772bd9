package org.playcount.ui.preferences;

import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.widgets.Control;
import org.playcount.render.Numbers;
import org.playcount.ui.Playcount;

/** Keeps the style of probabilities in step with its preference. */
public final class NumberStyle {
    private NumberStyle() {}

    public static void apply() {
        Numbers.prefer(
                Preferences.store().getBoolean(Preferences.PLAIN_PROBABILITIES)
                        ? Numbers.Style.PLAIN
                        : Numbers.Style.PERCENT);
    }

    /** Has a control's figures written anew whenever the preference changes. */
    public static void follow(Control control, Runnable rewrite) {
        IPropertyChangeListener follower = event -> {
            if (event.getProperty().equals(Preferences.PLAIN_PROBABILITIES)) {
                Playcount.later(control, rewrite);
            }
        };
        Preferences.store().addPropertyChangeListener(follower);
        control.addDisposeListener(event -> Preferences.store().removePropertyChangeListener(follower));
    }
}
