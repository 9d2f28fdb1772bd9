package org.playcount.ui.widgets;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerComparator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.jspecify.annotations.Nullable;
import org.playcount.render.ReliabilityText;
import org.playcount.ui.Palette;

/** A table whose columns sort when their heads are clicked. Until then, and after a third click, rows keep their order. */
public final class SortableTable<T> {
    private final Class<T> type;
    private final TableViewer viewer;
    private final TableColumnLayout layout = new TableColumnLayout();
    private final Composite holder;

    public SortableTable(Composite parent, Class<T> type) {
        this.type = type;
        holder = new Composite(parent, SWT.NONE);
        holder.setLayout(layout);
        viewer = new TableViewer(holder, SWT.MULTI | SWT.FULL_SELECTION);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        viewer.getTable().setHeaderVisible(true);
        ColumnViewerToolTipSupport.enableFor(viewer);
    }

    public Composite control() {
        return holder;
    }

    public TableViewer viewer() {
        return viewer;
    }

    public void column(String title, int weight, Function<T, String> text) {
        column(title, weight, text, Comparator.comparing(text), row -> Optional.empty());
    }

    public void column(String title, int weight, Function<T, String> text, Comparator<T> order) {
        column(title, weight, text, order, row -> Optional.empty());
    }

    public void column(
            String title,
            int weight,
            Function<T, String> text,
            Comparator<T> order,
            Function<T, Optional<Palette>> colour) {
        TableViewerColumn column = new TableViewerColumn(viewer, SWT.LEFT);
        column.getColumn().setText(title);
        layout.setColumnData(column.getColumn(), new ColumnWeightData(weight, 30));
        column.setLabelProvider(new ColumnLabelProvider() {
            @Override
            public String getText(Object row) {
                return ReliabilityText.shortened(text.apply(type.cast(row)));
            }

            @Override
            public @Nullable String getToolTipText(Object row) {
                return getText(row).length() > 24 ? getText(row).replaceAll("(.{80,}?) ", "$1\n") : null;
            }

            @Override
            public @Nullable Color getForeground(Object row) {
                return colour.apply(type.cast(row))
                        .map(shade -> shade.on(viewer.getTable().getBackground()))
                        .orElse(null);
            }
        });
        column.getColumn().addListener(SWT.Selection, event -> sortBy(column.getColumn(), order));
    }

    public void setRows(List<T> rows) {
        viewer.setInput(rows);
    }

    /** As they are shown, filtered and sorted. */
    public List<T> rows() {
        return Stream.of(viewer.getTable().getItems())
                .map(item -> type.cast(item.getData()))
                .toList();
    }

    public List<T> selection() {
        return viewer.getStructuredSelection().stream().map(type::cast).toList();
    }

    public void select(T row) {
        viewer.setSelection(new StructuredSelection(row), true);
    }

    public void onSelection(Consumer<Optional<T>> listener) {
        viewer.addSelectionChangedListener(
                event -> listener.accept(selection().stream().findFirst()));
    }

    private void sortBy(TableColumn column, Comparator<T> order) {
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
                                return directed.compare(type.cast(first), type.cast(second));
                            }
                        });
    }
}
