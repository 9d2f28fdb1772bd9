package org.playcount.ui.runs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.compare.rangedifferencer.RangeDifference;
import org.eclipse.compare.rangedifferencer.RangeDifferencer;
import org.eclipse.swt.widgets.Composite;
import org.playcount.render.sheet.Comparison;
import org.playcount.render.sheet.Row;
import org.playcount.ui.Lines;
import org.playcount.ui.Palette;
import org.playcount.ui.Playcount;
import org.playcount.ui.history.PastRun;
import org.playcount.ui.widgets.SortableTable;

/** Two runs side by side: their settings, their figures, and the lines in which their sources differ. */
final class ComparisonPane {
    private static final int MOST_LINES = 200;

    private record Line(String name, String before, String after, String verdict, Optional<Palette> colour) {}

    private final SortableTable<Line> table;

    ComparisonPane(Composite parent, PastRun earlier, PastRun later) {
        table = new SortableTable<>(parent);
        column("What", Line::name);
        column("Earlier, " + earlier.when(), Line::before);
        column("Later, " + later.when(), Line::after);
        column("Change", Line::verdict);
        table.keepOrder();
        List<Line> lines = new ArrayList<>(
                sourceChanges(earlier.sheet().source(), later.sheet().source()));
        for (Comparison.Part part :
                Comparison.of(earlier.sheet(), later.sheet()).parts()) {
            lines.add(heading(part.title(), ""));
            part.changes()
                    .forEach(change -> lines.add(new Line(
                            "    " + change.row().name(),
                            change.before().map(Row::value).orElse(""),
                            change.after().map(Row::value).orElse(""),
                            change.verdict(),
                            Optional.of(Palette.ORANGE).filter(any -> change.isChange()))));
        }
        table.setRows(lines);
        table.addMenu(Playcount.action("&Copy", "", table::copy));
    }

    private void column(String title, Function<Line, String> cell) {
        table.column(title, cell, Comparator.comparing(cell), Line::colour);
    }

    private static Line heading(String title, String verdict) {
        return new Line(title, "", "", verdict, Optional.of(Palette.ACCENT));
    }

    private static List<Line> sourceChanges(String earlier, String later) {
        Lines before = new Lines(earlier.lines().toList());
        Lines after = new Lines(later.lines().toList());
        List<Line> lines = new ArrayList<>();
        for (RangeDifference difference : RangeDifferencer.findDifferences(before, after)) {
            for (int i = 0; i < difference.maxLength(); i++) {
                boolean was = i < difference.leftLength();
                boolean is = i < difference.rightLength();
                lines.add(new Line(
                        "    line " + (1 + i + (is ? difference.rightStart() : difference.leftStart())),
                        was ? before.texts().get(difference.leftStart() + i).strip() : "",
                        is ? after.texts().get(difference.rightStart() + i).strip() : "",
                        was && is ? "changed" : is ? "added" : "removed",
                        Optional.of(Palette.ORANGE)));
            }
        }
        return Stream.concat(
                        Stream.of(heading(
                                "Source",
                                lines.isEmpty()
                                        ? "the same"
                                        : lines.size() > MOST_LINES
                                                ? "the first " + MOST_LINES + " of " + lines.size()
                                                        + " lines that differ"
                                                : "")),
                        lines.stream().limit(MOST_LINES))
                .toList();
    }

    Composite control() {
        return table.control();
    }

    void copy() {
        table.copy();
    }
}
