package org.playcount.render.chart;

import java.util.Locale;

/** What a sweep's chart shows. */
public enum Plotted {
    /** All that occur, or with a second name or extremes only failure. */
    TOTALS,
    SUCCESS,
    FAILURE,
    GREY,
    DIVERGENCE,
    REJECTED,
    /** The totals instead, if there is no mean. */
    MEAN;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
