package org.playcount.ui.reliability;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.Enclosure;
import org.playcount.analysis.results.Reliability;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;
import org.playcount.games.term.Sort;
import org.playcount.render.Numbers;
import org.playcount.render.ReliabilityText;
import org.playcount.render.chart.Histogram;
import org.playcount.ui.Playcount;
import org.playcount.ui.widgets.ChartCanvas;
import org.playcount.ui.widgets.Layouts;
import org.playcount.ui.widgets.SortableTable;

/** What an expression answers: a histogram beside the exact figures. */
final class DistributionTab {
    private record Line(int position, String name, Rational probability, Weight cumulative) {}

    private static final Distribution NONE = new Distribution(Sort.INT, List.of(), Optional.empty());

    private final Composite control;
    private final Label percentiles;
    private final SashForm halves;
    private final ChartCanvas chart;

    private final SortableTable<Line> table;

    private Rational grey = Rational.ZERO;

    DistributionTab(Composite parent) {
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(control);
        percentiles = new Label(control, SWT.NONE);
        GridDataFactory.fillDefaults().indent(6, 3).grab(true, false).applyTo(percentiles);
        halves = new SashForm(control, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(halves);
        chart = new ChartCanvas(halves);
        table = new SortableTable<>(halves);
        Comparator<Line> byChance = Comparator.comparing(Line::probability);
        table.column("Result", Line::name, Comparator.comparingInt(Line::position));
        table.column("Probability", row -> Numbers.probability(Enclosure.of(row.probability(), grey)), byChance);
        table.column(
                "Cumulative",
                row -> Numbers.probability(Enclosure.of(row.cumulative(), grey)),
                Comparator.comparingInt(Line::position));
        table.column("Exactly", row -> Numbers.fraction(row.probability(), grey), byChance);
        table.addMenu(Playcount.action("&Copy", "", this::copy));
        halves.setWeights(50, 50);
    }

    Composite control() {
        return control;
    }

    static boolean hasContent(Reliability result) {
        return result.distribution().filter(found -> !found.byName().isEmpty()).isPresent();
    }

    void show(Reliability result) {
        Distribution distribution = result.headline().distribution().orElse(NONE);
        table.setRows(List.of());

        grey = result.headline().totals().grey();
        table.viewer()
                .getTable()
                .getColumn(1)
                .setText(result.headline().conditional() ? "Given not rejected" : "Probability");

        percentiles.setText(ReliabilityText.percentiles(result).orElse(""));
        Layouts.setShown(percentiles, !percentiles.getText().isEmpty());
        control.layout();
        halves.setMaximizedControl(distribution.rows().isEmpty() ? table.control() : null);
        if (!distribution.rows().isEmpty()) {
            chart.show((width, height) -> Histogram.of(result.headline(), width, height));
        }
        List<Line> lines = new ArrayList<>();
        Map<String, Weight> cumulative = distribution.cumulative();
        distribution
                .byName()
                .forEach((name, chance) ->
                        lines.add(new Line(lines.size(), name, chance, requireNonNull(cumulative.get(name)))));
        table.setRows(lines);
    }

    void copy() {
        table.copy(
                List.of(table.titleOf(0), table.titleOf(1)),
                row -> List.of(row.name(), Numbers.inFull(row.probability(), grey)));
    }
}
