package org.playcount.ui.reliability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.playcount.analysis.results.Enclosure;
import org.playcount.analysis.results.Estimate;
import org.playcount.base.numbers.Weight;
import org.playcount.render.Numbers;
import org.playcount.render.ReliabilityText;
import org.playcount.ui.widgets.SortableTable;

/** The results that random runs gave, each with its confidence interval. */
final class EstimateTab {
    private record Line(int position, String name, Enclosure interval) {}

    private final SortableTable<Line> table;

    EstimateTab(Composite parent) {
        table = new SortableTable<>(parent);
        table.column("Estimated result", Line::name, Comparator.comparingInt(Line::position));
        table.column(
                "",
                line -> Numbers.probability(line.interval),
                Comparator.comparing(line -> line.interval.low(), Weight::compareValue));
    }

    Control control() {
        return table.control();
    }

    void show(Estimate estimate) {
        List<Line> lines = new ArrayList<>();
        estimate.headline().result().forEach((name, interval) -> lines.add(new Line(lines.size(), name, interval)));
        table.viewer()
                .getTable()
                .getColumn(1)
                .setText("99 % confidence interval"
                        + (estimate.conditional().isPresent() ? ", " + ReliabilityText.GIVEN : ""));
        table.setRows(lines);
    }

    void copy() {
        table.copy();
    }
}
