package org.playcount.render.chart;

import java.util.List;
import java.util.Optional;

/** What a sweep's chart shows: one of the usual figures, or else a {@link SweptKey} by its key. */
public record Plotted(String id) {
    /** All that occur, and a boolean result. With a second name only that result, or else failure; with extremes only failure. */
    public static final Plotted TOTALS = new Plotted("totals");

    public static final Plotted FAILURE = new Plotted("failure");

    /** The totals instead, if there is no mean. */
    public static final Plotted MEAN = new Plotted("mean");

    /** The chance that a boolean expression answers true. The totals instead, for any other term. */
    public static final Plotted TRUE = new Plotted("true");

    public static final List<Plotted> USUAL = List.of(
            TOTALS,
            new Plotted("success"),
            FAILURE,
            new Plotted("grey"),
            new Plotted("divergence"),
            new Plotted("rejected"),
            MEAN,
            TRUE);

    /** Nothing unless the text names a usual figure, or has the form of a result's key. */
    public static Optional<Plotted> parse(String text) {
        return USUAL.stream()
                .filter(usual -> usual.id.equalsIgnoreCase(text))
                .findFirst()
                .or(() -> Optional.of(text)
                        .filter(
                                key -> key.matches(
                                        "variance|(least|greatest)\\.(mean|conditional)|(percentiles|results?|conditional\\.result)\\..+"))
                        .map(Plotted::new));
    }

    public Optional<SweptKey> key() {
        return USUAL.contains(this) ? Optional.empty() : Optional.of(new SweptKey(id));
    }
}
