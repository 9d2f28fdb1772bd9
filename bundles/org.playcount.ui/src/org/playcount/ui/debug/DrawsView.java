package org.playcount.ui.debug;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IDebugEventSetListener;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.playcount.base.numbers.Rational;
import org.playcount.games.term.SourceRange;
import org.playcount.render.Numbers;
import org.playcount.tasks.stepping.Choice;
import org.playcount.ui.Palette;
import org.playcount.ui.Playcount;
import org.playcount.ui.widgets.Pages;
import org.playcount.ui.widgets.SortableTable;

/** Lists a run's draws and the turns of its context, with their chances, and lets the user pick other values. */
public final class DrawsView extends ViewPart {
    public static final String ID = Playcount.ID + ".draws";

    /** Of a long run, so many are listed on either side of its place. */
    private static final int ROWS_AROUND = 250;

    /** The order is negative for those that lie behind the run, and 0 for the next. */
    private record Row(int index, Choice choice, int order) {}

    private record Widgets(
            Pages pages, Composite content, Label summary, SortableTable<Row> table, ValuePicker picker) {}

    private final IDebugEventSetListener listener = events -> {
        if (Stream.of(events)
                .anyMatch(event -> event.getSource() instanceof PlayElement
                        && (event.getKind() == DebugEvent.SUSPEND || event.getKind() == DebugEvent.TERMINATE))) {
            Playcount.later(widgets().content, this::refresh);
        }
    };
    private @Nullable Widgets widgets;

    @Override
    public void createPartControl(Composite parent) {
        Pages pages = new Pages(parent);
        Composite content = new Composite(pages.control(), SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .spacing(0, 4)
                .extendedMargins(0, 0, 4, 0)
                .applyTo(content);
        Label summary = new Label(content, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(6, 0)
                .hint(100, SWT.DEFAULT)
                .applyTo(summary);
        SashForm sash = new SashForm(content, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        SortableTable<Row> table = createTable(sash);
        ValuePicker picker =
                new ValuePicker(sash, value -> withSelected((thread, row) -> thread.pick(row.index, value)));
        sash.setWeights(68, 32);
        table.onSelection(selected -> picker.show(selected.map(Row::choice)));
        Action goThere = Playcount.action(
                "&Go to This Draw", "", () -> withSelected((thread, row) -> thread.goTo(row.choice.stopNumber())));
        table.viewer().addOpenListener(event -> goThere.run());
        table.addMenu(goThere);
        widgets = new Widgets(pages, content, summary, table, picker);
        DebugPlugin.getDefault().addDebugEventListener(listener);
        refresh();
    }

    private static SortableTable<Row> createTable(Composite parent) {
        SortableTable<Row> table = new SortableTable<>(parent);
        Function<Row, Optional<Palette>> colour =
                row -> row.order < 0 ? Optional.empty() : Optional.of(row.order == 0 ? Palette.ACCENT : Palette.FAINT);
        table.column(
                "Draw",
                row -> (row.index + 1) + (row.order == 0 ? " ◀" : ""),
                Comparator.comparingInt(Row::index),
                colour);
        table.column("Line", row -> placeOf(row).lineAndFile(), Comparator.comparing(DrawsView::placeOf), colour);
        table.column(
                "Of",
                row -> row.choice.choicePoint().subject(),
                Comparator.comparing(row -> row.choice.choicePoint().subject()),
                colour);
        table.column("Value", row -> row.choice.text(), Comparator.comparing(row -> row.choice.value()), colour);
        table.column(
                "Chance",
                row -> row.choice.chance().map(Numbers::probability).orElse(""),
                Comparator.comparing(row -> row.choice.chance().orElse(Rational.ONE)),
                colour);
        table.column(
                "From",
                row -> row.choice.origin().name().toLowerCase(Locale.ROOT),
                Comparator.comparing(row -> row.choice.origin()),
                colour);
        return table;
    }

    private static SourceRange placeOf(Row row) {
        return row.choice.choicePoint().range();
    }

    private void withSelected(BiConsumer<PlayThread, Row> command) {
        PlayTarget.running()
                .ifPresent(target -> widgets().table.selection().stream()
                        .findFirst()
                        .ifPresent(row -> command.accept(target.thread(), row)));
    }

    private void refresh() {
        PlayTarget.running().ifPresentOrElse(target -> show(target.thread().sight()), () -> {
            widgets().table.setRows(List.of());
            widgets()
                    .pages
                    .say("No play is being debugged. Select one in the Results view, and choose Debug this play.");
        });
    }

    private void show(Sight sight) {
        int next = sight.runState().choicesMade();
        int first = Math.max(0, next - ROWS_AROUND);
        List<Row> rows = IntStream.range(first, Math.min(sight.choices().size(), next + ROWS_AROUND))
                .mapToObj(index -> new Row(index, sight.choices().get(index), Integer.compare(index, next)))
                .toList();
        widgets().summary.setText(summaryOf(sight));
        widgets().summary.requestLayout();
        widgets().pages.show(widgets().content);
        widgets().table.setRows(rows);
        if (rows.isEmpty()) {
            widgets().picker.show(Optional.empty());
        } else {
            // What comes next should be in sight too.
            widgets().table.viewer().reveal(rows.get(Math.min(next - first + 2, rows.size() - 1)));
            widgets().table.select(rows.get(Math.min(next - first, rows.size() - 1)));
        }
    }

    private static String summaryOf(Sight sight) {
        String run = sight.changed() ? "With the picked values, the run" : "The run";
        return sight.runState()
                .termination()
                .map(termination -> run + " has ended " + Sight.describe(termination) + ".")
                .or(() -> sight.ahead().map(termination -> run + " will end " + Sight.describe(termination) + "."))
                .orElse(run + " does not end soon.");
    }

    private Widgets widgets() {
        return requireNonNull(widgets);
    }

    @Override
    public void setFocus() {
        if (!widgets().table.control().setFocus()) {
            widgets().pages.control().setFocus();
        }
    }

    @Override
    public void dispose() {
        DebugPlugin.getDefault().removeDebugEventListener(listener);
        super.dispose();
    }
}
