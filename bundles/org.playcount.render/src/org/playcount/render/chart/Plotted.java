package org.playcount.render.chart;

import java.util.Locale;

/** What a sweep's chart shows. */
public enum Plotted {
    /** All that occur, and a boolean result. With a second name only that result, or else failure; with extremes only failure. */
    TOTALS,
    SUCCESS,
    FAILURE,
    GREY,
    DIVERGENCE,
    REJECTED,
    /** The totals instead, if there is no mean. */
    MEAN,
    /** The chance that a boolean expression answers true. The totals instead, for any other term. */
    TRUE;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
