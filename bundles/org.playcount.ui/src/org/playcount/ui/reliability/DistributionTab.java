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
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.Enclosure;
import org.playcount.analysis.results.Mean;
import org.playcount.analysis.results.Reliability;
import org.playcount.base.numbers.Rational;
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
    private static final Distribution NONE = new Distribution(Sort.INT, List.of(), Optional.empty());

    private final SashForm control;
    private final ChartCanvas chart;
    private final Label mean;
    private final SortableTable<Distribution.Row> table;
    private Distribution shown = NONE;
    private Rational grey = Rational.ZERO;
    private Optional<Mean> known = Optional.empty();

    DistributionTab(Composite parent) {
        control = new SashForm(parent, SWT.HORIZONTAL);
        chart = new ChartCanvas(control);
        Composite figures = new Composite(control, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(figures);
        mean = new Label(figures, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(6, 2)
                .hint(100, SWT.DEFAULT)
                .applyTo(mean);
        Clipboards.offerFraction(
                mean, () -> known.map(ReliabilityText::fractions).orElse(""));
        table = new SortableTable<>(figures);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(table.control());
        Comparator<Distribution.Row> byChance = Comparator.comparing(Distribution.Row::probability);
        table.column(
                "Result",
                30,
                row -> shown.nameOf(row),
                Comparator.comparing(row -> row.values().first()));
        table.column("Probability", 35, row -> Numbers.percent(Enclosure.of(row.probability(), grey)), byChance);
        table.column("Exactly", 35, row -> Numbers.fraction(row.probability(), grey), byChance);
        control.setWeights(60, 40);
    }

    Composite control() {
        return control;
    }

    static boolean hasContent(Reliability result) {
        return result.mean().isPresent()
                || result.distribution()
                        .filter(found -> !found.rows().isEmpty())
                        .isPresent();
    }

    void show(Reliability result) {
        Distribution distribution = result.distribution().orElse(NONE);
        Rational unknown = result.totals().grey();
        table.setRows(List.of());
        shown = distribution;
        grey = unknown;
        known = result.mean();
        control.setMaximizedControl(distribution.rows().isEmpty() ? mean.getParent() : null);
        if (!distribution.rows().isEmpty()) {
            chart.show((width, height) -> Histogram.of(distribution, unknown, width, height));
        }
        mean.setText(known.map(found -> ReliabilityText.mean(found, Numbers.digitsFor(result.bounds())))
                .orElse(""));
        Layouts.setShown(mean, known.isPresent());
        table.setRows(distribution.rows());
    }

    void copy() {
        table.copy(row -> List.of(shown.nameOf(row), Numbers.inFull(row.probability(), grey)));
    }
}
