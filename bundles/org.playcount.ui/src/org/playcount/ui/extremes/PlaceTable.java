package org.playcount.ui.extremes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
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

    /** The action is for the context menu. */
    PlaceTable(Composite parent, PlayHighlight highlight, List<String> titles, List<Row> rows, Action debug) {
        table = new SortableTable<>(parent);
        table.column(
                "Line", row -> row.place.lineAndFile(), Comparator.comparing(row -> row.place, SourceRange.BY_START));
        for (String title : titles) {
            int column = titles.indexOf(title);
            Function<Row, String> cell = row -> row.cells.get(column);
            table.column(
                    title,
                    cell,
                    Comparator.comparing(cell),
                    row -> Optional.of(Palette.FAILURE).filter(red -> row.fails));
        }
        table.keepOrder();
        table.setRows(shortened(rows));
        showFirstRowOnceDrawn(table.viewer().getTable());
        table.onSelection(selected -> selected.ifPresent(row -> highlight.reveal(row.place)));
        table.viewer()
                .addDoubleClickListener(
                        event -> table.selection().stream().findFirst().ifPresent(row -> highlight.open(row.place)));
        table.addMenu(debug, Playcount.action("&Copy", "", this::copy));
    }

    /** GTK scrolls a table that is filled before it has a size, which would hide the first rule. */
    private static void showFirstRowOnceDrawn(Table table) {
        table.addListener(SWT.Paint, new Listener() {
            @Override
            public void handleEvent(Event event) {
                table.removeListener(SWT.Paint, this);
                Playcount.later(table, () -> table.setTopIndex(0));
            }
        });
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
                String.format(Locale.ROOT, "%,d more, which the exports list", rows.size() - MOST_ROWS - 1)));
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
        table.copy();
    }
}
