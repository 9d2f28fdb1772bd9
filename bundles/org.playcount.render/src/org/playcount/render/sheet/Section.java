package org.playcount.render.sheet;

import java.util.List;
import java.util.Optional;
import org.playcount.render.chart.Chart;

/**
 * One table of a {@link Sheet}.
 *
 * @param title says all that the figures are conditional on, since runs are compared by it
 * @param note what a reader must know so as not to take the figures for others; may be empty
 * @param compared whether the rows' values can be set beside those of another run
 */
public record Section(
        String title, String note, List<String> columns, List<Row> rows, Optional<Chart> chart, boolean compared) {
    /** The size at which a chart is laid out for a report. */
    public static final int CHART_WIDTH = 720;

    public static final int CHART_HEIGHT = 340;

    public static Section ofFigures(String title, List<Row> rows, String... columns) {
        return new Section(title, "", List.of(columns), rows, Optional.empty(), true);
    }

    public static Section ofText(String title, List<Row> rows, String... columns) {
        return new Section(title, "", List.of(columns), rows, Optional.empty(), false);
    }

    /** For a part of a tuple. None of its figures is then the run's chief one. */
    Section about(String part) {
        return new Section(
                part + ": " + title,
                note,
                columns,
                rows.stream().map(row -> row.asChief("")).toList(),
                chart,
                compared);
    }

    Section withNote(String text) {
        return new Section(title, text, columns, rows, chart, compared);
    }

    Section withChart(Chart drawn) {
        return new Section(title, note, columns, rows, Optional.of(drawn), compared);
    }
}
