package org.playcount.ui.extremes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.playcount.games.term.SourceRange;
import org.playcount.ui.Palette;
import org.playcount.ui.Playcount;
import org.playcount.ui.runs.PlayHighlight;
import org.playcount.ui.widgets.SortableTable;

/** Rows that each speak of a place in the text. Selecting one reveals the place, and opening one goes there. */
final class PlaceTable {
    /** It has a cell for each column after the line's. */
    record Row(SourceRange place, List<String> cells, boolean fails) {
        Row(SourceRange place, String... cells) {
            this(place, List.of(cells), false);
        }
    }

    private static final int MOST_ROWS = 1000;

    private final SortableTable<Row> table;

    /** The last of the three columns gets most room. */
    PlaceTable(Composite parent, PlayHighlight highlight, List<String> titles, List<Row> rows) {
        table = new SortableTable<>(parent);
        table.column(
                "Line",
                6,
                row -> Integer.toString(row.place.line()),
                Comparator.comparingInt(row -> row.place.offset()));
        for (String title : titles) {
            int column = titles.indexOf(title);
            Function<Row, String> cell = row -> row.cells.get(column);
            table.column(
                    title,
                    column == titles.size() - 1 ? 60 : 17,
                    cell,
                    Comparator.comparing(cell),
                    row -> Optional.of(Palette.FAILURE).filter(red -> row.fails));
        }
        table.keepOrder();
        table.setRows(shortened(rows));
        table.onSelection(selected -> selected.ifPresent(row -> highlight.select(row.place)));
        table.viewer()
                .addDoubleClickListener(
                        event -> table.selection().stream().findFirst().ifPresent(row -> highlight.open(row.place)));
        table.addMenu(Playcount.action("&Copy", "", this::copy));
    }

    /** The last row stays, since it is the failure, or the rule that always applies. */
    private static List<Row> shortened(List<Row> rows) {
        if (rows.size() <= MOST_ROWS + 2) {
            return rows;
        }
        List<Row> kept = new ArrayList<>(rows.subList(0, MOST_ROWS));
        kept.add(new Row(
                rows.get(MOST_ROWS).place,
                "…",
                "",
                String.format(Locale.ROOT, "%,d more, which Export as JSON lists", rows.size() - MOST_ROWS - 1)));
        kept.add(rows.get(rows.size() - 1));
        return kept;
    }

    Composite control() {
        return table.control();
    }

    boolean hasSelection() {
        return !table.selection().isEmpty();
    }

    void copy() {
        table.copy(row -> Stream.concat(Stream.of(Integer.toString(row.place.line())), row.cells.stream())
                .toList());
    }
}
