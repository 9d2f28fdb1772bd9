package org.playcount.ui.reliability;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.playcount.analysis.Distribution;
import org.playcount.games.term.Sort;
import org.playcount.render.Numbers;
import org.playcount.render.ReliabilityText;
import org.playcount.render.chart.Histogram;
import org.playcount.ui.widgets.ChartCanvas;
import org.playcount.ui.widgets.Clipboards;
import org.playcount.ui.widgets.Layouts;
import org.playcount.ui.widgets.SortableTable;

/** What an expression answers: a histogram beside the exact figures. */
final class DistributionTab {
    private final SashForm control;
    private final ChartCanvas chart;
    private final Label expectation;
    private final SortableTable<Distribution.Row> table;
    private Distribution shown = new Distribution(Sort.INT, List.of(), Optional.empty());

    DistributionTab(Composite parent) {
        control = new SashForm(parent, SWT.HORIZONTAL);
        chart = new ChartCanvas(control);
        Composite figures = new Composite(control, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(figures);
        expectation = new Label(figures, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(6, 2)
                .hint(100, SWT.DEFAULT)
                .applyTo(expectation);
        Clipboards.offerFraction(expectation, () -> shown.expectation().orElseThrow());
        table = new SortableTable<>(figures);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(table.control());
        Comparator<Distribution.Row> byChance = Comparator.comparing(Distribution.Row::probability);
        table.column(
                "Result",
                30,
                row -> shown.nameOf(row),
                Comparator.comparing(row -> row.values().first()));
        table.column("Probability", 35, row -> Numbers.percent(row.probability()), byChance);
        table.column("Exactly", 35, row -> Numbers.fraction(row.probability()), byChance);
        control.setWeights(60, 40);
    }

    Composite control() {
        return control;
    }

    /** For a distribution that has rows. */
    void show(Distribution distribution) {
        shown = distribution;
        chart.show((width, height) -> Histogram.of(distribution, width, height));
        expectation.setText(
                distribution.expectation().map(ReliabilityText::expectation).orElse(""));
        Layouts.setShown(expectation, distribution.expectation().isPresent());
        table.setRows(distribution.rows());
    }

    void copy() {
        table.copy(row -> List.of(shown.nameOf(row), row.probability().toString()));
    }
}
