package org.playcount.render;

import java.util.Locale;
import org.playcount.base.Progress;

/** How far an analysis has got, in words. */
public final class StatusText {
    private StatusText() {}

    /** As {@code confidence 12.5 %, 1,024 states}. The confidence is rounded down. */
    public static String of(Progress.Status status) {
        return String.format(Locale.ROOT, "confidence %.1f %%", Math.floor(1000 * status.confidence()) / 10)
                + (status.states() == 0 ? "" : String.format(Locale.ROOT, ", %,d states", status.states()));
    }
}
