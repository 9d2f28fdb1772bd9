package org.playcount.ui.widgets;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnPixelData;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.IElementComparer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerComparator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Widget;
import org.jspecify.annotations.Nullable;
import org.playcount.render.ReliabilityText;
import org.playcount.ui.Palette;

/** A table whose columns sort when their heads are clicked. Until then, and after a third click, rows keep their order. */
public final class SortableTable<T> {
    private static final int NARROWEST = 30;
    private static final int NARROWEST_TEXT = 110;
    private static final int PADDING = 14;
    // How much wider a head is in its bold type.
    private static final double BOLD = 1.16;
    private static final int ROWS_MEASURED = 100;
    // In characters.
    private static final int SHORT_TEXT = 32;
    private static final int LONG_TEXT = 120;

    // The viewer hands rows back as objects; this gives them their type again.
    private final IdentityHashMap<Object, T> typed = new IdentityHashMap<>();
    private final TableViewer viewer;
    private final TableColumnLayout layout = new TableColumnLayout() {
        // GTK stretches the last column that is shown. Taking that for the user's doing would lay out for ever.
        @Override
        protected void updateColumnData(Widget resized) {
            List<TableColumn> shown = IntStream.of(viewer.getTable().getColumnOrder())
                    .mapToObj(viewer.getTable()::getColumn)
                    .filter(TableColumn::getResizable)
                    .toList();
            if (shown.subList(0, shown.size() - 1).stream().anyMatch(resized::equals)) {
                sizedByUser.add(resized);
                super.updateColumnData(resized);
            }
        }
    };

    private final Map<TableColumn, Function<T, String>> cellTexts = new HashMap<>();
    private final Set<Widget> sizedByUser = new HashSet<>();
    private final Composite holder;
    private boolean sorts = true;
    private int leastWidth;

    public SortableTable(Composite parent) {
        holder = new Composite(parent, SWT.NONE);
        holder.setLayout(layout);
        viewer = new TableViewer(holder, SWT.MULTI | SWT.FULL_SELECTION);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        viewer.getTable().setHeaderVisible(true);
        // Rows are records that can be large, so they are told apart by identity.
        viewer.setComparer(new IElementComparer() {
            @Override
            public boolean equals(Object first, Object second) {
                return first == second;
            }

            @Override
            public int hashCode(Object row) {
                return System.identityHashCode(row);
            }
        });
        ColumnViewerToolTipSupport.enableFor(viewer);
        Ellipsis.install(viewer.getTable());
    }

    public Composite control() {
        return holder;
    }

    public TableViewer viewer() {
        return viewer;
    }

    public void column(String title, Function<T, String> text) {
        column(title, text, Comparator.comparing(text), row -> Optional.empty());
    }

    public void column(String title, Function<T, String> text, Comparator<T> order) {
        column(title, text, order, row -> Optional.empty());
    }

    public void column(
            String title, Function<T, String> text, Comparator<T> order, Function<T, Optional<Palette>> colour) {

        TableViewerColumn column = new TableViewerColumn(viewer, SWT.LEFT);
        column.getColumn().setText(title);

        cellTexts.put(column.getColumn(), text);
        layout.setColumnData(column.getColumn(), new ColumnWeightData(1, NARROWEST));
        column.setLabelProvider(new ColumnLabelProvider() {
            @Override
            public String getText(Object row) {
                return ReliabilityText.shortened(text.apply(typed(row)));
            }

            @Override
            public @Nullable String getToolTipText(Object row) {
                return getText(row).length() > 24 ? getText(row).replaceAll("(.{80,}?) ", "$1\n") : null;
            }

            @Override
            public @Nullable Color getForeground(Object row) {
                return colour.apply(typed(row))
                        .map(shade -> shade.on(viewer.getTable().getBackground()))
                        .orElse(null);
            }
        });
        column.getColumn().addListener(SWT.Selection, event -> sortBy(column.getColumn(), order));
    }

    /** For rows whose order is part of what they say: clicks on the heads no longer sort. */
    public void keepOrder() {
        sorts = false;
    }

    /** Gives the room of the columns with these titles to the others. */
    public void hideOnly(Set<String> titles) {
        cellTexts.keySet().forEach(column -> column.setResizable(!titles.contains(column.getText())));
        fitColumns();
    }

    public void hideEmptyColumns() {
        hideOnly(cellTexts.entrySet().stream()
                .filter(column -> rows().stream().map(column.getValue()).allMatch(String::isEmpty))
                .map(column -> column.getKey().getText())
                .collect(Collectors.toSet()));
    }

    /**
     * A figure that is cut off would read as another, so a column of short texts is as wide as they are. The room that is
     * left goes to the columns of long texts, by their lengths.
     */
    private void fitColumns() {
        Table table = viewer.getTable();
        List<TableItem> items = IntStream.range(0, Math.min(table.getItemCount(), ROWS_MEASURED))
                .mapToObj(table::getItem)
                .toList();
        Function<TableColumn, Stream<String>> texts =
                column -> items.stream().map(item -> item.getText(table.indexOf(column)));
        Predicate<TableColumn> isLong =
                column -> column.getResizable() && texts.apply(column).anyMatch(text -> text.length() > SHORT_TEXT);
        boolean anyLong = cellTexts.keySet().stream().anyMatch(isLong);
        GC gc = new GC(table);
        leastWidth = PADDING;
        for (TableColumn column : table.getColumns()) {
            if (!column.getResizable()) {
                sizedByUser.remove(column);
                layout.setColumnData(column, new ColumnPixelData(0, false));
            } else if (!sizedByUser.contains(column)) {
                int head = (int) (BOLD * gc.stringExtent(column.getText()).x) + PADDING;
                int needed = texts.apply(column)
                        .mapToInt(text ->
                                gc.stringExtent(text.substring(0, Math.min(text.length(), LONG_TEXT))).x + PADDING)
                        .reduce(head, Math::max);
                int least = isLong.test(column) ? Math.max(head, NARROWEST_TEXT) : needed;
                leastWidth += least;
                layout.setColumnData(column, new ColumnWeightData(anyLong && !isLong.test(column) ? 0 : needed, least));
            }
        }
        gc.dispose();
        holder.layout();
    }

    /** In which all columns are in sight. */
    public int leastWidth() {
        return leastWidth;
    }

    public void setRows(List<T> rows) {
        rows.forEach(row -> typed.put(row, row));
        viewer.setInput(rows);
        typed.clear();
        rows.forEach(row -> typed.put(row, row));
        fitColumns();
    }

    /** For when the texts of the same rows have changed. */
    public void refresh() {
        viewer.refresh();
        fitColumns();
    }

    private T typed(Object row) {
        return requireNonNull(typed.get(row));
    }

    /** Copies the columns that are shown, in full. */
    public void copy() {
        Table table = viewer.getTable();
        List<TableColumn> shown = IntStream.of(table.getColumnOrder())
                .mapToObj(table::getColumn)
                .filter(TableColumn::getResizable)
                .toList();
        copy(
                shown.stream().map(TableColumn::getText).toList(),
                row -> shown.stream()
                        .map(column -> requireNonNull(cellTexts.get(column)).apply(row))
                        .toList());
    }

    /** Copies a header, and the selected rows or else all, as lines with tabs. */
    public void copy(List<String> header, Function<T, List<String>> cells) {
        Clipboards.copy(
                holder.getDisplay(),
                Stream.concat(
                                Stream.of(header),
                                (selection().isEmpty() ? rows() : selection())
                                        .stream().map(cells))
                        .map(line -> line.stream()
                                .map(cell -> cell.strip().replace('\t', ' '))
                                .collect(Collectors.joining("\t", "", System.lineSeparator())))
                        .collect(Collectors.joining()));
    }

    public String titleOf(int column) {
        return viewer.getTable().getColumn(column).getText();
    }

    public MenuManager addMenu(Action... actions) {
        MenuManager menu = new MenuManager();
        Stream.of(actions).forEach(menu::add);
        viewer.getControl().setMenu(menu.createContextMenu(viewer.getControl()));
        return menu;
    }

    /** As they are shown, filtered and sorted. */
    public List<T> rows() {
        return Stream.of(viewer.getTable().getItems())
                .map(item -> typed(item.getData()))
                .toList();
    }

    public List<T> selection() {
        return viewer.getStructuredSelection().stream().map(this::typed).toList();
    }

    public void select(T row) {
        viewer.setSelection(new StructuredSelection(row), true);
    }

    /** The listeners do not hear of it. */
    public void selectQuietly(T row) {
        Stream.of(viewer.getTable().getItems())
                .filter(item -> viewer.getComparer().equals(item.getData(), row))
                .forEach(viewer.getTable()::setSelection);
    }

    public void onSelection(Consumer<Optional<T>> listener) {
        viewer.addSelectionChangedListener(
                event -> listener.accept(selection().stream().findFirst()));
    }

    private void sortBy(TableColumn column, Comparator<T> order) {
        if (!sorts) {
            return;
        }
        Table table = viewer.getTable();
        int direction = !column.equals(table.getSortColumn()) || table.getSortDirection() == SWT.NONE
                ? SWT.UP
                : table.getSortDirection() == SWT.UP ? SWT.DOWN : SWT.NONE;
        table.setSortColumn(column);
        table.setSortDirection(direction);
        Comparator<T> directed = direction == SWT.UP ? order : order.reversed();
        viewer.setComparator(
                direction == SWT.NONE
                        ? null
                        : new ViewerComparator() {
                            @Override
                            public int compare(Viewer sorted, Object first, Object second) {
                                return directed.compare(typed(first), typed(second));
                            }
                        });
    }
}
