package org.playcount.ui.reliability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.playcount.analysis.results.Distribution;
import org.playcount.analysis.results.Enclosure;
import org.playcount.analysis.results.Headline;
import org.playcount.analysis.results.Reliability;
import org.playcount.base.numbers.Rational;
import org.playcount.base.numbers.Weight;
import org.playcount.games.term.Sort;
import org.playcount.render.Numbers;
import org.playcount.render.ReliabilityText;
import org.playcount.render.chart.Histogram;
import org.playcount.ui.Playcount;
import org.playcount.ui.widgets.ChartCanvas;
import org.playcount.ui.widgets.SortableTable;

/** What an expression answers: a histogram beside the exact figures. */
final class DistributionTab {
    private record Line(int position, String name, Rational probability, Weight cumulative) {}

    private static final Distribution NONE = new Distribution(Sort.INT, List.of(), Optional.empty());

    private static final String CUMULATIVE = "Cumulative";

    private final Composite control;
    private final Button cumulates;
    private final Label percentiles;
    private final SashForm halves;
    private final ChartCanvas chart;

    private final SortableTable<Line> table;

    private Rational grey = Rational.ZERO;
    private String name = "";
    private Optional<Headline> charted = Optional.empty();

    DistributionTab(Composite parent) {
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(18, 0).applyTo(control);
        cumulates = new Button(control, SWT.CHECK);
        cumulates.setText("Cumulative curve");
        cumulates.addListener(SWT.Selection, event -> showChart());
        percentiles = new Label(control, SWT.NONE);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(percentiles);
        halves = new SashForm(control, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(halves);
        chart = new ChartCanvas(halves);
        table = new SortableTable<>(halves);
        Comparator<Line> byChance = Comparator.comparing(Line::probability);
        table.column("Result", Line::name, Comparator.comparingInt(Line::position));
        table.column("Probability", row -> Numbers.probability(Enclosure.of(row.probability(), grey)), byChance);
        table.column("Exactly", row -> Numbers.fraction(row.probability(), grey), byChance);
        table.column(
                CUMULATIVE,
                row -> Numbers.probability(Enclosure.of(row.cumulative(), grey)),
                Comparator.comparingInt(Line::position));
        table.addMenu(Playcount.action("&Copy", "", this::copy));
        halves.setWeights(50, 50);
    }

    Composite control() {
        return control;
    }

    static boolean hasContent(Reliability result) {
        return result.distribution().filter(found -> !found.byName().isEmpty()).isPresent();
    }

    /** @param name what the histogram calls the result */
    void show(Reliability result, String name) {
        Distribution distribution = result.headline().distribution().orElse(NONE);
        this.name = name;
        percentiles.setText(ReliabilityText.percentiles(result).orElse(""));
        halves.setMaximizedControl(distribution.rows().isEmpty() ? table.control() : null);
        charted = Optional.of(result.headline())
                .filter(any -> !distribution.rows().isEmpty());
        cumulates.setEnabled(charted.isPresent());
        showChart();
        list(distribution.byName(), result.headline());
    }

    /** For a tuple, whose rows make no histogram. */
    void showJoint(Reliability result) {
        percentiles.setText(ReliabilityText.jointRemark(result).orElse(""));
        halves.setMaximizedControl(table.control());
        cumulates.setEnabled(false);
        list(result.leadingJoint().orElse(Map.of()), result.headline());
        table.hideOnly(Set.of(CUMULATIVE));
    }

    private void list(Map<String, Rational> chances, Headline headline) {
        table.setRows(List.of());
        grey = headline.totals().grey();
        table.viewer().getTable().getColumn(1).setText(headline.conditional() ? "Given not rejected" : "Probability");
        List<Line> lines = new ArrayList<>();
        Weight sum = Weight.ZERO;
        for (Map.Entry<String, Rational> row : chances.entrySet()) {
            sum = sum.plus(Weight.of(row.getValue()));
            lines.add(new Line(lines.size(), row.getKey(), row.getValue(), sum));
        }
        table.setRows(lines);
    }

    private void showChart() {
        boolean isCurve = cumulates.getSelection();
        charted.ifPresent(headline -> chart.show((width, height) -> isCurve
                ? Histogram.cumulative(headline, name, width, height)
                : Histogram.of(headline, name, width, height)));
    }

    void copy() {
        table.copy(
                List.of(table.titleOf(0), table.titleOf(1)),
                row -> List.of(row.name(), Numbers.inFull(row.probability(), grey)));
    }
}
