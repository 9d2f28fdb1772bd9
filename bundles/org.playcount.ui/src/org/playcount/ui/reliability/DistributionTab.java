package org.playcount.ui.reliability;

import java.util.ArrayList;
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
    private record Line(int position, String name, Rational probability) {}

    private static final Distribution NONE = new Distribution(Sort.INT, List.of(), Optional.empty());

    private final SashForm control;
    private final ChartCanvas chart;
    private final Label mean;
    private final SortableTable<Line> table;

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
        Comparator<Line> byChance = Comparator.comparing(Line::probability);
        table.column("Result", 30, Line::name, Comparator.comparingInt(Line::position));
        table.column("Probability", 35, row -> Numbers.probability(Enclosure.of(row.probability(), grey)), byChance);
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
        Distribution distribution = result.headline().distribution().orElse(NONE);
        table.setRows(List.of());

        grey = result.headline().totals().grey();
        table.viewer()
                .getTable()
                .getColumn(1)
                .setText(result.headline().conditional() ? "Given not rejected" : "Probability");
        known = result.mean();
        control.setMaximizedControl(distribution.rows().isEmpty() ? mean.getParent() : null);
        if (!distribution.rows().isEmpty()) {
            chart.show((width, height) -> Histogram.of(result.headline(), width, height));
        }
        mean.setText(String.join("\n", ReliabilityText.moments(result)));
        Layouts.setShown(mean, known.isPresent());
        List<Line> lines = new ArrayList<>();
        distribution.byName().forEach((name, chance) -> lines.add(new Line(lines.size(), name, chance)));
        table.setRows(lines);
    }

    void copy() {
        table.copy(row -> List.of(row.name(), Numbers.inFull(row.probability(), grey)));
    }
}
